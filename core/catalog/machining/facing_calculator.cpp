#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "diagram/machining/lathe_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, FacingJob& job)
{
    in.section(msg("Work"));
    in.choice("operation", job.operation, msg("Operation"),
              {{FacingOperation::Facing, "facing", msg("Facing")},
               {FacingOperation::Parting, "parting", msg("Parting off")},
               {FacingOperation::Grooving, "grooving", msg("Grooving")}});
    in.required("diameter", job.diameter, msg("Diameter"), "D");
    in.add("inner_diameter", job.innerDiameter, msg("Inner diameter"), "d")
        .help(msg("Of the bore, or at the root of the groove."));
    in.add("groove_width", job.grooveWidth, msg("Groove width"), "w").when("operation", {"grooving"});
    passInputs(in, job.layer);
    in.rule("allowance").when("operation", {"facing"});
    in.rule("depth_of_cut").when("operation", {"facing"});

    in.section(msg("Cut"));
    in.add("width_of_cut", job.bladeWidth, msg("Blade width"), "b").when("operation", {"parting", "grooving"});
    edgeAngleInput(in, job.cuttingEdgeAngle);
    in.required("feed", job.feed, msg("Feed"), "f");
    speedInputs(in, job.speed);
    in.choice("speed_mode", job.speedMode, msg("Speed control"),
              {{SpeedMode::Fixed, "fixed", msg("Fixed spindle speed")},
               {SpeedMode::ConstantSurface, "constant_surface", msg("Constant surface speed")}})
        .advanced();
    in.add("max_spindle_speed", job.maxSpindleSpeed, msg("Highest spindle speed"), "n_max")
        .when("speed_mode", {"constant_surface"});
    overrunInputs(in, job.overruns);
    in.rule("overtravel").when("operation", {"facing", "parting"});
    idleInputs(in, job.idle);
}

void outputs(Outputs& out, const Facing& result)
{
    speedOutputs(out, result.speeds);
    out.add("feed_rate", result.feedRate, msg("Feed rate"), "F").headline();
    passOutputs(out, result.passes);
    out.add("entry", result.entry, msg("Entry of the edge"), "l_e");
    out.add("travel", result.travel, msg("Travel of a pass"), "L");
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("clamp_diameter", result.clampDiameter, msg("Top speed is reached at"), "D_c");
    out.add("removal_rate", result.removalRate, msg("Removal rate"), "Q");
    out.add("removed_volume", result.removedVolume, msg("Volume removed"), "V");
}

Text answer(const FacingJob& /*job*/, const Facing& result)
{
    return msg("Take %1 at %2; that is %3 of cutting.", passesText(result.passes), result.speeds.spindle,
               result.machiningTime);
}

} // namespace

Calculator facingCalculator()
{
    return define<inputs, face, outputs, answer, drawFacing>({
        .id = "lathe.facing",
        .title = msg("Face, groove or part off"),
        .question = msg("How long does a cut towards the axis take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.3 (iii)"),
        .keywords = msg("lathe facing parting cut off grooving recess undercut constant surface speed"),
        .guidance = msg("At a fixed spindle speed the cutting speed falls to nothing at the axis, and the finish with "
                        "it. A constant surface speed saves up to half the time."),
        .example = {{"diameter", 80}, {"allowance", 3}, {"depth_of_cut", 1.5}, {"feed", 0.2}, {"cutting_speed", 150}},
    });
}

} // namespace swarf
