#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/life_comparison.h"

namespace swarf {
namespace {

void inputs(Inputs& in, LifeComparisonJob& job)
{
    in.section(msg("A, on trial"));
    asTaylorExponent(in.required("exponent_a", job.a.exponent, msg("Exponent of A"), "n_a"));
    in.required("constant_a", job.a.constant, msg("Constant of A"), "C_a");
    in.section(msg("B, the standard"));
    asTaylorExponent(in.required("exponent_b", job.b.exponent, msg("Exponent of B"), "n_b"));
    in.required("constant_b", job.b.constant, msg("Constant of B"), "C_b");
    in.section(msg("Compare at"));
    in.add("tool_life", job.toolLife, msg("Tool life"), "T").help(usualLivesHelp());
    in.add("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
}

Choices contenders()
{
    return {{Contender::A, "a", notation("A")},
            {Contender::B, "b", notation("B")},
            {Contender::Equal, "equal", msg("neither")}};
}

void crossoverOutputs(Outputs& out, const TaylorCrossover& crossover)
{
    out.add("crossover_life", crossover.life, msg("Life at which the lines cross"), "T_x");
    out.add("crossover_speed", crossover.speed, msg("Speed at which they cross"), "v_x");
    out.choice("longer_life_above", crossover.longerAbove, msg("Lasts longer above that speed"), contenders());
}

void outputs(Outputs& out, const LifeComparison& result)
{
    out.add("speed_a", result.speedA, msg("Speed of A"), "v_a").headline();
    out.add("speed_b", result.speedB, msg("Speed of B"), "v_b").headline();
    out.add("machinability_index", result.index, msg("Machinability index"), "K").share().headline();
    out.choice("faster", result.faster, msg("Faster"), contenders());
    out.add("life_a", result.lifeA, msg("Life of A at the given speed"), "T_a");
    out.add("life_b", result.lifeB, msg("Life of B at the given speed"), "T_b");
    out.group<crossoverOutputs>(result.crossover);
}

Text answer(const LifeComparisonJob& job, const LifeComparison& result)
{
    return msg("For a life of %1, A cuts at %2, which is %3 of B’s %4.", job.toolLife, result.speedA,
               percent(result.index), result.speedB);
}

} // namespace

Calculator lifeComparisonCalculator()
{
    return define<inputs, compareLives, outputs, answer, drawLifeComparison>({
        .id = "life.compare",
        .title = msg("Two tools compared"),
        .question = msg("For the same life, which of two tools or work materials takes the higher speed?"),
        .source = inMehta(msg("§4.7.2, Examples 4.2 and 4.5")),
        .keywords = msg("compare tools grades materials machinability index rating crossover Taylor"),
        .guidance =
            msg("A greater C does not make the better tool. Lines of different slope cross, and the winner changes "
                "there: the greater n is ahead in short, fast cuts, the smaller n in long ones. So a "
                "machinability index means nothing without its tool life."),
        .example = {{"exponent_a", 0.33}, {"constant_a", 480}, {"exponent_b", 0.2}, {"constant_b", 330}},
    });
}

} // namespace swarf
