#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/optimum_rake.h"

namespace swarf {
namespace {

void inputs(Inputs& in, OptimumRakeJob& job)
{
    in.section(msg("Work"));
    in.choice("pair", job.pair, msg("Tool and work"),
              {{RakePair::Hss, "hss", msg("HSS on any work")},
               {RakePair::CarbideCastIron, "carbide_cast_iron", msg("Carbide on cast iron")},
               {RakePair::CarbideSteel, "carbide_steel", msg("Carbide on steel")}})
        .required();
    in.required("chip_ratio", job.chipRatio, msg("Chip ratio"), "r")
        .below(1)
        .when("pair", {"hss"})
        .help(msg("From a trial cut 0.5 mm thick, at 10 m/min with 10° of rake."));
    in.required("hardness", job.hardness, msg("Hardness"), "HB").when("pair", {"carbide_cast_iron"});
    in.required("tensile_strength", job.tensileStrength, msg("Tensile strength"), "R_m")
        .when("pair", {"carbide_steel"});
    in.add("interrupted", job.interrupted, msg("Interrupted cut")).when("pair", {"carbide_steel"});
}

void outputs(Outputs& out, const OptimumRake& result)
{
    out.add("rake_angle", result.rake, msg("Rake angle"), "γ").headline();
}

Text answer(const OptimumRakeJob& /*job*/, const OptimumRake& result)
{
    return msg("A rake of %1 gives the longest life.", result.rake);
}

} // namespace

Calculator optimumRakeCalculator()
{
    return define<inputs, optimumRake, outputs, answer, drawOptimumRake>({
        .id = "life.optimum_rake",
        .title = msg("Rake for the longest life"),
        .question = msg("With which rake does the edge last longest?"),
        .source = inMehta(msg("Eq. 4.21 to 4.23")),
        .keywords = msg("optimum best rake angle tool life negative rake carbide HSS"),
        .guidance =
            msg("More rake makes less heat, but leaves a thinner wedge to carry that heat and the force. The harder "
                "the work and the more brittle the tool, the lower the best rake, until it turns negative."),
        .example = {{"pair", "carbide_steel"}, {"tensile_strength", 620}},
    });
}

} // namespace swarf
