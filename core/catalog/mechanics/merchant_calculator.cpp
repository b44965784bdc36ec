#include "catalog/define.h"
#include "catalog/mechanics/chip_fields.h"
#include "diagram/mechanics/merchant_drawing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, MerchantJob& job)
{
    in.section(msg("Measured forces"));
    in.add("cutting_force", job.cuttingForce, msg("Cutting force"), "F_c");
    in.add("normal_force", job.normalForce, msg("Normal force on the face"), "N");
    in.oneOf({"cutting_force", "normal_force"});
    in.add("thrust_force", job.thrustForce, msg("Thrust"), "F_t")
        .anySign()
        .help(msg("Square to the cut surface; negative when the tool is pulled into the work."));
    in.add("feed_force", job.feedForce, msg("Feed force"), "F_f").anySign();
    in.add("friction_force", job.frictionForce, msg("Friction force"), "F").anySign();
    faceFrictionInputs(in, job.friction);
    in.atMostOneOf({"thrust_force", "feed_force", "friction_force", "friction_coefficient", "friction_angle"});
    in.add("radial_force", job.radialForce, msg("Radial force"), "F_r")
        .anySign()
        .advanced()
        .help(msg("Alone, or with the feed force, in place of the thrust."));
    chipDataInputs(in, job.chip);
}

void outputs(Outputs& out, const MerchantCircle& circle)
{
    merchantCircleOutputs(out, circle);
    chipStateOutputs(out, circle.chip);
    markHeadlines(out, {"resultant_force", "friction_coefficient", "shear_angle", "shear_stress", "power"});
}

Text answer(const MerchantJob& /*job*/, const MerchantCircle& circle)
{
    if (!circle.shear)
        return msg("The resultant is %1, and the friction coefficient on the face %2.", circle.resultant,
                   circle.frictionCoefficient);
    return msg("The resultant is %1; friction, with a coefficient of %2, takes %3 of the energy.", circle.resultant,
               circle.frictionCoefficient, percent(circle.shear->frictionShare));
}

} // namespace

Calculator merchantCalculator()
{
    return define<inputs, resolveMerchant, outputs, answer, drawMerchant>({
        .id = "mechanics.merchant",
        .title = msg("Merchant’s circle"),
        .question = msg("From two measured forces, what acts on the face and on the shear plane?"),
        .source = msg("Mehta, §3.2, Eq. 3.1 to 3.21"),
        .keywords = msg("Merchant circle orthogonal cutting dynamometer friction shear force stress energy thrust"),
        .guidance = msg("There is one force between tool and chip, split three ways, so all three right angles lie on "
                        "one circle. Once the rake is larger than the friction angle, the thrust turns negative and "
                        "the tool is pulled into the work."),
        .example = {{"cutting_force", 1500},
                    {"thrust_force", 650},
                    {"rake_angle", 10},
                    {"uncut_thickness", 0.25},
                    {"width_of_cut", 3},
                    {"cutting_speed", 120},
                    {"chip_thickness", 0.52}},
    });
}

} // namespace swarf
