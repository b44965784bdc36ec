#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, TurnedFinishJob& job)
{
    in.section(msg("Tool"));
    finishingTipInputs(in, job.tip);
    in.rule("nose_radius").required();
    in.section(msg("Cut"));
    in.add("feed", job.feed, msg("Feed"), "f").help(msg("Leave it empty to get the feed that meets the drawing."));
    in.add("depth_of_cut", job.depthOfCut, msg("Depth of cut"), "t").advanced();
    in.section(msg("Finish"));
    finishTargetInputs(in, job.targets);
    roughnessLawInputs(in, job.tip);
}

void outputs(Outputs& out, const TurnedFinish& result)
{
    out.add("expected_average_roughness", result.expectedAverage, msg("Ra to expect"), "Ra_a").headline();
    out.add("expected_peak_to_valley", result.expectedPeakToValley, msg("Rt to expect"), "H_a").headline();
    out.add("max_feed", result.maxFeed, msg("Greatest feed for the finish"), "f_max").headline();
    out.add("meets_target", result.meetsTarget, msg("Meets the drawing"));
    out.add("feed", result.feed, msg("Feed"), "f");
    out.add("average_roughness", result.average, msg("Ideal Ra"), "Ra");
    out.add("peak_to_valley", result.peakToValley, msg("Ideal Rt"), "H");
    out.add("approximate_peak_to_valley", result.approximatePeakToValley, msg("Rt by the shop rule"), "H_0");
    out.choice("profile", result.profile, msg("The groove is formed by"),
               {{GrooveProfile::Sharp, "sharp", msg("two edges and a sharp tip")},
                {GrooveProfile::Nose, "nose", msg("the nose alone")},
                {GrooveProfile::MinorEdge, "minor_edge", msg("the nose and the minor edge")},
                {GrooveProfile::MajorEdge, "major_edge", msg("the nose and the major edge")},
                {GrooveProfile::BothEdges, "both_edges", msg("the nose and both edges")}});
}

Text answer(const TurnedFinishJob& job, const TurnedFinish& result)
{
    if (!job.feed)
        return msg("Feed at most %1; expect Ra %2 and Rt %3.", result.feed, result.expectedAverage,
                   result.expectedPeakToValley);
    if (!result.meetsTarget)
        return msg("At %1 expect Ra %2 and Rt %3.", result.feed, result.expectedAverage, result.expectedPeakToValley);
    if (*result.meetsTarget)
        return msg("At %1 expect Ra %2 and Rt %3, which meets the drawing; so would up to %4.", result.feed,
                   result.expectedAverage, result.expectedPeakToValley, *result.maxFeed);
    return msg("At %1 expect Ra %2 and Rt %3, too rough for the drawing: feed at most %4.", result.feed,
               result.expectedAverage, result.expectedPeakToValley, *result.maxFeed);
}

} // namespace

Calculator turnedFinishCalculator()
{
    return define<inputs, turnedFinish, outputs, answer, drawTurnedFinish>({
        .id = "finish.turning",
        .title = msg("Feed for a finish"),
        .question = msg("How rough will this feed leave the surface, and which feed meets the drawing?"),
        .source = inMehta(msg("Eq. 4.24, 4.25, 4.62 to 4.65 and table 4.9")),
        .keywords = msg("surface finish roughness Ra Rt Rz nose radius feed marks turning boring shaping planing"),
        .guidance =
            msg("Half the feed gives a quarter of the roughness; twice the nose radius gives half. The same holds "
                "in boring, shaping and planing. A real surface comes nearer the ideal with more rake, a cutting "
                "fluid, harder work and a speed above the range of the built-up edge. It worsens once the flank "
                "has worn 0.5 mm."),
        .example = {{"nose_radius", 0.8},
                    {"cutting_edge_angle", 95},
                    {"minor_cutting_edge_angle", 5},
                    {"feed", 0.25},
                    {"target_average_roughness", 3.2},
                    {"roughness_factor", 1.3}},
    });
}

} // namespace swarf
