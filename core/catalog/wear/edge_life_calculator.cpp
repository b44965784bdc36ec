#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/edge_life.h"

namespace swarf {
namespace {

void inputs(Inputs& in, EdgeLifeJob& job)
{
    in.section(msg("Tool life law"));
    taylorRequestInputs(in, job.law);
    in.add("reference_cutting_speed", job.reference.speed, msg("Known cut: speed"), "v_0")
        .advanced()
        .help(msg("With the life at that speed, it stands in for the constant."));
    in.add("reference_tool_life", job.reference.life, msg("Known cut: tool life"), "T_0").advanced();
    in.add("reference_feed", job.reference.feed, msg("Known cut: feed"), "f_0")
        .with("reference_cutting_speed")
        .advanced();
    in.add("reference_depth_of_cut", job.reference.depth, msg("Known cut: depth"), "t_0")
        .with("reference_cutting_speed")
        .advanced();

    in.section(msg("Cut"));
    in.add("tool_life", job.toolLife, msg("Tool life wanted"), "T").help(usualLivesHelp());
    in.add("spindle_speed", job.spindleSpeed, msg("Spindle speed"), "N");
    in.add("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
    in.atMostOneOf({"cutting_speed", "spindle_speed", "tool_life"});
    in.add("feed", job.feed, msg("Feed"), "f");
    in.add("depth_of_cut", job.depthOfCut, msg("Depth of cut"), "t");

    in.section(msg("Work"));
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.add("length", job.length, msg("Length cut on a piece"), "L");
    in.add("density", job.density, msg("Density"), "ρ")
        .advanced()
        .help(msg("Gives the stock that a life test uses up."));
}

void outputs(Outputs& out, const EdgeLife& result)
{
    out.add("tool_life", result.toolLife, msg("Tool life"), "T").headline();
    out.add("cutting_speed", result.cuttingSpeed, msg("Cutting speed"), "v").headline();
    out.add("spindle_speed", result.spindleSpeed, msg("Spindle speed"), "N");
    out.add("pieces_per_edge", result.piecesPerEdge, msg("Pieces an edge"), "Q").headline();
    out.add("life_ratio", result.lifeRatio, msg("Life against the known cut’s"), "k_T");
    out.add("taylor_exponent", result.law.exponent, msg("Taylor exponent"), "n");
    out.add("taylor_constant", result.law.constant, msg("Taylor constant"), "C_0");
    out.add("one_minute_speed", result.line.constant, msg("Speed for a life of one minute"), "C");
    out.add("length_per_edge", result.lengthPerEdge, msg("Length turned by one edge"), "L_T");
    out.add("volume_per_edge", result.volumePerEdge, msg("Volume removed by one edge"), "V");
    out.add("mass_per_edge", result.massPerEdge, msg("Mass removed by one edge"), "M");
}

Text answer(const EdgeLifeJob& job, const EdgeLife& result)
{
    const Text main = job.toolLife ? msg("For a life of %1, cut at %2.", result.toolLife, result.cuttingSpeed)
                                   : msg("At %1 the edge lasts %2.", result.cuttingSpeed, result.toolLife);
    return result.piecesPerEdge ? msg("%1 Pieces an edge: %2.", main, *result.piecesPerEdge) : main;
}

} // namespace

Calculator edgeLifeCalculator()
{
    return define<inputs, edgeLife, outputs, answer, drawEdgeLife>({
        .id = "life.taylor",
        .title = msg("Tool life and speed"),
        .question = msg("What life will this speed give, or what speed gives the life I want?"),
        .source = inMehta(msg("Eq. 4.9, 4.10 and table 4.2")),
        .keywords = msg("Taylor tool life equation speed edge insert pieces how long"),
        .guidance = msg("Speed shortens life most, feed less and depth least, so choose the depth first and the speed "
                        "last. With n = 0.2, 15 % more speed halves the life. A smaller cutting edge angle, a larger "
                        "nose and 6° to 15° of clearance all lengthen it. The law is not trusted in the grey margins."),
        .example = {{"taylor_data", "carbide_steel_10co"},
                    {"cutting_speed", 150},
                    {"feed", 0.3},
                    {"depth_of_cut", 2},
                    {"diameter", 60},
                    {"length", 200}},
    });
}

} // namespace swarf
