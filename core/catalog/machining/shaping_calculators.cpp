#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "diagram/machining/stroke_drawings.h"

namespace swarf {
namespace {

void shapingInputs(Inputs& in, ShapingJob& job)
{
    in.section(msg("Work"));
    in.add("length", job.length, msg("Length"), "l").help(msg("Along the stroke."));
    in.add("width", job.width, msg("Width"), "B").help(msg("Along the feed."));

    in.section(msg("Machine"));
    in.choice("machine", job.machine, msg("Machine"),
              {{ShapingMachine::Shaper, "shaper", msg("Shaper")},
               {ShapingMachine::Planer, "planer", msg("Planer")},
               {ShapingMachine::Slotter, "slotter", msg("Slotter")}});
    in.add("stroke_length", job.strokeLength, msg("Length of the stroke"), "L_s")
        .help(msg("If empty, a fifth more than the work."));
    in.add("return_ratio", job.returnRatio, msg("Quick-return ratio"), "K")
        .help(msg("The time of the cutting stroke over that of the return."));

    in.section(msg("Cut"));
    passInputs(in, job.passes);
    in.add("feed", job.feed, msg("Feed"), "f").help(msg("For each double stroke."));
    in.add("cutting_speed", job.speed.cuttingSpeed, msg("Cutting speed"), "v")
        .help(msg("The mean over the cutting stroke."));
    in.add("stroke_rate", job.speed.spindleSpeed, msg("Double strokes"), "n");
    in.oneOf({"cutting_speed", "stroke_rate"});
    machineStepsInput(in, job.speed.steps);
    edgeAngleInput(in, job.cuttingEdgeAngle);
    overrunInputs(in, job.overruns);
    idleInputs(in, job.idle);
}

void shapingOutputs(Outputs& out, const Shaping& result)
{
    out.add("stroke_length", result.strokeLength, msg("Length of the stroke"), "L_s").headline();
    out.add("stroke_rate", result.strokeRate, msg("Double strokes"), "n").headline();
    out.add("cutting_speed", result.cuttingSpeed, msg("Mean cutting speed"), "v");
    out.add("return_speed", result.returnSpeed, msg("Return speed"), "v_r");
    out.add("feed_rate", result.feedRate, msg("Feed rate"), "F");
    passOutputs(out, result.passes);
    out.add("entry", result.entry, msg("Entry of the edge"), "l_e");
    out.add("travel", result.travel, msg("Travel across the work"), "L");
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("removal_rate", result.removalRate, msg("Mean removal rate"), "Q");
}

Text shapingAnswer(const ShapingJob& /*job*/, const Shaping& result)
{
    if (!result.machiningTime)
        return msg("Set a stroke of %1 at %2 double strokes a minute.", result.strokeLength, bare(result.strokeRate));
    return msg("Set a stroke of %1 at %2 double strokes a minute; with %3 that is %4.", result.strokeLength,
               bare(result.strokeRate), passesText(result.passes), *result.machiningTime);
}

void broachingInputs(Inputs& in, BroachStrokeJob& job)
{
    in.section(msg("Work"));
    in.required("length", job.length, msg("Length of the work"), "l");
    in.add("width_of_cut", job.widthOfCut, msg("Width of cut"), "B").help(msg("In a round hole, its circumference."));

    in.section(msg("Broach"));
    in.required("broach_length", job.broachLength, msg("Length of the toothed part"), "l_b");
    in.add("pitch", job.pitch, msg("Pitch of the teeth"), "p");
    in.add("rise_per_tooth", job.risePerTooth, msg("Rise per tooth"), "a");

    in.section(msg("Cut"));
    in.required("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
    in.add("return_speed", job.returnSpeed, msg("Return speed"), "v_r");
    overrunInputs(in, job.overruns);
}

void broachingOutputs(Outputs& out, const BroachStroke& result)
{
    out.add("travel", result.travel, msg("Stroke"), "L").headline();
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("removal_rate_per_tooth", result.removalRatePerTooth, msg("Removal rate of a tooth"), "Q_z");
    out.add("teeth_in_cut", result.teethInCut, msg("Mean teeth in cut"), "z_c");
    out.add("removal_rate", result.removalRate, msg("Removal rate"), "Q");
}

Text broachingAnswer(const BroachStrokeJob& job, const BroachStroke& result)
{
    if (!job.returnSpeed)
        return msg("The stroke is %1 long and takes %2.", result.travel, result.machiningTime);
    return msg("The stroke is %1 long and takes %2, or %3 with the return.", result.travel, result.machiningTime,
               result.totalTime);
}

} // namespace

Calculator shapingCalculator()
{
    return define<shapingInputs, shapeSurface, shapingOutputs, shapingAnswer, drawShaping>({
        .id = "shaping.surface",
        .title = msg("Shape, plane or slot a surface"),
        .question = msg("Which stroke and stroke rate do I set, and how long does the surface take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, Eq. 1.2 to 1.4 and §1.6"),
        .keywords = msg("shaper planer slotter shaping planing slotting ram stroke quick return time"),
        .guidance = msg("Each stroke begins with a blow, so give the tool 5° to 10° less rake and a larger nose than "
                        "for turning. A goose neck lets the tip spring away from the work, not into it."),
        .example = {{"length", 250},
                    {"width", 120},
                    {"allowance", 4},
                    {"depth_of_cut", 2},
                    {"feed", 0.5},
                    {"cutting_speed", 18}},
    });
}

Calculator broachStrokeCalculator()
{
    return define<broachingInputs, timeBroachStroke, broachingOutputs, broachingAnswer, drawBroachStroke>({
        .id = "shaping.broaching",
        .title = msg("Time a broaching stroke"),
        .question = msg("How far must the broach travel, and how long does that take?"),
        .source = msg("Fundamentals of Machining (lecture slides), Table 20-1"),
        .keywords = msg("broach broaching stroke time keyway spline pull"),
        .guidance = msg("The feed is built into the teeth, so one stroke roughs and finishes. Check that the machine’s "
                        "stroke is long enough."),
        .example = {{"length", 50},
                    {"broach_length", 420},
                    {"cutting_speed", 5},
                    {"return_speed", 15},
                    {"rise_per_tooth", 0.05},
                    {"width_of_cut", 12},
                    {"pitch", 12}},
    });
}

} // namespace swarf
