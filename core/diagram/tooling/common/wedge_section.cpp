#include "diagram/tooling/common/wedge_section.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr double wedgeSize = 10;
constexpr Angle sketchedClearance = 8_deg;

void addReferencePlanes(Scene& scene, Angle turn, Style style)
{
    scene.line({}, polar(1.1 * wedgeSize, turn), style);
    scene.line(polar(0.3 * wedgeSize, 90_deg + turn), polar(1.1 * wedgeSize, turn - 90_deg), style);
}

} // namespace

Path wedgeOutline(Angle rake, Angle clearance, double size)
{
    const Point face = polar(size, -rake);
    const Point flank = polar(size, clearance - 90_deg);
    return Path::polygon({{}, face, {std::max(face.x, flank.x), std::min(face.y, flank.y)}, flank});
}

Scene wedgeSection(const NamedAngle& rake, const NamedAngle& clearance)
{
    const Angle face = rake.value.value_or(0_deg);
    const bool flankKnown = clearance.value && *clearance.value + face < 90_deg;
    const Angle flank = flankKnown ? *clearance.value : sketchedClearance;
    Scene scene;
    scene.add(wedgeOutline(face, flank, wedgeSize), {flankKnown ? Pen::Outline : Pen::Hidden, Ink::Tool, Fill::Tint});
    scene.add(Path::line({}, polar(wedgeSize, -face)), toolEdgeLine, rake.key);
    addReferencePlanes(scene, 0_deg, style::centre);
    scene.angle({}, 0_deg, -face, notation(rake.symbol, face), rake.key, 3.5);
    if (flankKnown)
        scene.angle({}, -90_deg, flank - 90_deg, notation(clearance.symbol, flank), clearance.key, 3.5);
    if (*rake.key != '\0')
        scene.handle(polar(wedgeSize, -face), rake.key,
                     [key = rake.key](Point at) { return Record{{key, std::round(-2 * at.direction().value()) / 2}}; });
    return scene;
}

Scene workingWedgeSection(const NamedAngle& rake, const NamedAngle& clearance, Angle shift)
{
    Scene scene = wedgeSection(rake, clearance);
    const Angle face = *rake.value;
    const Angle flank = *clearance.value;
    addReferencePlanes(scene, shift, {Pen::Hidden, Ink::Blue});
    scene.angle({}, shift, -face, notation("γ_e %1", face + shift), {}, 6);
    scene.angle({}, shift - 90_deg, flank - 90_deg, notation("α_e %1", flank - shift), {}, 6);
    return scene;
}

Scene inclinationView(Angle inclination, const char* key)
{
    const Point end = polar(wedgeSize, -inclination);
    const double base = std::min(end.y, 0.0) - 0.4 * wedgeSize;
    Scene scene;
    scene.add(Path::polygon({{}, end, {end.x, base}, {0.05 * end.x, base}}), style::tool);
    scene.add(Path::line({}, end), toolEdgeLine, key);
    scene.line({}, {1.1 * wedgeSize, 0}, style::centre);
    scene.angle({}, 0_deg, -inclination, notation("λ %1", inclination), key, 4.5);
    scene.dot({}, Ink::Tool);
    scene.label({}, msg("tip"), Side::Above);
    return scene;
}

BarChart marginBars(const MarginChecks& checks)
{
    // A bar far past the limit would shrink all the others to nothing.
    constexpr Ratio longestBar = 10;
    BarChart chart{.measure = Measure::Share, .limit = Chart::Guide{1, msg("limit")}};
    for (const MarginChecks::Row& row : checks.rows) {
        const bool holds = marginHolds(row.margin);
        const Ratio used = 1 / std::max(1 + row.margin, 1 / longestBar);
        chart.bars.push_back({marginName(row.kind).label, {{{}, used, holds ? Ink::Green : Ink::Red}}, !holds});
    }
    return chart;
}

} // namespace swarf
