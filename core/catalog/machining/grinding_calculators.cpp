#include "catalog/define.h"
#include "diagram/machining/grinding_drawings.h"

namespace swarf {
namespace {

Choices infeedChoices()
{
    return {{InfeedPer::Stroke, "stroke", msg("Every stroke")},
            {InfeedPer::DoubleStroke, "double_stroke", msg("Every double stroke")}};
}

void wheelAndCutInputs(Inputs& in, GrindingCut& job)
{
    in.section(msg("Wheel"));
    in.add("wheel_diameter", job.wheelDiameter, msg("Wheel diameter"), "D_s");
    in.add("wheel_width", job.wheelWidth, msg("Wheel width"), "B");
    in.add("cutting_speed", job.wheelSpeed.cuttingSpeed, msg("Speed of the wheel"), "v")
        .help(msg("At its rim. You can type “30 m/s”."));
    in.add("spindle_speed", job.wheelSpeed.spindleSpeed, msg("Speed of the wheel spindle"), "n");
    in.atMostOneOf({"cutting_speed", "spindle_speed"});

    in.section(msg("Cut"));
    in.choice("stage", job.stage, msg("Stage"),
              {{GrindingStage::Finish, "finish", msg("Finish")}, {GrindingStage::Rough, "rough", msg("Rough")}});
    in.required("allowance", job.allowance, msg("Allowance a side"), "h");
    in.required("depth_of_cut", job.depthOfCut, msg("Infeed"), "t")
        .help(msg("Each time the wheel is fed in; in a plunge cut, for each turn of the work."));
    in.add("feed_fraction", job.feedFraction, msg("Feed in wheel widths"), "k")
        .atMost(1)
        .help(msg("If empty, the middle of the usual range."));
    in.add("time_factor", job.timeFactor, msg("Factor for spark-out and gauging"), "K")
        .range(1, 5)
        .advanced()
        .help(msg("If empty, 1.2 to 1.6, by operation and stage."));
}

void wheelOutputs(Outputs& out, const Speeds& wheel)
{
    out.add("spindle_speed", wheel.spindle, msg("Speed of the wheel spindle"), "n");
    out.add("cutting_speed", wheel.cutting, msg("Speed of the wheel"), "v");
}

void runOutputs(Outputs& out, const GrindingRun& run)
{
    out.add("passes", run.infeeds, msg("Infeeds"), "i");
    out.add("time_factor", run.timeFactor, msg("Factor for spark-out and gauging"), "K");
    out.add("machining_time", run.machiningTime, msg("Machining time"), "T_m").headline();
    out.add("removal_rate", run.removalRate, msg("Removal rate"), "Q");
    out.group<wheelOutputs>(run.wheel);
}

void cylinderInputs(Inputs& in, CylindricalGrindingJob& job)
{
    in.section(msg("Work"));
    in.choice("operation", job.operation, msg("Operation"),
              {{CylindricalGrindingOperation::Traverse, "traverse", msg("Outside, traversing")},
               {CylindricalGrindingOperation::Plunge, "plunge", msg("Outside, plunging")},
               {CylindricalGrindingOperation::Internal, "internal", msg("Bore")},
               {CylindricalGrindingOperation::Planetary, "planetary", msg("Bore, planetary")}});
    in.required("diameter", job.diameter, msg("Diameter"), "D");
    in.required("length", job.length, msg("Length"), "l");
    in.add("work_speed", job.workSpeed.cuttingSpeed, msg("Speed of the work"), "v_w");
    in.add("work_spindle_speed", job.workSpeed.spindleSpeed, msg("Speed of the work spindle"), "n_w")
        .help(msg("In planetary grinding, the orbits of the wheel."));
    in.oneOf({"work_speed", "work_spindle_speed"});
    wheelAndCutInputs(in, job);
    in.rule("feed_fraction").when("operation", {"traverse", "internal", "planetary"});
    in.choice("infeed_per", job.infeedPer, msg("Feed in"), infeedChoices())
        .when("operation", {"traverse", "internal", "planetary"})
        .advanced()
        .help(msg("If empty, every stroke on a shaft and every double stroke in a bore."));
}

void cylinderOutputs(Outputs& out, const CylindricalGrinding& result)
{
    out.add("work_spindle_speed", result.work.spindle, msg("Speed of the work spindle"), "n_w").headline();
    out.add("work_speed", result.work.cutting, msg("Speed of the work"), "v_w");
    out.add("feed", result.feed, msg("Feed for a turn of the work"), "f");
    out.add("feed_rate", result.feedRate, msg("Feed rate"), "F").headline();
    out.add("strokes", result.strokes, msg("Strokes"), "s");
    runOutputs(out, result);
}

Text cylinderAnswer(const CylindricalGrindingJob& job, const CylindricalGrinding& result)
{
    if (!result.strokes)
        return msg("Turn the work at %1 and feed in at %2; with spark-out that is %3.", result.work.spindle,
                   result.feedRate, result.machiningTime);
    const Text turning = job.operation == CylindricalGrindingOperation::Planetary
                             ? msg("Orbit the wheel at %1", result.work.spindle)
                             : msg("Turn the work at %1", result.work.spindle);
    return msg("%1 and traverse at %2; %3 strokes and spark-out take %4.", turning, result.feedRate, *result.strokes,
               result.machiningTime);
}

void surfaceInputs(Inputs& in, SurfaceGrindingJob& job)
{
    in.section(msg("Work"));
    in.choice("operation", job.operation, msg("Grind with"),
              {{SurfaceGrindingOperation::Peripheral, "peripheral", msg("The rim of the wheel")},
               {SurfaceGrindingOperation::Face, "face", msg("The face of the wheel")}});
    in.required("length", job.length, msg("Length of the load"), "l").help(msg("Of all the parts on the chuck."));
    in.required("width", job.width, msg("Width of the load"), "W");
    in.add("parts", job.parts, msg("Parts in the load"), "N");
    in.required("work_speed", job.workSpeed, msg("Table speed"), "v_w");
    wheelAndCutInputs(in, job);
    in.rule("wheel_width").when("operation", {"peripheral"});
    in.rule("feed_fraction").when("operation", {"peripheral"});
    in.choice("infeed_per", job.infeedPer, msg("Feed"), infeedChoices())
        .help(msg("How often the rim is fed across, or the face is fed down."));
    const Text usualOverrun = msg("If empty, %1 with the rim and %2 with the face.", 5_mm, 2_mm);
    in.add("approach", job.approach, msg("Approach"), "l_a").atLeast(0).advanced().help(usualOverrun);
    in.add("overtravel", job.overtravel, msg("Overtravel"), "l_o").atLeast(0).advanced().help(usualOverrun);
    in.add("side_allowance", job.sideAllowance, msg("Clearance at the sides"), "l_s")
        .atLeast(0)
        .when("operation", {"peripheral"})
        .advanced();
}

void surfaceOutputs(Outputs& out, const SurfaceGrinding& result)
{
    out.add("feed", result.feed, msg("Cross feed"), "f");
    out.add("stroke_length", result.strokeLength, msg("Length of the stroke"), "L").headline();
    out.add("cross_travel", result.crossTravel, msg("Cross travel"), "H");
    out.add("strokes", result.strokes, msg("Strokes"), "s");
    runOutputs(out, result);
    out.add("time_per_part", result.timePerPart, msg("Time for a part"), "T_1").headline();
}

Text surfaceAnswer(const SurfaceGrindingJob& job, const SurfaceGrinding& result)
{
    if (job.parts == 1)
        return msg("Set a stroke of %1; with spark-out the surface takes %2.", result.strokeLength,
                   result.machiningTime);
    return msg("Set a stroke of %1; with spark-out the load takes %2, or %3 a part.", result.strokeLength,
               result.machiningTime, result.timePerPart);
}

} // namespace

Calculator cylindricalGrindingCalculator()
{
    return define<cylinderInputs, grindCylinder, cylinderOutputs, cylinderAnswer, drawCylindricalGrinding>({
        .id = "grinding.cylindrical",
        .title = msg("Grind a shaft or a bore"),
        .question = msg("Which work speed and feed do I set, and how long does the grinding take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.7.1 and 1.7.2"),
        .keywords = msg("grinder cylindrical external internal plunge traverse planetary wheel spark-out time"),
        .guidance = msg("Grind after hardening, and leave well under %1 for it. The allowance is on the radius. A seat "
                        "shorter than the wheel is wide is quickest plunged.",
                        1_mm),
        .example = {{"diameter", 50},
                    {"length", 180},
                    {"work_speed", 25},
                    {"wheel_diameter", 400},
                    {"wheel_width", 40},
                    {"cutting_speed", 1800},
                    {"allowance", 0.15},
                    {"depth_of_cut", 0.005}},
    });
}

Calculator surfaceGrindingCalculator()
{
    return define<surfaceInputs, grindSurface, surfaceOutputs, surfaceAnswer, drawSurfaceGrinding>({
        .id = "grinding.surface",
        .title = msg("Grind a flat surface"),
        .question = msg("Which stroke do I set, and how long does a chuck load take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.7.3"),
        .keywords = msg("surface grinder flat magnetic chuck cup wheel cross feed spark-out time"),
        .guidance = msg("The wheel runs over the gaps as well as the parts, so pack the chuck closely. A wheel’s face "
                        "covers the whole width at once and is the quicker way to rough."),
        .example = {{"length", 300},
                    {"width", 120},
                    {"parts", 4},
                    {"work_speed", 15},
                    {"wheel_diameter", 250},
                    {"wheel_width", 25},
                    {"allowance", 0.1},
                    {"depth_of_cut", 0.01}},
    });
}

} // namespace swarf
