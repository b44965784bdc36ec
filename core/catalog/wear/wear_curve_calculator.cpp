#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "catalog/wear/wear_readings.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/wear_study.h"

namespace swarf {
namespace {

void pointColumns(Inputs& in, WearRow& row)
{
    in.add("time", row.time, msg("Time"), "t").atLeast(0);
    in.required("wear", row.wear, msg("Wear"), "h").atLeast(0);
    in.add("cutting_speed", row.speed, msg("Speed"), "v");
    in.add("excluded", row.excluded, msg("Out"));
    in.add("series", row.series, msg("Series"));
    in.add("cycles", row.cycles, msg("Cycles")).atLeast(0);
    in.oneOf({"time", "cycles"});
}

void inputs(Inputs& in, WearCurvesJob& job)
{
    constexpr std::size_t mostReadings = 100000;
    in.section(msg("Wear test"));
    in.table<pointColumns>("points", job.points, msg("Readings"))
        .required()
        .items(1, mostReadings)
        .help(msg("Type or paste time, wear and speed. Each speed, and each series, makes a curve of its own. A test "
                  "that counted cuts fills in the cycles in place of the time."));
    in.add("cycle_time", job.cycleTime, msg("Cutting time of a cycle")).advanced();
    in.add("shown_curve", job.shownCurve, msg("Curve whose stages are shaded")).advanced();
    in.section(msg("End of life"));
    wearLimitInputs(in, job.limit);
    in.add("stage_factor", job.stageFactor, msg("Steady stage factor"))
        .help(msg("Wear counts as steady up to this many times its typical rate."))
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

struct ShownCurve {
    WearCurve curve;
    bool inCycles = false;
};

void curveOutputs(Outputs& out, const ShownCurve& shown)
{
    const auto& [curve, inCycles] = shown;
    out.add("series", curve.series, msg("Series"));
    out.add("cutting_speed", curve.speed, msg("Cutting speed"), "v");
    out.add("tool_life", inCycles ? std::nullopt : curve.life, msg("Tool life"), "T").headline();
    out.add("cycle_life", inCycles && curve.life ? std::optional(curve.life->value()) : std::nullopt,
            msg("Life in cycles"))
        .headline();
    out.choice("outcome", curve.outcome, msg("The limit was"),
               {{WearOutcome::WornAtStart, "worn_at_start", msg("passed at the start")},
                {WearOutcome::Reached, "reached", msg("reached")},
                {WearOutcome::Extrapolated, "extrapolated", msg("not reached")},
                {WearOutcome::NoTrend, "no_trend", msg("not approached")}});
    out.add("extrapolated", curve.life ? std::optional(curve.outcome == WearOutcome::Extrapolated) : std::nullopt,
            msg("Extrapolated"));
    out.group<stageOutputs>(inCycles ? std::nullopt : curve.stages);
}

void taylorOutputs(Outputs& out, const MeasuredTaylor& taylor)
{
    taylorLineOutputs(out, taylor.line);
}

void outputs(Outputs& out, const WearCurves& result)
{
    out.add("wear_limit", result.limit, msg("Wear limit"), "h_L").headline();
    std::vector<ShownCurve> curves;
    for (const WearCurve& curve : result.curves)
        curves.push_back({curve, result.inCycles});
    out.group<curveOutputs>(curves.size() == 1 ? std::optional(curves.front()) : std::nullopt);
    out.group<taylorOutputs>(result.taylor);
    out.table<curveOutputs>("curves", curves, msg("Curves"));
}

Text answer(const WearCurvesJob& /*job*/, const WearCurves& result)
{
    if (result.taylor)
        return msg("At %1 of wear the curves give n = %2 and C = %3.", result.limit, result.taylor->line.exponent,
                   result.taylor->line.constant);
    if (result.curves.size() > 1)
        return msg("These curves cannot give Taylor’s n and C; the table has the life of each.");
    const WearCurve& curve = result.curves.front();
    if (!curve.life)
        return msg("These readings give no life for a limit of %1.", result.limit);
    const Text life = result.inCycles ? msg("%1 cycles", curve.life->value()) : textOf(*curve.life);
    return curve.outcome == WearOutcome::Reached
               ? msg("The edge reaches %1 of wear after %2.", result.limit, life)
               : msg("If the trend holds, the edge reaches %1 of wear after %2.", result.limit, life);
}

List exampleReadings()
{
    struct Run {
        double speed;
        double interval;
        std::vector<double> wear;
    };
    const Run runs[] = {{140, 6, {0.10, 0.135, 0.165, 0.20, 0.23, 0.26, 0.295, 0.33, 0.42, 0.56}},
                        {170, 3.5, {0.105, 0.145, 0.185, 0.22, 0.26, 0.30, 0.34, 0.44, 0.59}},
                        {200, 1.5, {0.10, 0.14, 0.18, 0.215, 0.255, 0.29, 0.335, 0.43, 0.57}},
                        {240, 0.8, {0.11, 0.155, 0.195, 0.24, 0.28, 0.325, 0.43, 0.60}}};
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

std::vector<Point> wearReadingPlaces(const Record& given)
{
    WearCurvesJob job;
    Inputs in;
    inputs(in, job);
    Working silent = Working::silent();
    in.read(given, silent);
    std::vector<Point> places;
    for (const WearRow& row : job.points)
        places.emplace_back(job.readingOf(row).time.value(), row.wear.value());
    return places;
}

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
