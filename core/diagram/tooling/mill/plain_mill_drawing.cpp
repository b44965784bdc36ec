#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/mill/mill_drawings.h"
#include "diagram/tooling/mill/mill_tooth_outline.h"

#include <algorithm>

namespace swarf {
namespace {

/// The keyway must match the arbor, so it is drawn in the usual proportion and not dimensioned.
Path boreWithKeyway(Length bore)
{
    const double radius = bore.value() / 2;
    const Angle half = arcSin(0.25);
    Path path = Path::arc({}, radius, 90_deg + half, 450_deg - half);
    return path.lineTo({0.25 * radius, 1.17 * radius}).lineTo({-0.25 * radius, 1.17 * radius}).close();
}

Scene endView(const PlainMill& mill)
{
    const MillToothCircle circle = mill.teeth.circle;
    const Length bore = mill.bore / 2;
    const Length root = bore + mill.bodyThickness;
    Scene scene = cutterEndView(plainToothOutline(mill.teeth), circle);
    scene.add(boreWithKeyway(mill.bore), style::hole, "bore_diameter");
    addCentreCross(scene, {}, 1.3 * bore.value());
    scene.add(Path::circle({}, root.value()), style::construction);
    scene.dimension({-bore, 0_mm}, {bore, 0_mm}, Side::Below, diameterText(mill.bore), "bore_diameter");
    scene.dimension({0_mm, -root}, {0_mm, -bore}, Side::Right, notation("m %1", bare(mill.bodyThickness)));
    scene.dimension({0_mm, root}, {0_mm, circle.diameter / 2}, Side::Right, notation("h %1", bare(mill.teeth.height)),
                    "tooth_height");
    return scene;
}

/// The part of each edge that lies on the near side.
void addHelicalEdges(Scene& scene, const PlainMill& mill)
{
    constexpr int steps = 24;
    const MillToothCircle circle = mill.teeth.circle;
    const double radius = circle.diameter.value() / 2;
    const double length = mill.length.value();
    const Angle twist = std::min(fromRadians(length * tan(mill.teeth.helix) / radius), 1800_deg);
    for (Angle start = -90_deg - twist; start < 90_deg; start += circle.pitchAngle()) {
        const double from = twist > 0_deg ? std::max((-90_deg - start) / twist, 0.0) : 0;
        const double to = twist > 0_deg ? std::min((90_deg - start) / twist, 1.0) : 1;
        Path edge;
        for (int step = 0; step <= steps; ++step) {
            const double share = std::lerp(from, to, static_cast<double>(step) / steps);
            edge.lineTo({share * length, -radius * sin(start + share * twist)});
        }
        scene.add(edge, toolThinLine, "helix_angle");
    }
}

Scene sideView(const PlainMillJob& job, const PlainMill& mill)
{
    const double radius = mill.teeth.circle.diameter.value() / 2;
    const double length = mill.length.value();
    const double left = (length - job.width.value()) / 2;
    const double right = length - left;
    const double base = -1.3 * radius;
    Scene scene;
    scene.add(Path::rectangle({left, base}, {right, -radius}), style::work, "width_of_cut");
    scene.add(Path::rectangle({0, -radius}, {length, radius}), style::tool);
    addHelicalEdges(scene, mill);
    scene.add(Path::rectangle({left, -radius}, {right, job.depth.value() - radius}), style::removed, "depth_of_cut");
    for (const double side : {0.5, -0.5})
        scene.line({0_mm, side * mill.bore}, {mill.length, side * mill.bore}, style::hidden);
    scene.line({-0.08 * length, 0}, {1.08 * length, 0}, style::centre);
    scene.note({length / 2, 0}, notation("θ %1", mill.teeth.helix), Side::Above, "helix_angle");
    scene.dimension({0, radius}, {length, radius}, Side::Above, notation("L %1", bare(mill.length)), "length");
    scene.dimension({left, base}, {right, base}, Side::Below, notation("B %1", bare(job.width)), "width_of_cut");
    return scene;
}

Scene arborBeam(const PlainMill& mill)
{
    const MillArbor& arbor = *mill.arbor;
    const double half = arbor.span.value() / 2;
    const double radius = mill.bore.value() / 2;
    const Point cutter(mill.length / 2, mill.teeth.circle.diameter / 2);
    Scene scene;
    scene.add(Path::rectangle({-half, -radius}, {half, radius}), style::fixture, "bore_diameter");
    scene.add(Path::rectangle(-cutter, cutter), style::toolElsewhere);
    for (const double end : {-half, half})
        scene.symbol({end, -radius}, Path::polygon({{}, {0.6, -1}, {-0.6, -1}}), style::fixture);
    const auto bent = [&](double x) {
        const double share = 1 - abs(x) / half;
        return -0.6 * cutter.y * share * (3 - squared(share)) / 2;
    };
    scene.add(Path::polyline(sampled(-half, half, bent, false, 33)), {Pen::Bold, Ink::Red});
    scene.label({0, bent(0)}, notation("δ %1", bare(arbor.deflection)), Side::Below, Ink::Red, "allowable_deflection");
    scene.arrow({0, 1.4 * cutter.y}, {0, radius}, {}, Ink::Blue, "cutting_force");
    scene.label({0, 1.3 * cutter.y}, notation("F %1", arbor.load), Side::Right, Ink::Blue, "cutting_force");
    scene.dimension({-half, -radius}, {half, -radius}, Side::Below, notation("s %1", bare(arbor.span)), "arbor_span");
    scene.handle({half, -radius}, "arbor_span", [least = mill.length.value()](Point at) {
        return Record{{"arbor_span", std::max(least, std::round(2 * at.x))}};
    });
    return scene;
}

} // namespace

Drawing drawPlainMill(const PlainMillJob& job, const PlainMill& mill)
{
    Drawing drawing;
    drawing.add(msg("End view"), endView(mill), 1.3).add(msg("Side view"), sideView(job, mill), 1.1);
    drawing.add(msg("Tooth"), plainToothDetail(mill.teeth), 1.1);
    if (mill.arbor)
        drawing.add(msg("Arbor, deflection exaggerated"), arborBeam(mill));
    return drawing;
}

} // namespace swarf
