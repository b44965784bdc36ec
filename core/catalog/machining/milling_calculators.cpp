#include "catalog/define.h"
#include "catalog/machining/feed_fields.h"
#include "diagram/machining/milling_drawings.h"

namespace swarf {
namespace {

void cutterInputs(Inputs& in, MillingCut& job)
{
    in.section(msg("Cutter"));
    in.required("diameter", job.diameter, msg("Cutter diameter"), "D");
    in.add("teeth", job.teeth, msg("Teeth"), "z");
}

void cutInputs(Inputs& in, MillingCut& job)
{
    in.section(msg("Cut"));
    passInputs(in, job.passes);
    feedInputs(in, job.feed);
    speedInputs(in, job.speed);
    in.add("finishing", job.finishing, msg("Run right off the work"))
        .help(msg("For a finishing cut: the whole cutter clears the surface before the feed stops."));
    in.add("lanes", job.lanes, msg("Lanes"), "j").atMost(mostRepeats).help(msg("Cuts side by side, or slots."));
    overrunInputs(in, job.overruns);
    idleInputs(in, job.idle);
}

void runOutputs(Outputs& out, const MillingRun& run)
{
    speedOutputs(out, run.speeds);
    feedOutputs(out, run.feeds);
    passOutputs(out, run.passes);
    out.add("entry", run.entry, msg("Entry of the cutter"), "l_e");
    out.add("travel", run.travel, msg("Travel of a pass"), "L");
    timeOutputs(out, run.machiningTime, run.totalTime);
    out.add("removal_rate", run.removalRate, msg("Removal rate"), "Q");
    out.add("engagement_angle", run.engagementAngle, msg("Angle of engagement"), "ψ");
    out.add("chip_length", run.chipLength, msg("Length of the chip"), "l_c");
    out.add("max_uncut_thickness", run.maxUncutThickness, msg("Greatest uncut thickness"), "a_max");
    out.add("mean_uncut_thickness", run.meanUncutThickness, msg("Mean uncut thickness"), "a_m");
    out.add("teeth_in_cut", run.teethInCut, msg("Teeth in cut"), "z_c");
    out.add("peak_to_valley", run.peakToValley, msg("Height of the tooth marks"), "R_t");
}

Text answer(const MillingCut& /*job*/, const MillingRun& run)
{
    if (!run.machiningTime)
        return msg("Run at %1 and feed at %2.", run.speeds.spindle, run.feeds.rate);
    return msg("Take %1 at %2 and %3; that is %4 of cutting.", passesText(run.passes), run.speeds.spindle,
               run.feeds.rate, *run.machiningTime);
}

void slabInputs(Inputs& in, SlabMillingJob& job)
{
    in.section(msg("Work"));
    in.add("length", job.length, msg("Length"), "l");
    in.add("width_of_cut", job.widthOfCut, msg("Width of cut"), "B").help(msg("Along the cutter’s axis."));
    cutterInputs(in, job);
    in.choice("direction", job.direction, msg("Direction"),
              {{MillingDirection::Up, "up", msg("Up (conventional)")},
               {MillingDirection::Down, "down", msg("Down (climb)")}});
    cutInputs(in, job);
    in.rule("depth_of_cut").required();
}

void slabOutputs(Outputs& out, const SlabMilling& result)
{
    runOutputs(out, result);
    out.add("waviness", result.waviness, msg("Waviness if one tooth stands proud"), "W");
    out.add("approximate_mean_thickness", result.approximateMeanThickness, msg("Mean thickness, shallow-cut rule"),
            "a_m′");
    out.add("approximate_peak_to_valley", result.approximatePeakToValley, msg("Tooth marks, circular path"), "R_t′");
}

void faceInputs(Inputs& in, FaceMillingJob& job)
{
    in.section(msg("Work"));
    in.choice("operation", job.operation, msg("Operation"),
              {{FaceMillingOperation::Face, "face", msg("Face")},
               {FaceMillingOperation::Edge, "edge", msg("Side or shoulder")},
               {FaceMillingOperation::Slot, "slot", msg("Open slot")},
               {FaceMillingOperation::Keyway, "keyway", msg("Closed keyway")}});
    in.add("length", job.length, msg("Length"), "l").help(msg("Of a keyway, over its round ends."));
    in.required("width_of_cut", job.widthOfCut, msg("Width of cut"), "B")
        .when("operation", {"face", "edge"})
        .help(msg("Across the feed, square to the cutter’s axis."));
    in.add("offset", job.offset, msg("Offset of the cutter"), "e")
        .anySign()
        .when("operation", {"face"})
        .help(msg("From the work’s centre line to the cutter’s axis."));
    cutterInputs(in, job);
    edgeAngleInput(in, job.cuttingEdgeAngle);
    in.rule("cutting_edge_angle").atMost(90);
    in.add("minor_cutting_edge_angle", job.minorCuttingEdgeAngle, msg("Minor cutting edge angle"), "φ′")
        .below(90)
        .advanced();
    in.add("nose_radius", job.noseRadius, msg("Nose radius"), "r").advanced();
    cutInputs(in, job);
}

} // namespace

Calculator slabMillingCalculator()
{
    return define<slabInputs, millSlab, slabOutputs, answer, drawSlabMilling>({
        .id = "milling.slab",
        .title = msg("Mill with a plain or side cutter"),
        .question = msg("What time, chip and finish come from milling with the cutter’s rim?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.5"),
        .keywords = msg("slab plain peripheral horizontal side slitting saw form gang cutter climb conventional mill"),
        .guidance = msg("Down milling presses the work onto the table and is kinder to finish and edge, but it needs a "
                        "table without backlash and a surface without scale. With less than one tooth in cut the "
                        "force drops to nothing between teeth. For a gang, enter its largest cutter."),
        .example = {{"diameter", 80},
                    {"teeth", 8},
                    {"length", 160},
                    {"width_of_cut", 60},
                    {"depth_of_cut", 6},
                    {"feed_per_tooth", 0.15},
                    {"cutting_speed", 25}},
    });
}

Calculator faceMillingCalculator()
{
    return define<faceInputs, millFace, runOutputs, answer, drawFaceMilling>({
        .id = "milling.face",
        .title = msg("Mill a face, shoulder, slot or keyway"),
        .question = msg("What time, chip and finish come from this face mill or end mill?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.5"),
        .keywords = msg("face mill end mill slot drill keyway shoulder side vertical milling rpm feed time chip"),
        .guidance = msg("A centred cutter has the shortest way in. A cut along one side of the cutter thins the chip, "
                        "so the feed per tooth can go up."),
        .example = {{"diameter", 100},
                    {"teeth", 7},
                    {"length", 200},
                    {"width_of_cut", 70},
                    {"offset", 8},
                    {"depth_of_cut", 2},
                    {"feed_per_tooth", 0.15},
                    {"cutting_speed", 180}},
    });
}

} // namespace swarf
