#include "tooling/form/form_tool.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"
#include "tooling/form/form_tool_body.h"

namespace swarf {
namespace {

constexpr int mostConeDivisions = 50;

/// Takes a radius of the work to a depth on the tool, by way of the distance along the face, and back.
class Correction {
public:
    Correction(const FormToolJob& job, const FormTool& tool)
        : m_tool(tool), m_outwards(job.side == TurnedSide::External ? 1 : -1), m_tilt(tool.clearance + tool.rake),
          m_offset(tool.baseRadius * sin(tool.rake)), m_foot(tool.baseRadius * cos(tool.rake))
    {
    }

    [[nodiscard]] FormToolPoint pointAt(const FormStation& station, Working& work) const
    {
        const Length radius = station.radius;
        FormToolPoint point{.station = station};
        const Length along = abs(sqrt(squared(radius) - squared(m_offset)) - m_foot);
        point.faceDistance =
            work.step(msg("Deepest point along the face"), "C = |√([r]² − ([r_1]·sin[γ])²) − [r_1]·cos[γ]|",
                      exceeds(along, 0_mm) ? along : 0_mm, radius, m_tool.baseRadius, m_tool.rake);
        point.rake = work.step(msg("Rake there"), "γ_r = asin([r_1]·sin[γ]/[r])", arcSin(m_offset / radius),
                               m_tool.baseRadius, m_tool.rake, radius);
        if (m_tool.disc) {
            placeOnDisc(point, work);
        } else {
            point.depth =
                work.step(msg("Depth on the tool"), "t_w = [C]·cos([α] + [γ])", point.faceDistance * cos(m_tilt),
                          point.faceDistance, m_tool.clearance, m_tool.rake);
            point.clearance = m_tilt - point.rake;
        }
        return point;
    }

    [[nodiscard]] Length radiusLeftBy(Length depth) const
    {
        Length along = depth / cos(m_tilt);
        if (m_tool.disc) {
            const Length outer = m_tool.disc->diameter / 2;
            along = outer * cos(m_tilt) - sqrt(abs(squared(outer - depth) - squared(m_tool.disc->faceOffset)));
        }
        return hypot(m_foot + m_outwards * along, m_offset);
    }

private:
    void placeOnDisc(FormToolPoint& point, Working& work) const
    {
        const Length outer = m_tool.disc->diameter / 2;
        const Length offset = m_tool.disc->faceOffset;
        const Length remaining = outer * cos(m_tilt) - point.faceDistance;
        if (!exceeds(remaining, 0_mm))
            refuse("tool_diameter", msg("A tool of %1 is too small for a contour %2 deep. Take a larger one, or a flat "
                                        "tool for outside work.",
                                        2 * outer, m_tool.profileDepth));
        point.toolRadius = work.step(msg("Radius of the tool there"), "R_x = √([H]² + ([R]·cos([α] + [γ]) − [C])²)",
                                     point.faceDistance > 0_mm ? hypot(offset, remaining) : outer, offset, outer,
                                     m_tool.clearance, m_tool.rake, point.faceDistance);
        point.depth = work.step(msg("Depth on the tool"), "t_w = [R] − [R_x]", outer - *point.toolRadius, outer,
                                *point.toolRadius);
        point.clearance = arcTan2(offset, remaining) - point.rake;
    }

    const FormTool& m_tool;
    Ratio m_outwards;
    Angle m_tilt;
    Length m_offset; ///< of the face from the work's axis
    Length m_foot;   ///< along the face, from its point nearest that axis to the base point
};

Angle tabulatedRake(const WorkMetal& metal)
{
    if (metal.isSteel())
        return metal.tableStrength() < 50 ? 20_deg : Angle(bandValue(metal.tableStrength(), {{60, 15}, {80, 10}}, 5));
    if (metal.isCastIron())
        return metal.hardness < Hardness(180) ? 10_deg : Angle(bandValue(metal.hardness.value(), {{200, 5}}, 0));
    return metal.isSoft() ? 27.5_deg : 0_deg;
}

FormToolSegment segmentBetween(const FormToolPoint& from, const FormToolPoint& to, Feed feed,
                               const Correction& correction)
{
    const Length run = to.station.position - from.station.position;
    FormToolSegment segment{.number = from.number, .shoulder = !exceeds(run, 0_mm)};
    segment.workAngle = arcTan2(abs(to.station.radius - from.station.radius), run);
    segment.toolAngle = arcTan2(abs(to.depth - from.depth), run);
    if (segment.shoulder)
        return segment;
    const auto normalClearanceAt = [&](const FormToolPoint& point) {
        const Angle feedAngle = arcTan2(feed, 2 * pi * point.station.radius);
        return arcTan(tan(point.clearance - feedAngle) * cos(segment.workAngle));
    };
    segment.normalClearance = std::min(normalClearanceAt(from), normalClearanceAt(to));
    const Length error =
        correction.radiusLeftBy((from.depth + to.depth) / 2) - (from.station.radius + to.station.radius) / 2;
    segment.formError = exceeds(abs(error), 0_mm) ? error * cos(segment.workAngle) : 0_mm;
    return segment;
}

void correctProfile(const FormToolJob& job, const std::vector<FormStation>& stations, FormTool& tool)
{
    const Correction correction(job, tool);
    Working unrecorded = Working::silent();
    tool.points.clear();
    tool.segments.clear();
    tool.formError = 0_mm;
    for (const FormStation& station : stations) {
        FormToolPoint point = correction.pointAt(station, unrecorded);
        point.number = static_cast<int>(tool.points.size()) + 1;
        if (!tool.points.empty()) {
            tool.segments.push_back(segmentBetween(tool.points.back(), point, job.feed, correction));
            tool.formError = std::max(tool.formError, abs(tool.segments.back().formError));
        }
        tool.points.push_back(point);
    }
}

Ratio formMargin(const FormToolJob& job, const FormTool& tool)
{
    return 1 - 3 * tool.formError / job.tolerance;
}

int fewestConeDivisions(const FormToolJob& job, FormTool trial)
{
    for (int divisions = 1; divisions <= mostConeDivisions; ++divisions) {
        const std::vector<FormStation> stations = divideFormContour(job.contour, divisions, job.tolerance);
        const bool noCones = stations.size() == trial.points.size();
        if (noCones || stations.size() > mostFormStations)
            break;
        correctProfile(job, stations, trial);
        if (marginHolds(formMargin(job, trial)))
            return divisions;
    }
    return 1;
}

std::vector<FormStation> stationsOf(const FormToolJob& job, int coneDivisions)
{
    std::vector<FormStation> stations = divideFormContour(job.contour, coneDivisions, job.tolerance);
    if (stations.size() > mostFormStations)
        refuse("profile",
               msg("The profile would have more than %1 points. Widen the tolerance or divide the cones less.",
                   mostFormStations));
    return stations;
}

void measureContour(const FormToolJob& job, FormTool& tool, Working& work)
{
    const std::vector<FormStation> stations = stationsOf(job, 1);
    const auto [smallest, largest] = std::ranges::minmax(stations, {}, &FormStation::radius);
    tool.width = work.step(msg("Width"), "W = [z_n] − [z_1]", stations.back().position - stations.front().position,
                           stations.back().position, stations.front().position);
    tool.profileDepth = work.step(msg("Depth of the contour"), "t = [r_{max}] − [r_{min}]",
                                  largest.radius - smallest.radius, largest.radius, smallest.radius);
    tool.baseRadius = job.side == TurnedSide::External ? smallest.radius : largest.radius;
    if (!exceeds(smallest.radius, tool.baseRadius * sin(tool.rake)))
        refuse("rake_angle", msg("With a rake of %1 the face misses the smallest diameter. Keep it below %2.",
                                 tool.rake, arcSin(smallest.radius / tool.baseRadius)));
}

void checkProfile(const FormToolJob& job, FormTool& tool, Working& work)
{
    Angle least = 90_deg;
    for (const FormToolSegment& segment : tool.segments)
        least = segment.shoulder ? least : std::min(least, segment.normalClearance);
    if (std::ranges::any_of(tool.segments, &FormToolSegment::shoulder))
        work.warn(msg("A square shoulder gets no clearance from a radial tool. Relieve that side by 2° to 3°."));
    tool.checks.add(work, MarginKind::Clearance, least / leastWorkingClearance - 1, "clearance_angle",
                    msg("The steepest stretch has only %1 square to its edge. Raise the clearance angle, or relieve "
                        "that side.",
                        least));
    tool.checks.add(
        work, MarginKind::Form, formMargin(job, tool), "cone_divisions",
        msg("A stretch ground straight is %1 out, more than a third of the tolerance. Divide the cones into "
            "more parts.",
            tool.formError));
}

} // namespace

FormTool designFormTool(const FormToolJob& job, Working& work)
{
    if (job.kind == FormToolKind::Flat && job.side == TurnedSide::Internal)
        refuse("surface", msg("A flat tool cannot enter a hole. Use a circular one."));
    checkFormContour(job.contour);
    FormTool tool;
    tool.clearance = job.clearance;
    tool.rake = givenOrChosen(work, job.rake, msg("Rake"), "γ", tabulatedRake(job.metal), mehtaSection("5.2"));
    measureContour(job, tool, work);
    tool.specificForce = designCuttingPressure(job.metal, job.specificForce, work);
    tool.cuttingForce =
        work.step<Force>(msg("Cutting force"), "P = [k]·[f]·[W]", tool.specificForce * job.feed * tool.width,
                         tool.specificForce, job.feed, tool.width);
    if (job.kind == FormToolKind::Circular)
        sizeCircularFormTool(job, tool, work);

    tool.coneDivisions = job.coneDivisions ? *job.coneDivisions
                                           : work.estimated(msg("Parts to a cone"), "n", fewestConeDivisions(job, tool),
                                                            msg("the fewest that hold a third of the tolerance"));
    correctProfile(job, stationsOf(job, tool.coneDivisions), tool);
    const FormStation deepest = std::ranges::max(tool.points, {}, &FormToolPoint::depth).station;
    tool.toolDepth = Correction(job, tool).pointAt(deepest, work).depth;
    checkProfile(job, tool, work);
    return tool;
}

} // namespace swarf
