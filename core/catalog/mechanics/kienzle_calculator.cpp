#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/power_drawings.h"

namespace swarf {
namespace {

InputRule roughRatio(InputRule rule)
{
    return rule.range(0, 2)
        .when("operation", {"turning"})
        .estimate()
        .advanced()
        .help(msg("As a share of the cutting force."));
}

void inputs(Inputs& in, KienzleJob& job)
{
    edgeCutInputs(in, job.cut);
    kienzleLawInputs(in, job.law, kienzleMaterials());
    in.section(msg("Corrections"));
    in.add("rake_angle", job.rakeAngle, msg("Rake angle"), "γ").range(-30, 40);
    in.add("wear_factor", job.wearFactor, msg("Wear factor"), "K_w")
        .range(1, 2)
        .help(msg("1 for a sharp tool, 1.25 for a dull one."));
    in.add("reference_rake_angle", job.referenceRakeAngle, msg("Rake of the constants"), "γ_0")
        .range(0, 10)
        .advanced()
        .help(msg("The rake at which the constants were measured; German tables use 6° for steel."));
    in.add("rake_sensitivity", job.rakeSensitivity, msg("Change of force a degree"), "s")
        .range(0, 0.02)
        .advanced()
        .help(msg("0.01 takes 1 % off the force for each degree of rake; German tables use 0.015."));
    roughRatio(in.add("feed_force_ratio", job.feedForceRatio, msg("Feed force ratio"), "r_f"));
    roughRatio(in.add("radial_force_ratio", job.radialForceRatio, msg("Radial force ratio"), "r_r"));
    efficiencyInput(in, job.efficiency);
}

void arcOutputs(Outputs& out, const ToothArc& arc)
{
    out.add("feed_per_tooth", arc.feedPerTooth, msg("Feed per tooth"), "f_z");
    out.add("teeth_in_cut", arc.teethInCut, msg("Teeth in the cut"), "z_c");
}

void outputs(Outputs& out, const KienzleForces& result)
{
    out.add("cutting_force", result.cuttingForce, msg("Cutting force"), "F_c").headline();
    out.add("specific_cutting_force", result.specificForce, msg("Specific cutting force"), "k_c").headline();
    out.add("torque", result.torque, msg("Torque"), "M").headline();
    out.group<drivePowerOutputs>(result.power);
    out.add("feed_force", result.feedForce, msg("Feed force"), "F_f");
    out.add("radial_force", result.radialForce, msg("Radial force"), "F_r");
    out.add("thrust_force", result.thrustForce, msg("Thrust"), "F_t");
    out.add("tooth_force", result.toothForce, msg("Mean force on a tooth"), "F_z");
    out.add("peak_tooth_force", result.peakToothForce, msg("Peak force on a tooth"), "F_max");
    out.add("rake_factor", result.rakeFactor, msg("Rake factor"), "K_γ");
    out.add("uncut_thickness", result.section.thickness, msg("Uncut thickness"), "h");
    out.add("uncut_width", result.section.width, msg("Uncut width"), "b");
    out.add("removal_rate", result.section.removalRate, msg("Removal rate"), "Q");
    out.group<arcOutputs>(result.section.arc);
    knownSpeedOutputs(out, result.section.speeds);
}

Text answer(const KienzleJob& /*job*/, const KienzleForces& result)
{
    if (!result.power)
        return msg("The cut takes a force of %1.", result.cuttingForce);
    return msg("The cut takes a force of %1, and %2 from the motor.", result.cuttingForce, result.power->motor);
}

} // namespace

Calculator kienzleCalculator()
{
    return define<inputs, kienzleForces, outputs, answer, drawKienzle>({
        .id = "force.kienzle",
        .title = msg("Force and power of a cut"),
        .question = msg("How much force, torque and power should I expect from this cut?"),
        .source = msg("The law of Kienzle and Victor, with ISCAR’s constants for the VDI 3323 groups"),
        .keywords = msg("Kienzle kc kc1.1 specific cutting force torque power turning drilling milling"),
        .guidance = msg("A thin chip costs more force for each mm² than a thick one. So twice the depth doubles the "
                        "force, while twice the feed adds only about 70 %. Expect the real force within about 20 %."),
        .example = {{"operation", "turning"},
                    {"material", "medium_carbon_steel"},
                    {"feed", 0.35},
                    {"depth_of_cut", 2.5},
                    {"cutting_edge_angle", 75},
                    {"diameter", 60},
                    {"cutting_speed", 160}},
    });
}

} // namespace swarf
