#include "diagram/tooling/drill/drill_views.h"

#include "diagram/tooling/common/wedge_section.h"

#include <algorithm>

namespace swarf {
namespace {

/// The angle that a blade takes up in the cross-section, where it is wider than square to the helix.
Angle bladeSpan(const DrillBlades& blades)
{
    return 2 * arcSin(std::min(blades.thickness / (blades.diameter * cos(blades.helix)), sin(60_deg)));
}

/// One blade and the flute behind it, from the inner end of a lip to the inner end of the other.
Path halfOutline(const DrillBlades& blades)
{
    const double radius = blades.diameter.value() / 2;
    const double body = radius - blades.marginHeight.value();
    const Point inner = polar(blades.core / (2 * sin(blades.chiselEdgeAngle)), blades.chiselEdgeAngle);
    const Angle corner = arcSin(blades.core / blades.diameter);
    const Angle span = bladeSpan(blades);
    const Angle margin = std::min(2 * arcSin(blades.marginWidth / blades.diameter), span);
    const Point heel = polar(body, corner - span);
    Path path = Path::line(inner, polar(radius, corner));
    path.arcTo(polar(radius, corner - margin), -margin).lineTo(polar(body, corner - margin));
    path.arcTo(heel, margin - span);
    // The flute runs into the other lip along that lip's own direction.
    const Angle chord = (heel + inner).direction();
    return path.arcTo(-inner, std::clamp(-2 * chord, 0_deg, 170_deg));
}

} // namespace

Scene drillEndView(const DrillBlades& blades)
{
    const double radius = blades.diameter.value() / 2;
    const Path half = halfOutline(blades);
    const Point inner = half.vertices[0].at;
    const Point corner = half.vertices[1].at;
    Path outline = half;
    outline.append(half.scaled(-1, -1)).close();
    outline.vertices.pop_back();

    Scene scene;
    scene.add(Path::circle({}, radius), {Pen::Phantom, Ink::Muted}, "diameter");
    scene.add(outline, style::tool);
    scene.add(Path::circle({}, blades.core.value() / 2), style::hidden, "core_diameter");
    scene.add(Path::polyline({corner, inner, -inner, -corner}), toolEdgeLine, "chisel_edge_angle");
    addCentreCross(scene, {}, radius);
    scene.angle(inner, 0_deg, blades.chiselEdgeAngle, notation("ψ %1", blades.chiselEdgeAngle), "chisel_edge_angle",
                2.2);
    scene.dimension(-corner, inner, Side::Left, notation("w %1", bare(blades.core)), "core_diameter");
    scene.dimension({-radius, 0}, {radius, 0}, Side::Below, diameterText(blades.diameter), "diameter");
    return scene;
}

Scene drillSideView(const DrillBlades& blades, Length fluteLength)
{
    constexpr int mostHalfTurns = 200;
    const double radius = blades.diameter.value() / 2;
    const double point = radius / tan(blades.pointAngle / 2);
    const double end = std::max(fluteLength.value(), point);
    const double lead = 2 * pi * radius / tan(blades.helix);
    const double fluteWidth = lead * ((180_deg - bladeSpan(blades)) / 360_deg);
    Scene scene;
    scene.add(Path::polygon({{}, {point, radius}, {end, radius}, {end, -radius}, {point, -radius}}), style::tool);

    // A right-hand helix crosses the near side from the top to the bottom in half a lead.
    const auto helixFrom = [&](double start) {
        Path path;
        for (int step = 0; step <= 24; ++step) {
            const double y = radius * cos(step * 7.5_deg);
            path.lineTo({std::clamp(start + lead * step / 48, abs(y) / radius * point, end), y});
        }
        return path;
    };
    for (int turn = -1; turn < mostHalfTurns && point + turn * lead / 2 - fluteWidth < end; ++turn) {
        const double margin = point + turn * lead / 2;
        scene.add(helixFrom(margin).append(helixFrom(margin - fluteWidth).reversed()).close(),
                  {Pen::Thin, Ink::Tool, Fill::Paper}, "helix_angle");
    }
    scene.add(Path::polyline({{point, radius}, {}, {point, -radius}}), toolEdgeLine, "point_angle");
    scene.angle({}, -blades.pointAngle / 2, blades.pointAngle / 2, {}, "point_angle", 1.6);
    scene.label({}, notation("2φ %1", blades.pointAngle), Side::Left, Ink::Normal, "point_angle");
    const Point onAxis(point + lead / 4, 0);
    if (onAxis.x < end)
        scene.angle(onAxis, 0_deg, -blades.helix, notation("θ %1", blades.helix), "helix_angle", 2.6);
    else
        scene.note({(point + end) / 2, radius}, notation("θ %1", blades.helix), Side::Above, "helix_angle");
    return scene;
}

} // namespace swarf
