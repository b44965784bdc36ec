#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/life_fit.h"

namespace swarf {
namespace {

void cutInputs(Inputs& in, LifeTest& cut)
{
    in.add("cutting_speed", cut.cuttingSpeed, msg("Cutting speed"), "v");
    in.add("spindle_speed", cut.spindleSpeed, msg("Spindle speed"), "N");
    in.add("tool_life", cut.toolLife, msg("Tool life"), "T");
    in.add("feed", cut.feed, msg("Feed"), "f");
    in.add("depth_of_cut", cut.depthOfCut, msg("Depth of cut"), "t");
}

void testColumns(Inputs& in, LifeTest& test)
{
    cutInputs(in, test);
    in.add("pieces", test.pieces, msg("Pieces an edge"), "Q");
    in.oneOf({"cutting_speed", "spindle_speed"});
    in.oneOf({"tool_life", "pieces"});
}

void inputs(Inputs& in, LifeFitJob& job)
{
    in.section(msg("Measured"));
    in.table<testColumns>("tests", job.tests, msg("Tests"))
        .required()
        .items(2, 10000)
        .help(msg("Each needs a cutting or spindle speed, and a life or a count of pieces."));
    in.add("confidence", job.confidence, msg("Confidence")).share().atLeast(0.5).below(1).advanced();
    in.add("diameter", job.diameter, msg("Diameter"), "D").help(msg("Relates spindle speeds to cutting speeds."));
    in.add("length", job.length, msg("Length cut on a piece"), "L")
        .help(msg("With the diameter and feed, it turns pieces into minutes."));
    in.section(msg("Predict from one speed or life"));
    cutInputs(in, job.asked);
}

void predictionOutputs(Outputs& out, const LifePrediction& point)
{
    out.add("tool_life", point.toolLife, msg("Tool life"), "T").headline();
    out.add("tool_life_low", point.shortest, msg("One new edge lasts at least"));
    out.add("tool_life_high", point.longest, msg("One new edge lasts at most"));
    out.add("pieces", point.pieces, msg("Pieces an edge"), "Q");
    out.add("cutting_speed", point.cuttingSpeed, msg("Cutting speed"), "v");
    out.add("spindle_speed", point.spindleSpeed, msg("Spindle speed"), "N");
}

void outputs(Outputs& out, const LifeFit& result)
{
    out.add("taylor_exponent", result.exponent, msg("Taylor exponent"), "n").headline();
    out.add("taylor_constant", result.constant, msg("Taylor constant"), "C").headline();
    out.add("feed_exponent", result.feedExponent, msg("Feed exponent"), "y");
    out.add("depth_exponent", result.depthExponent, msg("Depth exponent"), "x");
    out.add("exponent_low", result.exponentLow, msg("Least likely exponent"), "n_1");
    out.add("exponent_high", result.exponentHigh, msg("Greatest likely exponent"), "n_2");
    out.add("r_squared", result.rSquared, msg("Share of the scatter explained"), "R²");
    out.group<predictionOutputs>(result.prediction);
}

Text answer(const LifeFitJob& job, const LifeFit& result)
{
    const Text law = result.constant ? msg("n = %1 and C = %2", result.exponent, *result.constant)
                                     : notation("n = %1", result.exponent);
    if (!result.prediction)
        return msg("The tests give %1.", law);
    const LifePrediction& point = *result.prediction;
    const Text speed =
        point.cuttingSpeed && !job.asked.spindleSpeed ? textOf(*point.cuttingSpeed) : textOf(*point.spindleSpeed);
    if (!point.toolLife)
        return msg("The tests give %1; at %2 an edge makes %3 pieces.", law, speed, *point.pieces);
    return msg("The tests give %1; at %2 an edge lasts %3.", law, speed, *point.toolLife);
}

Value test(double speed, double life)
{
    return Record{{"cutting_speed", speed}, {"tool_life", life}};
}

} // namespace

Calculator lifeFitCalculator()
{
    return define<inputs, fitToolLife, outputs, answer, drawLifeFit>({
        .id = "life.fit",
        .title = msg("Taylor constants from tests"),
        .question = msg("Which n and C do my life tests give, how firmly, and what follows from them?"),
        .source = inMehta(msg("§4.4 and 4.5")),
        .keywords = msg("Taylor exponent constant fit regression life tests confidence prediction pieces"),
        .guidance =
            msg("Two tests always fit perfectly and prove nothing; the band appears with the third. It is narrowest "
                "among the tested speeds and flares outside them. A wider range of speed firms up n more than "
                "further tests in the middle do."),
        .example = {{"tests", List{test(110, 88), test(135, 33), test(160, 20.5), test(190, 8.2), test(220, 5.4)}},
                    {"cutting_speed", 145}},
    });
}

} // namespace swarf
