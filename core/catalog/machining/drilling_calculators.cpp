#include "catalog/define.h"
#include "catalog/machining/feed_fields.h"
#include "diagram/machining/hole_drawings.h"

namespace swarf {
namespace {

void holeInputs(Inputs& in, DrillingJob& job)
{
    in.section(msg("Hole"));
    in.choice("operation", job.operation, msg("Operation"),
              {{HoleOperation::Drill, "drill", msg("Drill")},
               {HoleOperation::CoreDrill, "core_drill", msg("Core drill")},
               {HoleOperation::Ream, "ream", msg("Ream")},
               {HoleOperation::Counterbore, "counterbore", msg("Counterbore")},
               {HoleOperation::Countersink, "countersink", msg("Countersink")},
               {HoleOperation::SpotFace, "spot_face", msg("Spot face")}});
    in.required("diameter", job.diameter, msg("Diameter"), "D").help(msg("Finished; of a countersink, at the top."));
    in.add("initial_diameter", job.initialDiameter, msg("Hole before"), "d").help(msg("0 for solid metal."));
    in.add("length", job.length, msg("Depth"), "l")
        .when("operation", {"drill", "core_drill", "ream", "counterbore", "spot_face"})
        .help(msg("At the full diameter, without the point."));
    in.add("through", job.through, msg("Through hole")).when("operation", {"drill", "core_drill", "ream"});
    in.add("holes", job.holes, msg("Holes"), "i").atMost(mostRepeats);

    in.section(msg("Tool"));
    in.add("point_angle", job.pointAngle, msg("Point angle"), "2κ")
        .atMost(180)
        .help(msg("Included. If empty, the usual one: 118° for a drill."));
    in.add("teeth", job.teeth, msg("Teeth"), "z").help(msg("If empty, the usual number: 2 for a drill."));
    in.add("precision", job.precision, msg("Precision reamer"))
        .when("operation", {"ream"})
        .help(msg("It has two more teeth."));
    in.add("helix_angle", job.helixAngle, msg("Helix angle"), "ψ")
        .range(0, 60)
        .when("operation", {"drill"})
        .advanced()
        .help(msg("Gives the rake along the lip."));
    in.add("radius", job.radius, msg("Rake at the radius"), "r")
        .atLeast(0)
        .when("operation", {"drill"})
        .advanced()
        .help(msg("If empty, the middle of the lip."));

    in.section(msg("Cut"));
    feedInputs(in, job.feed);
    speedInputs(in, job.speed);
    overrunInputs(in, job.overruns);
    idleInputs(in, job.idle);
}

void holeOutputs(Outputs& out, const Drilling& result)
{
    speedOutputs(out, result.speeds);
    feedOutputs(out, result.feeds);
    out.add("teeth", result.teeth, msg("Teeth"), "z");
    out.add("point_angle", result.pointAngle, msg("Point angle"), "2κ");
    out.add("depth_of_cut", result.depthOfCut, msg("Depth of cut"), "t");
    out.add("entry", result.entry, msg("Entry of the point"), "l_e");
    out.add("travel", result.travel, msg("Travel for a hole"), "L");
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("removal_rate", result.removalRate, msg("Removal rate"), "Q");
    out.add("uncut_thickness", result.uncutThickness, msg("Uncut thickness"), "a");
    out.add("width_of_cut", result.widthOfCut, msg("Width of cut of one lip"), "b");
    out.add("rake_angle", result.rakeAngle, msg("Rake at the radius"), "γ");
    out.add("corner_rake_angle", result.cornerRakeAngle, msg("Rake at the corner"), "γ_c");
}

Text holeAnswer(const DrillingJob& job, const Drilling& result)
{
    const SpindleSpeed spindle = result.speeds.spindle;
    const Feed feed = result.feeds.perRevolution;
    if (!result.machiningTime)
        return msg("Run at %1 and feed at %2.", spindle, feed);
    if (job.holes == 1)
        return msg("Run at %1 and feed at %2; the hole takes %3.", spindle, feed, *result.machiningTime);
    return msg("Run at %1 and feed at %2; %3 holes take %4.", spindle, feed, job.holes, *result.machiningTime);
}

void tappingInputs(Inputs& in, TappingJob& job)
{
    in.section(msg("Thread"));
    in.required("diameter", job.diameter, msg("Diameter"), "D").help(msg("Nominal: 12 for M12."));
    in.required("pitch", job.pitch, msg("Pitch"), "p");
    in.required("length", job.length, msg("Length of full thread"), "l");
    in.add("through", job.through, msg("Through hole"));
    in.add("holes", job.holes, msg("Holes"), "i").atMost(mostRepeats);

    in.section(msg("Tap"));
    in.choice("mode", job.mode, msg("Tapped"),
              {{TappingMode::Machine, "machine", msg("By machine")}, {TappingMode::Manual, "manual", msg("By hand")}});
    in.add("taps_in_set", job.tapsInSet, msg("Taps in the set"), "i_t")
        .range(1, 5)
        .advanced()
        .help(msg("If empty, the usual number for the pitch."));
    in.add("chamfer_threads", job.chamferThreads, msg("Threads on the chamfer"), "z_c")
        .atLeast(0)
        .estimate()
        .advanced();

    in.section(msg("Cut"));
    speedInputs(in, job.speed);
    in.add("return_ratio", job.returnRatio, msg("Reverse over forward speed"), "K").advanced();
    overrunInputs(in, job.overruns);
}

void tappingOutputs(Outputs& out, const Tapping& result)
{
    speedOutputs(out, result.speeds);
    out.add("feed_rate", result.feedRate, msg("Feed rate"), "F");
    out.add("taps_in_set", result.tapsInSet, msg("Taps in the set"), "i_t");
    out.add("travel", result.travel, msg("Travel into a hole"), "L");
    out.add("machining_time", result.machiningTime, msg("Machining time"), "T_m").headline();
    out.add("tap_drill_diameter", result.tapDrillDiameter, msg("Tap drill"), "d").headline();
    out.add("drill_depth", result.drillDepth, msg("Depth to drill"), "l_d").headline();
}

Text tappingAnswer(const TappingJob& /*job*/, const Tapping& result)
{
    const Text depth = result.drillDepth ? msg("%1 deep", *result.drillDepth) : msg("through");
    const Text taps = result.tapsInSet == 1 ? msg("one tap") : msg("a set of %1 taps", result.tapsInSet);
    return msg("Drill ⌀%1, %2, and run %3 at %4; tapping takes %5.", result.tapDrillDiameter, depth, taps,
               result.speeds.spindle, result.machiningTime);
}

} // namespace

Calculator drillingCalculator()
{
    return define<holeInputs, drillHole, holeOutputs, holeAnswer, drawDrilling>({
        .id = "drilling.hole",
        .title = msg("Drill, ream or counterbore a hole"),
        .question = msg("Which speed and feed does this hole need, and how long does it take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.4"),
        .keywords = msg("drill ream reamer core counterbore countersink spot face hole rpm speed feed time"),
        .guidance = msg("A drill only roughs a hole. Open out a cast or drilled one with a core drill, and ream for "
                        "size and finish. Counterbores and spot facers follow the hole with a pilot."),
        .example = {{"diameter", 16}, {"length", 40}, {"feed", 0.25}, {"cutting_speed", 25}, {"helix_angle", 30}},
    });
}

Calculator tappingCalculator()
{
    return define<tappingInputs, tapHole, tappingOutputs, tappingAnswer, drawTapping>({
        .id = "drilling.tapping",
        .title = msg("Tap a hole"),
        .question = msg("Which drill and how many taps does this thread need, and how long does it take?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.4 and Table 1.1"),
        .keywords = msg("tap tapping thread tap drill size blind hole depth time"),
        .guidance = msg("A tap feeds itself by one pitch a turn. Drill a blind hole deeper than the thread, so that "
                        "the chamfer and the chips have room."),
        .example = {{"diameter", 12}, {"pitch", 1.75}, {"length", 20}, {"through", false}, {"cutting_speed", 8}},
    });
}

} // namespace swarf
