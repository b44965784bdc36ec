#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/quick_life_tests.h"

namespace swarf {
namespace {

void cutColumns(Inputs& in, VariableSpeedCut& cut)
{
    in.required("cutting_speed", cut.speed, msg("Cutting speed"), "v");
    in.required("time", cut.time, msg("Time"), "Δt");
    in.required("wear_increase", cut.wearIncrease, msg("Wear added"), "Δh");
}

void inputs(Inputs& in, VariableSpeedJob& job)
{
    in.section(msg("Measured"));
    in.table<cutColumns>("cuts", job.cuts, msg("Cuts")).required().items(2, 10000);
    in.add("initial_wear", job.initialWear, msg("Wear after running in"), "h_0");
    in.add("wear_limit", job.wearLimit, msg("Wear limit"), "h_L")
        .help(msg("If empty, the last cut is taken to end the edge’s life."));
}

void outputs(Outputs& out, const VariableSpeedTest& result)
{
    taylorLineOutputs(out, result.line);
    out.add("wear_rates", result.wearRates, msg("Rates of wear"), "w");
    out.add("equivalent_wear_rate", result.equivalentRate, msg("Equivalent rate of wear"), "w_e");
    out.add("equivalent_speed", result.equivalentSpeed, msg("Equivalent speed"), "v_e");
    out.add("equivalent_life", result.equivalentLife, msg("Equivalent life"), "T_e");
}

Text answer(const VariableSpeedJob& /*job*/, const VariableSpeedTest& result)
{
    return msg("The cuts give n = %1 and C = %2: at a steady %3 the edge would last %4.", result.line.exponent,
               result.line.constant, result.equivalentSpeed, result.equivalentLife);
}

Value cut(double speed, double time, double wear)
{
    return Record{{"cutting_speed", speed}, {"time", time}, {"wear_increase", wear}};
}

} // namespace

Calculator variableSpeedCalculator()
{
    return define<inputs, evaluateVariableSpeedTest, outputs, answer, drawVariableSpeedTest>({
        .id = "life.variable_speed_test",
        .title = msg("Quick test with one edge"),
        .question = msg("Which Taylor constants does one edge give, run at several speeds in turn?"),
        .source = inMehta(msg("§4.5.2")),
        .keywords = msg("accelerated short life test variable speed wear rate equivalent speed Taylor"),
        .guidance =
            msg("In the steady stage the rate of wear is inversely as the life, so one edge can stand for several. "
                "Run it in first and stop before it starts to fail: outside that stage the slopes mislead."),
        .example = {{"cuts", List{cut(120, 15, 0.035), cut(150, 8, 0.048), cut(185, 4, 0.052), cut(220, 2, 0.056)}},
                    {"initial_wear", 0.08},
                    {"wear_limit", 0.3}},
    });
}

} // namespace swarf
