#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/mill/mill_drawings.h"
#include "diagram/tooling/mill/mill_tooth_outline.h"

#include <algorithm>

namespace swarf {
namespace {

/// The cutter's axis runs along x, and its circumference along y.
Scene unrolledEdges(const PlainMillTeeth& teeth)
{
    constexpr int edgesShown = 4;
    const double pitch = teeth.circle.pitch().value();
    const double height = (edgesShown - 1) * pitch;
    const double width = 3.5 * pitch;
    const double slope = tan(teeth.helix);
    Scene scene;
    scene.add(Path::rectangle({}, {width, height}), {Pen::Thin, Ink::Tool, Fill::Tint});
    for (int edge = -2 * edgesShown; edge < edgesShown; ++edge) {
        const double start = edge * pitch;
        const double from = start >= 0 ? 0 : (slope > 0 ? -start / slope : width);
        const double to = slope > 0 ? std::min(width, (height - start) / slope) : width;
        if (from < to)
            scene.add(Path::line({from, start + from * slope}, {to, start + to * slope}), toolEdgeLine, "helix_angle");
    }
    scene.angle({}, 0_deg, teeth.helix, notation("θ %1", teeth.helix), "helix_angle", 2.5);
    scene.dimension({0, pitch}, {0, 2 * pitch}, Side::Left, notation("p %1", bare(teeth.circle.pitch())), "teeth");
    if (teeth.axialPitch && teeth.axialPitch->value() < width)
        scene.dimension({}, {*teeth.axialPitch, 0_mm}, Side::Below, notation("p_x %1", bare(*teeth.axialPitch)));
    return scene;
}

/// The back falls by the relief over one pitch angle; the flute cuts off the last third of it.
Scene relievedEndView(const RelievedMillTeeth& teeth)
{
    constexpr int chords = 16;
    constexpr double backShare = 0.7;
    const double radius = teeth.circle.diameter.value() / 2;
    const double relief = std::min(teeth.relief.value(), 0.6 * radius);
    const Angle spacing = teeth.circle.pitchAngle();
    const auto onSpiral = [&](double share) { return polar(radius - share * relief, 90_deg - share * spacing); };
    Path pitch;
    Path continued;
    for (int step = 0; step <= chords; ++step) {
        pitch.lineTo(onSpiral(backShare * step / chords));
        continued.lineTo(onSpiral(backShare + (1 - backShare) * step / chords));
    }
    const double depth = std::min(relief + 0.35 * teeth.circle.pitch().value(), 0.7 * radius);
    const Point edge(0, radius);
    const Point foot = (edge + polar(depth, teeth.rake - 90_deg)).rotated(-spacing);
    pitch.lineTo(foot.rotated(0.12 * spacing)).arcTo(foot, 120_deg).lineTo(edge.rotated(-spacing));

    Scene scene = cutterEndView(pitch, teeth.circle);
    scene.add(continued.rotated(spacing), {Pen::Hidden, Ink::Tool});
    scene.dimension({0, radius - relief}, edge, Side::Left, notation("K %1", bare(teeth.relief)), "clearance_angle");
    scene.angle(edge, 0_deg, -teeth.clearance, notation("α %1", teeth.clearance), "clearance_angle", 4);
    return scene;
}

/// The main flank's clearance in a section at `turn` from the orthogonal one; none where that runs along the flank.
std::optional<Angle> clearanceAt(const FaceMillTeeth& teeth, Angle turn)
{
    const Angle clearance = arcTan2(1, cos(turn) * cot(teeth.clearance) + sin(turn) * tan(teeth.inclination));
    return clearance < 45_deg ? std::optional(clearance) : std::nullopt;
}

Drawing faceToothSections(const FaceMillTeeth& teeth)
{
    const NamedAngle axial{"α_p %1", clearanceAt(teeth, teeth.cuttingEdgeAngle)};
    const NamedAngle radial{"α_f %1", clearanceAt(teeth, teeth.cuttingEdgeAngle - 90_deg)};
    return Drawing()
        .add(msg("Corner of a tooth"), faceToothCorner(teeth), 1.2)
        .add(msg("Orthogonal section"),
             wedgeSection({"γ %1", teeth.rake, "rake_angle"}, {"α %1", teeth.clearance, "clearance_angle"}))
        .add(msg("Axial section"), wedgeSection({"γ_p %1", teeth.axialRake, "axial_rake_angle"}, axial))
        .add(msg("Radial section"), wedgeSection({"γ_f %1", teeth.radialRake, "radial_rake_angle"}, radial));
}

} // namespace

Scene cutterEndView(const Path& onePitch, MillToothCircle circle)
{
    const double radius = circle.diameter.value() / 2;
    Scene scene;
    scene.add(Path::circle({}, radius), style::construction, "diameter");
    scene.add(wholeCutterOutline(onePitch, circle), style::tool, "teeth");
    addCentreCross(scene, {}, radius);
    scene.turnArrow({}, 1.12 * radius, 115_deg, 145_deg, notation("Z %1", circle.teeth));
    scene.dimension({-radius, 0}, {radius, 0}, Side::Below, diameterText(circle.diameter), "diameter");
    return scene;
}

Drawing drawCutterGeometry(const CutterGeometryJob& /*job*/, const CutterGeometry& cutter)
{
    if (cutter.face)
        return faceToothSections(*cutter.face);
    if (cutter.relieved)
        return Drawing().add(msg("End view"), relievedEndView(*cutter.relieved));
    const PlainMillTeeth& teeth = *cutter.plain;
    return Drawing()
        .add(msg("End view"), cutterEndView(plainToothOutline(teeth), teeth.circle), 1.5)
        .add(msg("Tooth"), plainToothDetail(teeth), 1.3)
        .add(msg("Edges, unrolled"), unrolledEdges(teeth));
}

} // namespace swarf
