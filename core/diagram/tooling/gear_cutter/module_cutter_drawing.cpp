#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "diagram/tooling/gear_cutter/gear_shapes.h"
#include "tooling/gear_cutter/module_cutter.h"

namespace swarf {
namespace {

constexpr Angle discFluteAngle = 25_deg;

/// The right side of a tooth space whose bottom is at the origin, upwards to `top`.
Path spaceFlank(const InvoluteGear& gear, Length top)
{
    const Path ofTooth = involuteFlank(gear, lowestContactRadius(gear), top).scaled(-1, 1);
    return ofTooth.rotated(-180_deg / gear.teeth).moved({0_mm, 1.25 * gear.module - gear.pitchRadius()});
}

/// From the top left round the tip, which is at the origin, to the top right.
Path cuttingEdge(const ModuleCutter& cutter)
{
    const Path flank = spaceFlank(cutter.profile, cutter.points.back().radius);
    Path right = Path::polyline({{}, {cutter.tipWidth / 2, 0_mm}, flank.vertices.front().at});
    roundCornerAt(right, 1, 0.2 * cutter.profile.module.value());
    right.append(flank);
    return right.scaled(-1, 1).reversed().append(right);
}

void addCoordinates(Scene& scene, const std::vector<ToothSpacePoint>& points)
{
    constexpr std::size_t mostLabels = 5;
    const std::size_t last = points.size() - 1;
    const std::size_t stride = (last + mostLabels - 1) / mostLabels;
    for (std::size_t index = 0; index <= last; ++index) {
        const ToothSpacePoint& point = points[index];
        scene.dot({point.x, point.y});
        if ((last - index) % stride == 0)
            scene.label({point.x, point.y}, notation("%1; %2", bare(point.x), bare(point.y)), Side::Right, Ink::Normal,
                        "points");
    }
}

Scene profileTemplate(const ModuleCutter& cutter)
{
    const Point top(cutter.points.back().x, cutter.points.back().y);
    const Point tip(cutter.tipWidth / 2, 0_mm);
    const Path space = spaceFlank(cutter.work, cutter.gearTip.radius);
    Scene scene;
    scene.add(cuttingEdge(cutter).close(), style::tool, "module");
    for (const double way : {-1.0, 1.0})
        scene.add(space.scaled(way, 1), {Pen::Hidden, Ink::Red}, "gear_teeth");
    scene.line({0, -0.05 * top.y}, {0, 1.05 * top.y}, style::centre);
    scene.dimension({-top.x, top.y}, top, Side::Above, sizeText("B", cutter.width), "profile_margin");
    scene.dimension(-tip, tip, Side::Below, sizeText("b", cutter.tipWidth));
    scene.dimension(-tip, {-top.x, top.y}, Side::Left, bare(cutter.points.back().y));
    scene.note({-cutter.gearTip.x, cutter.gearTip.y}, msg("tip error %1", bare(cutter.tipError)), Side::Right,
               "gear_teeth");
    scene.note(-tip, radiusSizeText(0.2 * cutter.profile.module), Side::Left);
    addCoordinates(scene, cutter.points);
    scene.keepInView({top.x + 0.35 * top.y, 0.0});
    return scene;
}

Scene sideView(const ModuleCutter& cutter)
{
    const RelievedBody& body = cutter.body;
    const RelievedTooth tooth{body, cutter.rake, discFluteAngle};
    const Path one = tooth.outline();
    Path disc;
    for (int index = 0; index < body.teeth; ++index)
        disc.append(one.rotated(tooth.spacing() * index));
    disc.vertices.pop_back();

    Scene scene;
    scene.add(disc.close(), style::tool, "teeth");
    scene.add(Path::circle({}, body.diameter.value() / 2), style::construction, "diameter");
    scene.add(Path::circle({}, body.bore.value() / 2), {Pen::Outline, Ink::Tool, Fill::Paper}, "bore_diameter");
    addCentreCross(scene, {}, body.diameter.value() / 2);
    tooth.addDimensions(scene);
    scene.note(polar(body.bore / 2, -60_deg), msg("keyway to suit the arbor"), Side::Below, "bore_diameter");
    scene.dimension({-body.diameter / 2, 0_mm}, {body.diameter / 2, 0_mm}, Side::Below,
                    notation("%1, Z = %2, γ = %3", diameterText(body.diameter), body.teeth, cutter.rake), "diameter");
    return scene;
}

Scene axialSection(const ModuleCutter& cutter)
{
    const Length outer = cutter.body.diameter / 2;
    const Length bore = cutter.body.bore / 2;
    const Length side = cutter.width / 2;
    Path half = cuttingEdge(cutter).moved({0_mm, -outer});
    half.lineTo({side, -bore}).lineTo({-side, -bore}).close();
    Scene scene;
    addAboutAxis(scene, half, {Pen::Outline, Ink::Tool, Fill::Hatch});
    for (const Length x : {-side, side})
        scene.line({x, -bore}, {x, bore}, {Pen::Outline, Ink::Tool});
    scene.line({-1.5 * side, 0_mm}, {1.5 * side, 0_mm}, style::centre);
    scene.dimension({side, -bore}, {side, bore}, Side::Right, diameterText(cutter.body.bore), "bore_diameter");
    scene.dimension({-side, -bore}, {side, -bore}, Side::Below, bare(cutter.width));
    return scene;
}

} // namespace

Drawing drawModuleCutter(const ModuleCutterJob& /*job*/, const ModuleCutter& cutter)
{
    return Drawing()
        .add(msg("Profile (x; y), and the true space dashed"), profileTemplate(cutter), 2)
        .add(msg("Side view"), sideView(cutter), 2)
        .add(msg("Section"), axialSection(cutter), 0.6);
}

} // namespace swarf
