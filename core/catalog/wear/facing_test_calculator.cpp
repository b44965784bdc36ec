#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/quick_life_tests.h"

namespace swarf {
namespace {

void runColumns(Inputs& in, FacingRun& run)
{
    in.required("spindle_speed", run.spindleSpeed, msg("Spindle speed"), "N");
    in.required("failure_diameter", run.failureDiameter, msg("Failed at diameter"), "D");
}

void inputs(Inputs& in, FacingTestJob& job)
{
    in.section(msg("Measured"));
    in.table<runColumns>("tests", job.tests, msg("Tests")).required();
    in.add("bore_diameter", job.bore, msg("Bore of the disc"), "D_0");
    in.add("feed", job.feed, msg("Feed"), "f").help(msg("Needed for the constant."));
    asTaylorExponent(in.add("taylor_exponent", job.exponent, msg("Taylor exponent, if known"), "n"));
    in.section(msg("Predict"));
    in.add("spindle_speed", job.spindleSpeed, msg("Spindle speed"), "N");
}

void outputs(Outputs& out, const FacingTest& result)
{
    out.add("taylor_exponent", result.exponent, msg("Taylor exponent"), "n").headline();
    out.add("taylor_constant", result.constant, msg("Taylor constant"), "C").headline();
    out.add("failure_diameter", result.failureDiameter, msg("Will fail at diameter"), "D").headline();
    out.add("failure_speeds", result.failureSpeeds, msg("Cutting speeds at failure"));
}

Text answer(const FacingTestJob& job, const FacingTest& result)
{
    const Text law = result.constant ? msg("n = %1 and C = %2", result.exponent, *result.constant)
                                     : notation("n = %1", result.exponent);
    if (!result.failureDiameter)
        return msg("The tests give %1.", law);
    return msg("With %1, an edge at %2 fails at a diameter of %3.", law, *job.spindleSpeed, *result.failureDiameter);
}

} // namespace

Calculator facingTestCalculator()
{
    return define<inputs, evaluateFacingTest, outputs, answer, drawFacingTest>({
        .id = "life.facing_test",
        .title = msg("Quick facing test"),
        .question = msg("Which Taylor constants do a few facing cuts to failure give?"),
        .source = inMehta(msg("Eq. 4.11 to 4.17")),
        .keywords = msg("accelerated short life test facing disc failure diameter Taylor"),
        .guidance =
            msg("Face a disc of 300 to 350 mm outwards, 2 mm deep at 0.3 mm/rev, until the edge fails. The speed "
                "climbs with the radius, so nearly all the wear comes in the last few turns and one cut makes a "
                "whole test. Set the spindle speeds at least eightfold apart."),
        .example = {{"tests", List{Record{{"spindle_speed", 125}, {"failure_diameter", 300}},
                                   Record{{"spindle_speed", 1120}, {"failure_diameter", 68}}}},
                    {"bore_diameter", 25},
                    {"feed", 0.3},
                    {"spindle_speed", 315}},
    });
}

} // namespace swarf
