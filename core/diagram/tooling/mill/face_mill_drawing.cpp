#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/mill/mill_drawings.h"

#include <algorithm>

// The machined surface is y = 0 and the cutter's axis is upright.

namespace swarf {
namespace {

/// From the inner end of the minor edge, over the tip at the origin and the transition edge, up the main edge.
std::vector<Point> cuttingEdges(const FaceMillTeeth& teeth, double minorLength, double mainLength)
{
    const Point transitionEnd = polar(teeth.transitionLength, teeth.transitionAngle);
    return {polar(minorLength, 180_deg - teeth.minorEdgeAngle),
            {},
            transitionEnd,
            transitionEnd + polar(mainLength, teeth.cuttingEdgeAngle)};
}

Path toothOutline(const std::vector<Point>& edges, double top)
{
    return Path::polygon(edges).lineTo({edges.back().x, top}).lineTo({edges.front().x, top});
}

/// The diameter is measured where the main edge starts.
Scene halfSection(const FaceMill& mill)
{
    const double radius = mill.circle.diameter.value() / 2;
    const double bore = mill.bore.value() / 2;
    const double length = mill.length.value();
    const double toothSize = std::min(0.3 * (radius - bore), 0.35 * length);
    const std::vector<Point> edges = cuttingEdges(mill.teeth, toothSize, toothSize);
    const Point tip(radius - edges[2].x, 0);
    const Path tooth = toothOutline(edges, std::max(0.6 * length, edges.back().y)).moved(tip);
    const double rim = radius - 0.35 * toothSize;
    const double hub = std::min(2 * bore, rim);
    const double recess = std::min(1.4 * bore, (bore + rim) / 2);
    const double face = 0.4 * toothSize;
    const Path body = Path::polygon({{bore, length},
                                     {hub, length},
                                     {rim, 0.7 * length},
                                     {rim, face},
                                     {recess, face},
                                     {recess, 0.45 * length},
                                     {bore, 0.45 * length}});
    Scene scene;
    scene.add(Path::polygon({{0, length}, {-hub, length}, {-rim, 0.7 * length}, {-rim, face}, {0, face}}), style::tool);
    scene.add(Path::rectangle({0, face}, {recess, length}), toolThinLine);
    scene.add(body, toolInSection);
    scene.add(tooth, style::tool, "cutting_edge_angle");
    scene.add(tooth.scaled(-1, 1), style::tool);
    scene.line({-bore, length}, {-bore, 0.45 * length}, style::hidden);
    scene.line({0, -0.1 * length}, {0, 1.1 * length}, style::centre);
    const Point corner = tip + edges[2];
    scene.dimension({-corner.x, corner.y}, corner, Side::Below, diameterText(mill.circle.diameter), "diameter");
    scene.dimension({-bore, length}, {bore, length}, Side::Above, diameterText(mill.bore), "bore_diameter");
    scene.dimension(tip, {hub, length}, Side::Right, notation("L %1", bare(mill.length)), "length");
    return scene;
}

/// Seen from below, a right-hand cutter turns anticlockwise.
Scene viewFromBelow(const FaceMillJob& job, const FaceMill& mill)
{
    const double radius = mill.circle.diameter.value() / 2;
    const double half = job.width.value() / 2;
    const double depth = 0.3 * (radius - mill.bore.value() / 2);
    const double thickness = std::min(0.5 * depth, 0.35 * mill.circle.pitch().value());
    const Point edge(radius, 0);
    const Point inner = edge + polar(depth, 180_deg + mill.teeth.radialRake);
    const Point behind = polar(thickness, -90_deg - mill.teeth.clearance);
    const Path tooth = Path::polygon({edge, inner, inner + behind, edge + behind});
    const Angle reach = arcSin(half / radius);

    Scene scene;
    scene.add(Path::rectangle({-1.15 * radius, -half}, {1.35 * radius, half}), style::work, "width_of_cut");
    scene.add(Path::circle({}, radius), style::construction, "diameter");
    scene.add(Path::circle({}, radius - 0.35 * depth), style::tool);
    scene.add(Path::circle({}, mill.bore.value() / 2), style::hole, "bore_diameter");
    for (int index = 0; index < mill.circle.teeth; ++index) {
        const Angle place = index * mill.circle.pitchAngle();
        const bool cutting = cos(place) >= cos(reach);
        scene.add(tooth.rotated(place), {Pen::Outline, Ink::Tool, cutting ? Fill::Solid : Fill::Paper}, "teeth");
    }
    scene.add(Path::arc({}, radius, -reach, reach), style::cutSurface);
    addCentreCross(scene, {}, radius);
    scene.turnArrow({}, 1.12 * radius, 60_deg, 85_deg, notation("Z %1", mill.circle.teeth));
    scene.dimension({1.35 * radius, -half}, {1.35 * radius, half}, Side::Right, notation("B %1", bare(job.width)),
                    "width_of_cut");
    return scene;
}

} // namespace

Scene faceToothCorner(const FaceMillTeeth& teeth)
{
    const double size = 3 * teeth.transitionLength.value();
    const std::vector<Point> edges = cuttingEdges(teeth, size, size);
    Scene scene;
    scene.add(toothOutline(edges, std::max(edges.back().y, edges.front().y) + 0.15 * size),
              {Pen::Thin, Ink::Tool, Fill::Tint});
    scene.add(Path::polyline(edges), toolEdgeLine, "cutting_edge_angle");
    scene.line({-1.1 * size, 0}, {1.3 * size, 0}, style::centre);
    scene.angle(edges[2], 0_deg, teeth.cuttingEdgeAngle, notation("κ %1", teeth.cuttingEdgeAngle), "cutting_edge_angle",
                2.5);
    scene.angle({}, 180_deg, 180_deg - teeth.minorEdgeAngle, notation("κ′ %1", teeth.minorEdgeAngle),
                "minor_cutting_edge_angle", 4);
    scene.note(edges[2] / 2, notation("%1 × %2", bare(teeth.transitionLength), teeth.transitionAngle), Side::Below,
               "transition_edge_length");
    return scene;
}

Drawing drawFaceMill(const FaceMillJob& job, const FaceMill& mill)
{
    const FaceMillTeeth& teeth = mill.teeth;
    return Drawing()
        .add(msg("Half section"), halfSection(mill), 2)
        .add(msg("From below"), viewFromBelow(job, mill), 1.9)
        .add(msg("Corner of a tooth"), faceToothCorner(teeth))
        .add(msg("Orthogonal section"),
             wedgeSection({"γ %1", teeth.rake, "rake_angle"}, {"α %1", teeth.clearance, "clearance_angle"}), 0.8);
}

} // namespace swarf
