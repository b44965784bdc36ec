#include "catalog/define.h"
#include "catalog/mechanics/chip_fields.h"
#include "diagram/mechanics/merchant_drawing.h"

namespace swarf {
namespace {

Choices theoryChoices()
{
    Choices choices;
    for (const char* name :
         {"ernst_merchant", "merchant", "lee_shaffer", "stabler", "zorev", "zorev_constant", "kronenberg", "linear"}) {
        const auto theory = static_cast<ShearTheory>(choices.size());
        choices.emplace_back(theory, name, nameOf(theory));
    }
    return choices;
}

void inputs(Inputs& in, ForcePredictionJob& job)
{
    in.section(msg("Material"));
    in.choice("theory", job.theory, msg("Theory"), theoryChoices());
    in.add("shear_stress", job.shearStress, msg("Shear stress"), "τ")
        .help(msg("On the shear plane while cutting. Without it there are angles but no forces."));
    faceFrictionInputs(in, job.friction);
    chipDataInputs(in, job.chip);

    TheoryConstants& constants = job.constants;
    in.section(msg("Constants of the theories"));
    in.add("machining_constant", constants.machiningConstant, msg("Merchant’s constant"), "C")
        .range(45, 90)
        .advanced()
        .help(msg("From 70° for low-carbon steel to 80° for stainless steel."));
    in.add("surface_angle", constants.surfaceAngle, msg("Zorev’s surface angle"), "ψ")
        .range(0, 45)
        .estimate()
        .advanced()
        .help(msg("The slope of the work’s surface where it turns into the chip."));
    in.choice("steel_class", constants.steel, msg("Steel, for Zorev’s constant"),
              {{ZorevSteel::LowCarbon, "low_carbon", msg("Up to 0.15 % carbon")},
               {ZorevSteel::MediumCarbon, "medium_carbon", msg("Medium carbon or low alloy")},
               {ZorevSteel::HighAlloy, "high_alloy", msg("High alloy")}})
        .advanced();
    in.add("intercept", constants.intercept, msg("Intercept of your own line"), "C_1").atMost(90).advanced();
    in.add("slope", constants.slope, msg("Slope of your own line"), "C_2").atMost(2).advanced();
}

void outcomeColumns(Outputs& out, const TheoryOutcome& outcome)
{
    out.add("shear_angle", outcome.shearAngle, msg("Shear angle"), "φ");
    out.add("friction_angle", outcome.frictionAngle, msg("Friction angle"), "θ");
    out.add("chip_reduction", outcome.chipReduction, msg("Chip reduction"), "ξ");
    out.add("cutting_force", outcome.cutting, msg("Cutting force"), "F_c");
    out.add("thrust_force", outcome.thrust, msg("Thrust"), "F_t");
}

void theoryColumns(Outputs& out, const TheoryRow& row)
{
    out.choice("theory", row.theory, msg("Theory"), theoryChoices());
    out.add("valid", row.outcome.has_value(), msg("Can cut"));
    out.group<outcomeColumns>(row.outcome);
}

void outputs(Outputs& out, const ForcePrediction& result)
{
    out.table<theoryColumns>("theories", result.theories, msg("The theories compared"));
    out.group<merchantCircleOutputs>(result.circle);
    chipStateOutputs(out, result.chip);
    out.add("friction_angle", result.frictionAngle, msg("Friction angle"), "θ");
    out.add("friction_coefficient", tan(result.frictionAngle), msg("Friction coefficient"), "μ");
    out.add("machining_constant", result.machiningConstant, msg("Machining constant"), "C");
    markHeadlines(out, {"cutting_force", "thrust_force", "shear_angle", "friction_angle"});
}

Text answer(const ForcePredictionJob& job, const ForcePrediction& result)
{
    const Text basis = result.measured ? msg("As measured") : msg("By %1", nameOf(job.theory));
    const Angle shear = result.chip.shear.value_or(ChipShear()).angle;
    if (!result.circle)
        return msg("%1, the shear angle is %2 and the friction angle %3.", basis, shear, result.frictionAngle);
    return msg("%1, the shear angle is %2, the cutting force %3 and the thrust %4.", basis, shear,
               result.circle->cutting, result.circle->thrust);
}

} // namespace

Calculator forcePredictionCalculator()
{
    return define<inputs, predictForces, outputs, answer, drawPrediction>({
        .id = "mechanics.predict",
        .title = msg("Shear-angle theories"),
        .question = msg("Before any test, which forces does each theory predict?"),
        .source = msg("Mehta, §3.3, Eq. 3.24 to 3.50 and Table 3.1"),
        .keywords = msg("Ernst Merchant Lee Shaffer Stabler Zorev Kronenberg Armarego shear angle predict force"),
        .guidance = msg("Every theory says that less friction and more rake steepen the shear plane. They differ by "
                        "ten degrees or more on how far, and the forces differ with them. Add a measured chip to see "
                        "which comes nearest for your material."),
        .example = {{"shear_stress", 600},
                    {"friction_coefficient", 0.65},
                    {"rake_angle", 10},
                    {"uncut_thickness", 0.25},
                    {"width_of_cut", 3}},
    });
}

} // namespace swarf
