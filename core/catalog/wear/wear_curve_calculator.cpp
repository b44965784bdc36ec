#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/wear_curve.h"

namespace swarf {
namespace {

void pointColumns(Inputs& in, WearReading& reading)
{
    wearReadingColumns(in, reading);
    in.add("cutting_speed", reading.speed, msg("Cutting speed"), "v");
}

void inputs(Inputs& in, WearCurvesJob& job)
{
    constexpr std::size_t mostReadings = 100000;
    in.section(msg("Readings"));
    in.table<pointColumns>("points", job.points, msg("Readings"))
        .required()
        .items(1, mostReadings)
        .help(msg("With a speed in every row, each speed makes a curve of its own."));
    in.section(msg("End of life"));
    wearLimitInputs(in, job.limit);
    in.add("stage_factor", job.stageFactor, msg("Steady up to this times the typical rate"))
        .above(1)
        .estimate()
        .advanced();
}

void runInOutputs(Outputs& out, const WearReading& point)
{
    out.add("run_in_time", point.time, msg("End of run-in, A"), "t_A");
    out.add("run_in_wear", point.wear, msg("Wear at A"), "h_A");
}

void failureOutputs(Outputs& out, const WearReading& point)
{
    out.add("failure_time", point.time, msg("Start of failure, B"), "t_B");
    out.add("failure_wear", point.wear, msg("Wear at B"), "h_B");
}

void stageOutputs(Outputs& out, const WearStages& stages)
{
    out.choice("shape", stages.shape, msg("Stages"),
               {{WearShape::ThreeStage, "three_stage", msg("all three")},
                {WearShape::NoRunIn, "no_run_in", msg("no run-in")},
                {WearShape::NoFailure, "no_failure", msg("no failure yet")},
                {WearShape::SteadyOnly, "steady_only", msg("steady only")}});
    out.add("steady_wear_rate", stages.steadyRate, msg("Steady rate of wear"), "w");
    out.add("steady_intercept", stages.steadyIntercept, msg("Steady line at time 0"), "h_0");
    out.group<runInOutputs>(stages.hasRunIn() ? std::optional(stages.steadyStart) : std::nullopt);
    out.group<failureOutputs>(stages.hasFailure() ? std::optional(stages.steadyEnd) : std::nullopt);
}

void curveOutputs(Outputs& out, const WearCurve& curve)
{
    out.add("cutting_speed", curve.speed, msg("Cutting speed"), "v");
    out.add("tool_life", curve.life, msg("Tool life"), "T").headline();
    out.choice("outcome", curve.outcome, msg("The limit was"),
               {{WearOutcome::WornAtStart, "worn_at_start", msg("passed at the start")},
                {WearOutcome::Reached, "reached", msg("reached")},
                {WearOutcome::Extrapolated, "extrapolated", msg("not reached")},
                {WearOutcome::NoTrend, "no_trend", msg("not approached")}});
    out.add("extrapolated", curve.life ? std::optional(curve.outcome == WearOutcome::Extrapolated) : std::nullopt,
            msg("Extrapolated"));
    out.group<stageOutputs>(curve.stages);
}

void taylorOutputs(Outputs& out, const MeasuredTaylor& taylor)
{
    taylorLineOutputs(out, taylor.line);
}

void outputs(Outputs& out, const WearCurves& result)
{
    out.add("wear_limit", result.limit, msg("Wear limit"), "h_L").headline();
    out.group<curveOutputs>(result.curves.size() == 1 ? std::optional(result.curves.front()) : std::nullopt);
    out.group<taylorOutputs>(result.taylor);
    out.table<curveOutputs>("curves", result.curves, msg("Curves"));
}

Text answer(const WearCurvesJob& /*job*/, const WearCurves& result)
{
    if (result.taylor)
        return msg("At %1 of wear the curves give n = %2 and C = %3.", result.limit, result.taylor->line.exponent,
                   result.taylor->line.constant);
    if (result.curves.size() > 1)
        return msg("These curves give no Taylor line; the table has the life of each.");
    const WearCurve& curve = result.curves.front();
    if (!curve.life)
        return msg("These readings give no life for a limit of %1.", result.limit);
    return curve.outcome == WearOutcome::Reached
               ? msg("The edge reaches %1 of wear after %2.", result.limit, *curve.life)
               : msg("If the trend holds, the edge reaches %1 of wear after %2.", result.limit, *curve.life);
}

List exampleReadings()
{
    struct Run {
        double speed;
        double interval;
        std::vector<double> wear;
    };
    const Run runs[] = {{140, 6, {0.10, 0.135, 0.165, 0.20, 0.23, 0.26, 0.295, 0.33, 0.42, 0.56}},
                        {170, 3, {0.105, 0.145, 0.185, 0.22, 0.26, 0.30, 0.34, 0.44, 0.59}},
                        {200, 1.5, {0.10, 0.14, 0.18, 0.215, 0.255, 0.29, 0.335, 0.43, 0.57}},
                        {240, 0.75, {0.11, 0.155, 0.195, 0.24, 0.28, 0.325, 0.43, 0.60}}};
    List readings;
    for (const Run& run : runs) {
        double time = 0;
        for (const double wear : run.wear) {
            time += run.interval;
            readings.emplace_back(Record{{"time", time}, {"wear", wear}, {"cutting_speed", run.speed}});
        }
    }
    return readings;
}

} // namespace

Calculator wearCurveCalculator()
{
    return define<inputs, wearCurves, outputs, answer, drawWearCurves>({
        .id = "wear.curve",
        .title = msg("Wear curves"),
        .question = msg("Which stages, lives and Taylor line do my wear readings show?"),
        .source = inMehta(msg("§4.3 to 4.5")),
        .keywords = msg("flank wear land VB curve readings run-in steady failure tool life test Taylor criterion"),
        .guidance =
            msg("A new edge wears fast until its roughness is gone (I), then at an even rate (II), then runs away "
                "(III). A good limit lies just before B, so that the steady stage fills most of the life. Move "
                "the limit: every life changes, and C with them, but n hardly does."),
        .example = {{"points", exampleReadings()}},
    });
}

} // namespace swarf
