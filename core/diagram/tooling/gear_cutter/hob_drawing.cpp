#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "diagram/tooling/gear_cutter/gear_shapes.h"
#include "tooling/gear_cutter/hob.h"

namespace swarf {
namespace {

double tipWidthOf(const HobJob& job, const HobRack& rack)
{
    return (rack.toothThickness - 2 * rack.addendum * tan(job.pressureAngle)).value();
}

/// The thread on the near side leans like a right-hand screw's, or the other way; the gashes are square to it.
void addHelixLines(Scene& scene, const HobJob& job, const Hob& hob)
{
    constexpr int mostTurns = 120;
    const double first = hob.collarLength.value();
    const double last = (hob.length - hob.collarLength).value();
    const double outer = hob.body.diameter.value() / 2;
    const double slope = tan(hob.leadAngle) * (job.hand == WindingHand::Right ? 1 : -1);
    const int turns = roundDown((last - first) / hob.axialPitch.value());
    for (int turn = 1; turn <= turns && turns <= mostTurns; ++turn) {
        const Point bottom(first + turn * hob.axialPitch.value(), -outer);
        const Point top(bottom.x - slope * outer, 0);
        if (top.x > first && top.x < last)
            scene.line(top, bottom, {Pen::Thin, Ink::Tool});
    }
    for (int gash = 0; 4 * gash + 2 < hob.body.teeth; ++gash) {
        const Point middle((first + last) / 2, -outer * sin(360_deg * (gash + 0.5) / hob.body.teeth));
        const double room = std::min(-middle.y, outer - hob.rack.height.value() + middle.y);
        if (room <= 0)
            break;
        const Point half = Point(1, slope) * std::min((last - first) / 2, room / abs(slope));
        scene.line(middle - half, middle + half, {Pen::Outline, Ink::Tool});
    }
    const Angle thread = arcTan(slope) - 90_deg;
    scene.angle({hob.length.value() / 2, -0.45 * outer}, -90_deg, thread, sizeText("τ", hob.leadAngle), "starts", 2.5);
}

Scene sideView(const HobJob& job, const Hob& hob)
{
    const Length outer = hob.body.diameter / 2;
    const Length bore = hob.body.bore / 2;
    const Length collar = hob.collarDiameter / 2;
    const Length eased = hob.boreReliefDiameter / 2;
    const Length first = hob.collarLength;
    const Length last = hob.length - first;
    const Ratio stretch = 1 / cos(hob.leadAngle);
    const ThreadComb comb{hob.axialPitch.value(), hob.rack.height.value(), stretch * tipWidthOf(job, hob.rack),
                          arcTan(stretch * tan(job.pressureAngle))};
    const Path teeth = Path::polyline(comb.edge((last - first).value())).moved({first, outer});
    Path half = Path::polyline({{0_mm, collar}, {first, collar}});
    half.append(teeth).lineTo({last, collar}).lineTo({hob.length, collar});
    Path outside = half.scaled(1, -1);
    outside.lineTo({hob.length, 0_mm}).lineTo({}).close();
    const Length seat = 0.3 * hob.length;
    half.append(Path::polyline({{hob.length, bore},
                                {hob.length - seat, bore},
                                {hob.length - seat, eased},
                                {seat, eased},
                                {seat, bore},
                                {0_mm, bore}}))
        .close();

    Scene scene;
    scene.add(outside, style::tool, "diameter");
    scene.add(half, {Pen::Outline, Ink::Tool, Fill::Hatch}, "diameter");
    for (const Length x : {0_mm, seat, hob.length - seat, hob.length})
        scene.line({x, 0_mm}, {x, bore}, {Pen::Outline, Ink::Tool});
    for (const Length x : {first, last})
        scene.line({x, 0_mm}, {x, -collar}, {Pen::Outline, Ink::Tool});
    addHelixLines(scene, job, hob);
    scene.line({-first, 0_mm}, {hob.length + first, 0_mm}, style::centre);
    addAboutAxis(scene, Path::line({0_mm, hob.pitchDiameter / 2}, {hob.length, hob.pitchDiameter / 2}), style::centre);
    const auto across = [&](Length x, Length diameter, Side side, const char* key) {
        scene.dimension({x, -diameter / 2}, {x, diameter / 2}, side, diameterText(diameter), key);
    };
    across(0_mm, hob.body.bore, Side::Left, "bore_diameter");
    across(0_mm, hob.collarDiameter, Side::Left, "");
    across(hob.length, hob.pitchDiameter, Side::Right, "");
    across(last, hob.body.diameter, Side::Right, "diameter");
    scene.note({hob.length / 2, eased}, diameterText(hob.boreReliefDiameter), Side::Below);
    scene.label({hob.length / 2, 0_mm}, msg("keyway to suit"), Side::Above, Ink::Muted, "bore_diameter");
    scene.dimension({0_mm, -collar}, {hob.length, -collar}, Side::Below, sizeText("L", hob.length));
    scene.dimension({last, collar}, {hob.length, collar}, Side::Above, bare(hob.collarLength));
    scene.dimension({first, outer}, {first + hob.axialPitch, outer}, Side::Above, sizeText("p_x", hob.axialPitch),
                    "module");
    return scene;
}

Scene toothEndView(const Hob& hob)
{
    const RelievedTooth tooth{hob.body, 0_deg, hob.fluteAngle, hob.secondRelief};
    const Path one = tooth.outline();
    const Length inner =
        hob.body.diameter / 2 - hob.body.fluteDepth - std::min(hob.body.thickness, hob.body.fluteDepth) / 2;
    Path sector = one;
    sector.append(one.rotated(tooth.spacing()));
    sector.vertices.resize(sector.vertices.size() - 3);
    const Angle end = sector.vertices.back().at.direction();
    sector.lineTo(polar(inner, end));
    arcAround(sector, {}, {0_mm, inner}, ArcSense::Clockwise);
    Scene scene;
    scene.add(sector.close(), style::tool, "teeth");
    scene.add(Path::arc({}, hob.body.diameter.value() / 2, 90_deg, 90_deg + tooth.spacing()), style::construction);
    tooth.addDimensions(scene);
    return scene;
}

Scene normalProfile(const HobJob& job, const HobRack& rack)
{
    const double pitch = rack.pitch.value();
    const double height = rack.height.value();
    const double middle = -rack.addendum.value();
    Path edge = Path::polyline(ThreadComb{pitch, height, tipWidthOf(job, rack), job.pressureAngle}.edge(2 * pitch));
    const Point tipCorner = edge.vertices[1].at;
    const Point rootCorner = edge.vertices[2].at;
    for (std::size_t corner = edge.vertices.size() - 2; corner > 0; --corner)
        roundCornerAt(edge, corner, (edge.vertices[corner].at.y < middle ? rack.rootRadius : rack.tipRadius).value());
    Scene scene;
    scene.add(edge.lineTo({2 * pitch, -1.25 * height}).lineTo({0, -1.25 * height}).close(), style::tool, "module");
    scene.line({0, middle}, {2 * pitch, middle}, style::centre);
    scene.dimension({0.75 * pitch, middle}, {1.25 * pitch, middle}, Side::Above, sizeText("s", rack.toothThickness));
    scene.dimension({0.75 * pitch, middle}, {1.75 * pitch, middle}, Side::Below, sizeText("p_n", rack.pitch), "module");
    scene.dimension({1.5 * pitch, -height}, {2 * pitch, 0}, Side::Right, sizeText("h", rack.height));
    scene.angle({1.75 * pitch, middle}, 90_deg - job.pressureAngle, 90_deg, notation("%1", job.pressureAngle),
                "pressure_angle", 2.5);
    scene.note(tipCorner, radiusSizeText(rack.tipRadius), Side::Above);
    scene.note(rootCorner, radiusSizeText(rack.rootRadius), Side::Below);
    return scene;
}

/// Seen from behind the hob towards the blank, whose axis is upright. The thread that cuts is on the far side, where
/// it leans the other way, and it must lie along the gear's teeth.
Scene settingView(const HobJob& job, const Hob& hob)
{
    const Angle teeth = job.gearHand == WindingHand::Right ? -job.helixAngle : job.helixAngle;
    const Angle swivel = teeth + (job.hand == WindingHand::Right ? hob.leadAngle : -hob.leadAngle);
    const Point corner(hob.length / 2, hob.body.diameter / 2);
    const Point blank(1.8 * std::max(corner.x, corner.y), 0.45 * corner.y);
    Scene scene;
    scene.add(Path::rectangle(-blank, blank), style::work);
    for (int tooth = -8; tooth <= 8; ++tooth) {
        const Point half(-blank.y * tan(teeth), blank.y);
        const Point middle(tooth * (blank.x - abs(half.x)) / 8.5, 0);
        scene.add(Path::line(middle - half, middle + half), style::thin, "helix_angle");
    }
    scene.add(Path::rectangle(-corner, corner).rotated(swivel), style::tool, "hand");
    scene.line(-polar(1.3 * corner.x, swivel), polar(1.3 * corner.x, swivel), style::centre);
    scene.angle({}, 0_deg, swivel, {}, "helix_angle", 2.5);
    scene.label(polar(corner.y, swivel + 90_deg),
                swivel > 0_deg ? msg("%1, right end up", hob.settingAngle) : msg("%1, left end up", hob.settingAngle),
                Side::Above);
    return scene;
}

} // namespace

Drawing drawHob(const HobJob& job, const Hob& hob)
{
    return Drawing()
        .add(job.hand == WindingHand::Right ? msg("Right-hand, Z = %1", hob.body.teeth)
                                            : msg("Left-hand, Z = %1", hob.body.teeth),
             sideView(job, hob), 2.4)
        .add(msg("Tooth"), toothEndView(hob), 1.2)
        .add(msg("Normal profile"), normalProfile(job, hob.rack), 1.2)
        .add(msg("Setting, hob in front"), settingView(job, hob), 0.7);
}

} // namespace swarf
