#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/tooling/thread/screw_thread_fields.h"
#include "diagram/tooling/thread/single_point_drawing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, SinglePointThreadJob& job)
{
    screwThreadInputs(in, job.thread);
    in.choice("relief", job.relief, msg("Clearance is ground on"),
              {{ThreadToolRelief::Form, "form", msg("The front, as on a form tool or insert")},
               {ThreadToolRelief::Flank, "flank", msg("Each flank")}})
        .advanced();
    in.add("shim_angle", job.shim, msg("Shim angle"), "λ")
        .range(-10, 30)
        .help(msg("Tilts the tool towards the helix, to even out the two clearances."));

    in.section(msg("Cut"));
    in.add("long_thread", job.longThread, msg("Long thread"))
        .when("surface", {"internal"})
        .help(msg("A long boring bar springs, and takes one more roughing pass."));
    in.add("rough_passes", job.roughPasses, msg("Roughing passes"), "i_r").range(1, 100).advanced();
    in.add("finishing_passes", job.finishingPasses, msg("Finishing passes"), "i_f").range(0, 50).advanced();
    in.choice("infeed", job.infeed, msg("Infeed"),
              {{ThreadInfeed::ReducedFirst, "reduced_first", msg("Equal chip areas, light first pass")},
               {ThreadInfeed::ConstantArea, "constant_area", msg("Equal chip areas")},
               {ThreadInfeed::Equal, "equal", msg("Equal depths")}})
        .estimate();
    in.add("length", job.length, msg("Length of thread"), "l");
    in.add("cutting_speed", job.speed.cuttingSpeed, msg("Cutting speed"), "v");
    in.add("spindle_speed", job.speed.spindleSpeed, msg("Spindle speed"), "n").help(msg("Run at exactly this speed."));
    in.atMostOneOf({"cutting_speed", "spindle_speed"});
    machineStepsInput(in, job.speed.steps);
    overrunInputs(in, job.overruns);
    idleInputs(in, job.idle);
}

void passColumns(Outputs& out, const ThreadingPass& pass)
{
    out.add("number", pass.number, msg("Pass"));
    out.choice("kind", pass.kind, msg("Kind"), toothDutyChoices());
    out.add("infeed", pass.infeed, msg("Infeed"));
    out.add("depth", pass.depth, msg("Depth so far"));
    out.add("diameter", pass.diameter, msg("Diameter at the tip"));
}

void outputs(Outputs& out, const SinglePointThread& tool)
{
    screwThreadOutputs(out, tool.thread);
    out.add("flank_clearance", tool.flankClearance, msg("Flank clearance"), "α_f");
    out.add("deviation_angle", tool.deviation, msg("Clearance that the helix takes"), "μ");
    out.add("leading_clearance", tool.leadingClearance, msg("Working clearance, leading flank"), "α_1");
    out.add("trailing_clearance", tool.trailingClearance, msg("Working clearance, trailing flank"), "α_2");
    out.add("suggested_shim_angle", tool.suggestedShim, msg("Shim angle that clears"), "λ");
    out.add("tool_profile_depth", tool.profileDepth, msg("Depth of the profile to grind"), "h_n");
    out.add("leading_half_angle", tool.leadingHalfAngle, msg("Half angle, leading flank"), "ε_1");
    out.add("trailing_half_angle", tool.trailingHalfAngle, msg("Half angle, trailing flank"), "ε_2");
    out.add("tool_profile_angle", tool.leadingHalfAngle + tool.trailingHalfAngle, msg("Angle of the profile to grind"))
        .headline();
    out.add("nose_radius", tool.noseRadius, msg("Nose radius"), "r");
    out.add("rough_passes", tool.roughPasses, msg("Roughing passes"), "i_r");
    out.add("finishing_passes", tool.finishingPasses, msg("Finishing passes"), "i_f");
    out.add("passes", tool.roughPasses + tool.finishingPasses, msg("Passes for each start"), "N").headline();
    out.group<speedOutputs>(tool.speeds);
    out.add("feed_rate", tool.feedRate, msg("Feed rate"), "F");
    out.add("travel", tool.travel, msg("Travel of a pass"), "L");
    timeOutputs(out, tool.machiningTime, tool.totalTime);
    out.table<passColumns>("pass_table", tool.passTable, msg("Passes"));
    limitCheckOutputs(out, tool.checks);
}

Text answer(const SinglePointThreadJob& /*job*/, const SinglePointThread& tool)
{
    const Angle point = tool.leadingHalfAngle + tool.trailingHalfAngle;
    const Text passes = tool.passTable.size() == 1 ? msg("one pass") : msg("%1 passes", tool.passTable.size());
    if (tool.speeds && tool.machiningTime)
        return msg("Grind the point to %1 and feed in %2 over %3 at %4; that is %5 of cutting.", point,
                   tool.thread.depth, passes, tool.speeds->spindle, *tool.machiningTime);
    return msg("Grind the point to %1 and feed in %2 over %3.", point, tool.thread.depth, passes);
}

} // namespace

Calculator singlePointThreadCalculator()
{
    return define<inputs, cutSinglePointThread, outputs, answer, drawSinglePointThread>({
        .id = "threading.single_point",
        .title = msg("Thread with a single-point tool"),
        .question = msg("What is the tool ground to, how deep is each pass, and how long does the thread take?"),
        .source = mehtaSections("§5.6.1"),
        .keywords = msg("screwcutting threading tool insert infeed passes metric trapezoidal acme helix shim lathe"),
        .guidance = msg("Run high-speed steel at 30–40 m/min and carbide at 120–150. The helix takes clearance from "
                        "the flank that faces the feed, so coarse and multi-start threads need the tool tilted. "
                        "Give a long coarse screw many passes, or it grows with the heat and loses its pitch."),
        .example = {{"diameter", 30}, {"length", 45}, {"cutting_speed", 30}},
    });
}

} // namespace swarf
