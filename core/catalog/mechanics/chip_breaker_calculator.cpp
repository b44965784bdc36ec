#include "catalog/define.h"
#include "catalog/mechanics/chip_fields.h"
#include "diagram/mechanics/chip_drawings.h"

namespace swarf {
namespace {

InputRule forObstacle(InputRule rule)
{
    return rule.when("scheme", {"step", "clamped"});
}

void inputs(Inputs& in, ChipBreakerJob& job)
{
    in.section(msg("Breaker"));
    in.choice("scheme", job.scheme, msg("Kind of breaker"),
              {{BreakerScheme::Step, "step", msg("Ground step")},
               {BreakerScheme::Clamped, "clamped", msg("Clamped plate")},
               {BreakerScheme::Groove, "groove", msg("Groove")}});
    forObstacle(in.required("breaker_height", job.height, msg("Height"), "H"));
    forObstacle(in.add("breaker_distance", job.distance, msg("Distance from the edge"), "L"))
        .help(msg("To the top corner of the breaker."));
    forObstacle(in.add("curl_radius", job.curlRadius, msg("Curl radius wanted"), "r"));
    in.oneOf({"breaker_distance", "curl_radius"});
    in.add("breaker_angle", job.angle, msg("Slope of the plate"), "σ")
        .range(10, 90)
        .when("scheme", {"clamped"})
        .estimate();
    chipDataInputs(in, job.chip);
    in.add("contact_length", job.contactLength, msg("Contact length"), "C")
        .help(msg("As seen on a used face. Left empty, it is estimated from the chip."));
    in.choice("contact_rule", job.contactRule, msg("Estimate contact from"),
              {{ContactRule::ChipThickness, "chip_thickness", msg("The chip’s thickness")},
               {ContactRule::Strain, "strain", msg("The sticking length")}})
        .advanced();
    in.add("contact_factor", job.contactFactor, msg("Contact over chip thickness"), "K")
        .when("contact_rule", {"chip_thickness"})
        .advanced()
        .help(msg("About 1 for steel."));
    in.add("removal_rate", job.removalRate, msg("Removal rate"), "Q")
        .advanced()
        .help(msg("Give it to see how fast the chips fill a bin."));
}

void obstacleOutputs(Outputs& out, const BreakerObstacle& obstacle)
{
    out.add("curl_radius", obstacle.curlRadius, msg("Curl radius"), "r").headline();
    out.add("breaker_distance", obstacle.distance, msg("Distance of the breaker"), "L").headline();
}

void grooveOutputs(Outputs& out, const BreakerGroove& groove)
{
    out.add("land_min", groove.landMin, msg("Narrowest land"), "l_min").headline();
    out.add("land_max", groove.landMax, msg("Widest land"), "l_max").headline();
    out.add("groove_depth", groove.depth, msg("Depth of the groove"));
    out.add("groove_width_min", groove.widthMin, msg("Narrowest groove"));
    out.add("groove_width_max", groove.widthMax, msg("Widest groove"));
    out.add("curl_radius_min", groove.radiusMin, msg("Least radius of the groove"));
    out.add("curl_radius_max", groove.radiusMax, msg("Greatest radius of the groove"));
    out.add("groove_length_min", groove.lengthMin, msg("Shortest groove"), "L_min");
    out.add("groove_length_max", groove.lengthMax, msg("Longest groove"), "L_max");
}

void bulkOutputs(Outputs& out, const ChipBulk& bulk)
{
    out.add("bulk_rate_long", bulk.ribbons, msg("Bin filled by long chips"), "Q_l");
    out.add("bulk_rate_wound", bulk.wound, msg("Bin filled by wound chips"), "Q_w");
    out.add("bulk_rate_broken", bulk.broken, msg("Bin filled by broken chips"), "Q_b");
}

void outputs(Outputs& out, const ChipBreaker& result)
{
    out.group<obstacleOutputs>(result.obstacle);
    out.group<grooveOutputs>(result.groove);
    out.add("contact_length", result.contactLength, msg("Contact length"), "C").headline();
    out.group<bulkOutputs>(result.bulk);
    chipStateOutputs(out, result.chip);
}

Text answer(const ChipBreakerJob& /*job*/, const ChipBreaker& result)
{
    if (const auto& obstacle = result.obstacle)
        return msg("A breaker %1 from the edge curls the chip to a radius of %2.", obstacle->distance,
                   obstacle->curlRadius);
    const BreakerGroove groove = result.groove.value_or(BreakerGroove());
    return msg("Grind a groove %1 deep behind a land of at most %2.", groove.depth, groove.landMax);
}

} // namespace

Calculator chipBreakerCalculator()
{
    return define<inputs, placeChipBreaker, outputs, answer, drawChipBreaker>({
        .id = "chip.breaker",
        .title = msg("Breaking the chip"),
        .question = msg("How far back does the chip breaker go, and what curl does it give?"),
        .source = msg("Mehta, §2.5.2, Eq. 2.44 and 2.45"),
        .keywords = msg("chip breaker step groove clamped curl radius swarf stringy bird’s nest"),
        .guidance = msg("The curl grows with the square of the gap between the contact and the step, so a small move "
                        "makes a large difference. Set too close, the step loads the tool; too far back, the chip "
                        "misses it. If chips will not break, add feed before you think of slowing down."),
        .example = {{"scheme", "step"},
                    {"breaker_height", 0.8},
                    {"breaker_distance", 3},
                    {"rake_angle", 10},
                    {"feed", 0.3},
                    {"chip_thickness", 0.75}},
    });
}

} // namespace swarf
