#include "catalog/define.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/oblique_drawing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ObliqueCutJob& job)
{
    in.section(msg("Measured forces"));
    in.required("cutting_force", job.cuttingForce, msg("Cutting force"), "F_z").above(0);
    in.required("feed_force", job.feedForce, msg("Feed force"), "F_x")
        .anySign()
        .help(msg("Positive against the feed."));
    in.required("radial_force", job.radialForce, msg("Radial force"), "F_y")
        .anySign()
        .help(msg("Positive when it pushes the tool away from the work."));
    in.section(msg("Tool"));
    leadAngleInput(in, job.cuttingEdgeAngle);
    in.add("inclination_angle", job.inclinationAngle, msg("Inclination angle"), "λ")
        .range(-60, 60)
        .help(msg("Positive when the tip is the highest point of the edge."));
    in.add("rake_angle", job.rakeAngle, msg("Orthogonal rake"), "γ").range(-45, 45);
    in.add("normal_rake_angle", job.normalRakeAngle, msg("Normal rake"), "γ_n").range(-45, 45);
    in.oneOf({"rake_angle", "normal_rake_angle"});
}

void outputs(Outputs& out, const ObliqueForces& forces)
{
    out.add("chip_flow_angle", forces.chipFlow, msg("Chip flow angle"), "η").headline();
    out.add("friction_coefficient", forces.frictionCoefficient, msg("Friction coefficient"), "μ").headline();
    out.add("effective_rake_angle", forces.effectiveRake, msg("Effective rake"), "γ_e").headline();
    out.add("resultant_force", forces.resultant, msg("Resultant"), "R");
    out.add("edge_force", forces.alongEdge, msg("Force along the edge"), "P_l");
    out.add("thrust_force", forces.thrust, msg("Thrust, square to the edge"), "P_m");
    out.add("normal_cutting_force", forces.normalCutting, msg("Cutting force, square to the edge"), "P_n");
    out.add("normal_force", forces.normal, msg("Normal force on the face"), "N");
    out.add("friction_force", forces.friction, msg("Friction force"), "F");
    out.add("normal_rake_angle", forces.normalRake, msg("Normal rake"), "γ_n");
    out.add("stabler_friction_coefficient", forces.stablerFriction, msg("Friction coefficient by Stabler’s rule"),
            "μ_S");
}

Text answer(const ObliqueCutJob& /*job*/, const ObliqueForces& forces)
{
    return msg("The chip flows %1 off square to the edge, with a friction coefficient of %2.", forces.chipFlow,
               forces.frictionCoefficient);
}

} // namespace

Calculator obliqueCalculator()
{
    return define<inputs, resolveOblique, outputs, answer, drawOblique>({
        .id = "mechanics.oblique",
        .title = msg("Oblique cutting"),
        .question = msg("The dynamometer gives three forces. What do the edge and the face feel?"),
        .source = msg("Chattopadhyay, Manufacturing Processes II, Lecture 9, Eq. 18 to 26"),
        .keywords = msg("oblique inclination chip flow Stabler effective rake three-component dynamometer"),
        .guidance = msg("An inclined edge sends the chip sideways, by about the inclination itself. Positive "
                        "inclination steers it away from the finished surface; negative steers it back but shields "
                        "the tip, which suits roughing."),
        .example = {{"cutting_force", 1400},
                    {"feed_force", 550},
                    {"radial_force", 230},
                    {"cutting_edge_angle", 45},
                    {"inclination_angle", 20},
                    {"rake_angle", 8}},
    });
}

} // namespace swarf
