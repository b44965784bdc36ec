#include "diagram/mechanics/oblique_drawing.h"

#include "diagram/mechanics/cut_sketch.h"

#include <algorithm>

// The forces are those of the work on the tool. Each view has its own scale, which makes its resultant one unit long.

namespace swarf {
namespace {

/// The resultant `end` as a force along `direction` and one square to it.
void addSplit(Scene& scene, Point end, Point direction, const Text& along, const Text& square, Ink ink)
{
    const Point corner = direction * dot(direction, end);
    const Point inside = (corner + end) / 3;
    addVector(scene, {}, corner, along, ink, inside);
    addVector(scene, corner, end, square, ink, inside);
}

/// The tool feeds towards −x, and the work lies below it.
Scene planView(const ObliqueCutJob& job, const ObliqueForces& forces)
{
    const Point edge = polar(1, 180_deg - job.cuttingEdgeAngle);
    const Point minor = polar(1.2, 8_deg);
    const Point end = Point(job.feedForce.value(), job.radialForce.value()).unit();
    Scene scene;
    scene.add(Path::polygon({{}, minor, minor + edge * 1.1, edge * 1.1}), {Pen::Thin, Ink::Tool, Fill::Tint});
    scene.add(Path::line({}, edge * 1.1), {Pen::Outline, Ink::Tool}, "cutting_edge_angle");
    scene.line({}, {-0.5, 0}, style::construction);
    scene.angle({}, 180_deg - job.cuttingEdgeAngle, 180_deg, notation("κ %1", job.cuttingEdgeAngle),
                "cutting_edge_angle", 1.6);
    if (hypot(job.feedForce, job.radialForce) == 0_newton)
        return scene;
    addSplit(scene, end, {1, 0}, notation("F_x %1", job.feedForce), notation("F_y %1", job.radialForce), Ink::Blue);
    addSplit(scene, end, edge, notation("P_h %1", forces.alongEdgeInPlan), notation("P_m %1", forces.thrust),
             Ink::Green);
    scene.arrow({}, end, {}, Ink::Red);
    return scene;
}

/// The edge runs from the tip towards +x, and falls if the inclination is positive.
Scene edgeView(const ObliqueCutJob& job, const ObliqueForces& forces)
{
    const Angle tilt = job.inclinationAngle;
    const Point edge = polar(1, -tilt);
    const Point end = Point(forces.alongEdgeInPlan.value(), -job.cuttingForce.value()).unit();
    Scene scene;
    scene.add(Path::polygon({{}, edge, {edge.x, -1.1}, {0, -1.1}}), {Pen::Thin, Ink::Tool, Fill::Tint});
    scene.add(Path::line({}, edge), {Pen::Outline, Ink::Tool}, "inclination_angle");
    scene.line({-0.6, 0}, {1, 0}, style::construction);
    scene.angle({}, std::min(-tilt, 0_deg), std::max(-tilt, 0_deg), notation("λ %1", tilt), "inclination_angle", 5);
    addSplit(scene, end, {0, -1}, notation("F_z %1", job.cuttingForce), notation("P_h %1", forces.alongEdgeInPlan),
             Ink::Blue);
    addSplit(scene, end, edge, notation("P_l %1", forces.alongEdge), notation("P_n %1", forces.normalCutting),
             Ink::Green);
    scene.arrow({}, end, {}, Ink::Red);
    return scene;
}

/// The edge lies along the x axis with the tip on the left.
Scene faceView(const ObliqueCutJob& job, const ObliqueForces& forces)
{
    const Angle flow = 90_deg - forces.chipFlow;
    const Point stabler = polar(0.75, 90_deg - job.inclinationAngle);
    Scene scene;
    scene.add(Path::rectangle({-0.7, 0}, {0.7, 1.1}), {Pen::Thin, Ink::Tool, Fill::Tint});
    scene.line({-0.7, 0}, {0.7, 0}, {Pen::Bold, Ink::Tool});
    scene.line({}, {0, 1.1}, style::construction);
    scene.line({}, stabler, {Pen::Hidden, Ink::Purple});
    scene.label(stabler, msg("Stabler"), flow > 90_deg - job.inclinationAngle ? Side::Right : Side::Left, Ink::Purple);
    scene.arrow({}, polar(1, flow), msg("chip, η %1", forces.chipFlow), Ink::Cut);
    scene.angle({}, std::min(flow, 90_deg), std::max(flow, 90_deg), {});
    scene.label({-0.7, 0}, msg("tip"), Side::Below, Ink::Tool);
    return scene;
}

} // namespace

Drawing drawOblique(const ObliqueCutJob& job, const ObliqueForces& forces)
{
    return Drawing()
        .add(msg("In plan"), planView(job, forces), 1.3)
        .add(msg("Square to the edge"), edgeView(job, forces), 1.3)
        .add(msg("On the face"), faceView(job, forces));
}

} // namespace swarf
