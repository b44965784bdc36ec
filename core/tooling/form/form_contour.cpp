#include "tooling/form/form_contour.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

struct Chord {
    Chord(const FormCorner& from, const FormCorner& to)
        : run(to.position - from.position), rise((to.diameter - from.diameter) / 2)
    {
    }

    [[nodiscard]] Length length() const { return hypot(run, rise); }
    [[nodiscard]] Angle slope() const { return arcTan2(rise, run); }

    Length run;
    Length rise;
};

bool isArc(const FormCorner& to)
{
    return to.arcRadius.value_or(0_mm) != 0_mm;
}

void checkStretch(const FormCorner& from, const FormCorner& to, std::size_t row)
{
    const Chord chord(from, to);
    if (exceeds(0_mm, chord.run))
        refuse("profile", msg("Row %1 goes back from %2 to %3. List the points in axial order; a form tool cannot "
                              "undercut.",
                              row, from.position, to.position));
    if (!exceeds(chord.length(), 0_mm))
        refuse("profile", msg("Row %1 repeats the point before it. Remove it.", row));
    if (!isArc(to))
        return;
    if (exceeds(chord.length(), 2 * abs(*to.arcRadius)))
        refuse("profile",
               msg("Row %1: an arc between these points needs a radius of at least %2.", row, chord.length() / 2));
    if (abs(chord.slope()) + abs(stretchSweep(from, to)) / 2 > 90.00001_deg)
        refuse("profile", msg("Row %1: the arc turns back under itself, and a tool fed radially cannot undercut. Give "
                              "it a larger radius.",
                              row));
}

void appendArc(std::vector<FormStation>& stations, const FormCorner& from, const FormCorner& to, Length tolerance)
{
    const Length radius = abs(*to.arcRadius);
    const Angle sweep = stretchSweep(from, to);
    const Angle widest = 2 * arcCos(std::max(0.0, 1 - tolerance / (3 * radius)));
    const int chords = widest > 0_deg ? roundUp(abs(sweep) / widest) : 1;
    const Angle firstTangent = Chord(from, to).slope() - sweep / 2;
    for (int index = 1; index < chords && stations.size() <= mostFormStations; ++index) {
        const Angle half = sweep * index / chords / 2;
        const Length reach = 2 * radius * sin(abs(half));
        stations.push_back({from.position + reach * cos(firstTangent + half),
                            from.diameter / 2 + reach * sin(firstTangent + half), false});
        if (!exceeds(stations.back().radius, 0_mm))
            refuse("profile", msg("The arc that ends at %1 reaches the axis. Give it a larger radius.", to.position));
    }
}

void appendCone(std::vector<FormStation>& stations, const FormCorner& from, const FormCorner& to, int divisions)
{
    const Chord chord(from, to);
    if (!exceeds(chord.run, 0_mm) || !exceeds(abs(chord.rise), 0_mm))
        return;
    for (int index = 1; index < divisions; ++index)
        stations.push_back(
            {from.position + chord.run * index / divisions, from.diameter / 2 + chord.rise * index / divisions, false});
}

} // namespace

Angle stretchSweep(const FormCorner& from, const FormCorner& to)
{
    if (!isArc(to))
        return 0_deg;
    return -2 * arcSin(std::clamp(Chord(from, to).length() / (2 * *to.arcRadius), -1.0, 1.0));
}

void checkFormContour(const std::vector<FormCorner>& corners)
{
    for (std::size_t index = 1; index < corners.size(); ++index)
        checkStretch(corners[index - 1], corners[index], index + 1);
    if (corners.empty() || !exceeds(corners.back().position - corners.front().position, 0_mm))
        refuse("profile", msg("The contour has no width. Its last position must lie beyond its first."));
}

std::vector<FormStation> divideFormContour(const std::vector<FormCorner>& corners, int coneDivisions, Length tolerance)
{
    std::vector<FormStation> stations;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const FormCorner& corner = corners[index];
        if (index > 0 && isArc(corner))
            appendArc(stations, corners[index - 1], corner, tolerance);
        else if (index > 0)
            appendCone(stations, corners[index - 1], corner, coneDivisions);
        stations.push_back({corner.position, corner.diameter / 2});
    }
    return stations;
}

} // namespace swarf
