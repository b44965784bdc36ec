#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "diagram/tooling/gear_cutter/gear_shapes.h"
#include "tooling/gear_cutter/shaper_cutter.h"

namespace swarf {
namespace {

constexpr Style referenceLine{Pen::Phantom, Ink::Blue};
constexpr Style wornLine{Pen::Hidden, Ink::Red};

/// The axis is on x = 0 and the new cutting tips on y = 0. The height and the bore come from the machine, and are
/// only sketched.
Scene halfSection(const ShaperCutterJob& job, const ShaperCutter& cutter)
{
    const double tip = cutter.tipDiameter.value() / 2;
    const double root = cutter.rootDiameter.value() / 2;
    const double reference = cutter.referenceDistance.value();
    const double worn = cutter.regrindLength.value();
    const double height = std::max({worn, reference, 1.5 * job.module.value()}) + 0.25 * tip;
    const auto onCone = [&](double radius, double y) { return Point(radius - y * tan(job.clearance), y); };
    const auto onFace = [&](double radius) { return Point(radius, (tip - radius) * tan(cutter.rake)); };
    const Point rootFoot = onCone(root, onFace(root).y / (1 - tan(cutter.rake) * tan(job.clearance)));
    const Point rootTop = onCone(root, height);
    const double recess = 0.75 * rootTop.x;
    const double web = std::max(0.55 * height, onFace(recess).y);
    const double bore = 0.45 * rootTop.x;

    Scene scene;
    scene.add(Path::polygon({rootFoot, rootTop, {bore, height}, {bore, web}, {recess, web}, onFace(recess)}),
              {Pen::Outline, Ink::Tool, Fill::Hatch});
    scene.add(Path::polygon({{tip, 0}, onCone(tip, height), rootTop, rootFoot}), style::tool);
    scene.line({0, -0.1 * height}, {0, 1.1 * height}, style::centre);
    scene.add(Path::line(onCone(0.85 * root, reference), onCone(tip, reference)), referenceLine, "shift_coefficient");
    scene.line(onCone(0.85 * root, worn), onCone(tip, worn), wornLine);
    scene.dimension({tip, 0}, onCone(tip, reference), Side::Right, sizeText("a", cutter.referenceDistance),
                    "shift_coefficient");
    scene.dimension({tip, 0}, onCone(tip, worn), Side::Right, sizeText("l_r", cutter.regrindLength));
    scene.dimension({}, {tip, 0}, Side::Below, notation("%1 / 2", diameterText(cutter.tipDiameter)), "teeth");
    scene.dimension({}, {root, rootFoot.y}, Side::Below, notation("%1 / 2", diameterText(cutter.rootDiameter)));
    scene.angle({tip, 0}, 180_deg - cutter.rake, 180_deg, sizeText("γ", cutter.rake), "rake_angle", 5);
    scene.angle(onCone(tip, height), 90_deg, 90_deg + job.clearance, sizeText("α", job.clearance), "clearance_angle",
                2);
    return scene;
}

Path toothOf(const InvoluteGear& face, Ratio shift)
{
    const InvoluteGear section{face.module, face.teeth, face.pressureAngle, shift};
    return involuteTooth(section, shaperRootDiameter(section) / 2, shaperTipDiameter(section) / 2);
}

Scene toothOutlines(const ShaperCutter& cutter)
{
    const InvoluteGear& face = cutter.face;
    const Path reference = toothOf(face, 0);
    const Path worn = toothOf(face, cutter.wornShift);
    Scene scene;
    scene.add(toothOf(face, face.shift).close(), style::tool, "shift_coefficient");
    scene.add(reference, referenceLine);
    scene.add(worn, wornLine);
    const Angle half = face.halfToothAt(face.pitchRadius());
    scene.add(Path::arc({}, face.pitchRadius().value(), 90_deg - 1.5 * half, 90_deg + 1.5 * half), style::centre);
    const Point pitch = polar(face.pitchRadius(), 90_deg - half);
    const Point tip = polar(cutter.tipDiameter / 2, 90_deg - std::max(0_deg, face.halfToothAt(cutter.tipDiameter / 2)));
    scene.dimension({-pitch.x, pitch.y}, pitch, Side::Below, sizeText("s", cutter.toothThickness));
    scene.dimension({-tip.x, tip.y}, tip, Side::Above, sizeText("s_e", cutter.tipLand), "required_tip_land");
    scene.dimension({0_mm, face.pitchRadius()}, {0_mm, cutter.tipDiameter / 2}, Side::Left,
                    sizeText("h_a", cutter.addendum));
    scene.label(tip, msg("new, ξ = %1", face.shift), Side::Right, Ink::Tool, "shift_coefficient");
    scene.label(reference.vertices[3 * reference.vertices.size() / 4].at, msg("reference"), Side::Right, Ink::Blue);
    scene.label(worn.vertices.back().at, msg("worn, ξ = %1", cutter.wornShift), Side::Right, Ink::Red);
    return scene;
}

/// `count` teeth side by side round the y axis, on a strip of their rim.
Path gearSector(const InvoluteGear& gear, Length rootRadius, Length tipRadius, int count)
{
    const Angle spacing = 360_deg / gear.teeth;
    const Angle end = spacing * count / 2;
    const Path tooth = involuteTooth(gear, rootRadius, tipRadius);
    Path sector = Path::polyline({polar(rootRadius, 90_deg + end)});
    for (int index = 0; index < count; ++index) {
        const Path next = tooth.rotated(end - spacing * (index + 0.5));
        arcAround(sector, {}, next.vertices.front().at, ArcSense::Clockwise);
        sector.append(next);
    }
    arcAround(sector, {}, polar(rootRadius, 90_deg - end), ArcSense::Clockwise);
    const Length rim = std::max(rootRadius - gear.module, rootRadius / 2);
    return sector.lineTo(polar(rim, 90_deg - end)).arcTo(polar(rim, 90_deg + end), 2 * end).close();
}

/// The pitch point is at the origin, with the cutter above it.
Scene meshView(const ShaperCutter& cutter)
{
    const InvoluteGear& gear = cutter.gear;
    const Angle working = cutter.mesh.pressureAngle;
    const Length gearRadius = gear.baseRadius() / cos(working);
    const Length cutterRadius = cutter.mesh.centreDistance - gearRadius;
    const Length gearTip = gear.pitchRadius() + gear.module * (1 + gear.shift);
    Scene scene;
    scene.add(gearSector(gear, cutter.gearRootDiameter / 2, gearTip, 4).moved({0_mm, -gearRadius}), style::work,
              "gear_teeth");
    scene.add(gearSector(cutter.face, cutter.rootDiameter / 2, cutter.tipDiameter / 2, 3)
                  .rotated(180_deg)
                  .moved({0_mm, cutterRadius}),
              style::tool, "teeth");

    // The line of action touches the base circle of a large gear far outside the view.
    const auto addEnd = [&](Length distance, Angle direction, const Text& name, LimitKind kind) {
        const bool passed = std::ranges::find(cutter.checks.rows, kind, &LimitCheck::kind)->passed();
        const Ink ink = passed ? Ink::Green : Ink::Red;
        const Length shown = std::min(distance, 8 * gear.module);
        const Point end = polar(shown, direction);
        scene.line({}, end, {Pen::Outline, ink});
        if (shown == distance)
            scene.dot(end, ink);
        const Text place = shown == distance ? name : msg("%1 at %2", name, bare(distance));
        scene.label(end, passed ? place : msg("%1: overrun", place), end.y > 0 ? Side::Above : Side::Below, ink);
    };
    addEnd(cutterRadius * sin(working), working, notation("N_1"), LimitKind::TipTrimming);
    addEnd(gearRadius * sin(working), working + 180_deg, notation("N_2"), LimitKind::Undercut);
    scene.dot({});
    return scene;
}

} // namespace

Drawing drawShaperCutter(const ShaperCutterJob& job, const ShaperCutter& cutter)
{
    return Drawing()
        .add(msg("Half section"), halfSection(job, cutter), 1.5)
        .add(msg("Tooth"), toothOutlines(cutter), 1.1)
        .add(msg("In mesh, A = %1, θ_w = %2", bare(cutter.mesh.centreDistance), cutter.mesh.pressureAngle),
             meshView(cutter), 1.4);
}

} // namespace swarf
