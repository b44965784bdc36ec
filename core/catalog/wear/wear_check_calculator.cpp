#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/wear_check.h"

namespace swarf {
namespace {

void inputs(Inputs& in, WearCheckJob& job)
{
    in.section(msg("Flank"));
    in.add("flank_wear", job.flankWear, msg("Flank wear"), "h").atLeast(0);
    wearLimitInputs(in, job.limit);
    in.add("clearance_angle", job.clearanceAngle, msg("Clearance angle"), "α")
        .below(45)
        .help(msg("Gives the size that the wear costs."));
    in.section(msg("Crater"));
    in.add("crater_depth", job.craterDepth, msg("Crater depth"), "h_c").atLeast(0);
    in.add("crater_width", job.craterWidth, msg("Crater width"), "b_c");
    in.add("crater_distance", job.craterDistance, msg("From the edge to the near rim"), "l_c").with("crater_depth");
    in.choice("tool_material", job.toolMaterial, msg("Tool material"),
              {{CraterMaterial::Carbide, "carbide", msg("Carbide")}, {CraterMaterial::Hss, "hss", msg("HSS")}})
        .with("crater_depth");
    in.add("feed", job.feed, msg("Feed"), "f")
        .with("crater_depth")
        .when("tool_material", {"carbide"})
        .when("criterion", {"iso_3685"})
        .estimate();
}

void outputs(Outputs& out, const WearCheck& result)
{
    out.add("worn_out", result.wornOut, msg("Worn out")).headline();
    out.add("used_share", result.usedShare, msg("Share of the limit used"), "u").share().headline();
    out.choice("governing", result.governing, msg("Nearest its limit"),
               {{WornFace::Flank, "flank", msg("the flank")}, {WornFace::Crater, "crater", msg("the crater")}})
        .headline();
    out.add("wear_limit", result.wearLimit, msg("Limit of flank wear"), "h_L");
    out.add("diameter_error", result.diameterError, msg("A shaft grows, a bore shrinks by"), "ΔD");
    out.add("crater_index", result.craterIndex, msg("Crater index"), "K");
    out.add("crater_limit", result.craterLimit, msg("Limit of the index"), "K_L");
    out.add("crater_depth_limit", result.craterDepthLimit, msg("Limit of the crater’s depth"), "h_{cL}");
}

Text answer(const WearCheckJob& /*job*/, const WearCheck& result)
{
    const Text place = result.governing == WornFace::Flank ? msg("the flank") : msg("the crater");
    return result.wornOut ? msg("Change the edge: %1 is at %2 of its limit.", place, percent(result.usedShare))
                          : msg("The edge can go on: %1 is at %2 of its limit.", place, percent(result.usedShare));
}

} // namespace

Calculator wearCheckCalculator()
{
    return define<inputs, checkWear, outputs, answer, drawWearCheck>({
        .id = "wear.check",
        .title = msg("Flank and crater wear"),
        .question = msg("Can this edge go on cutting?"),
        .source = inMehta(msg("§4.3.1")),
        .keywords = msg("worn edge insert flank land crater VB KT ISO 3685 chipping troubleshooting"),
        .guidance =
            msg("The flank goes first in brittle work, thin chips and slow cuts; the crater in fast, thick chips. "
                "Slow cuts abrade an edge, hotter ones weld to it, and from about 700 °C it oxidises and then "
                "diffuses away. Chipping means too much force, a built-up edge or too brittle a grade; a sagging "
                "edge is too hot. At the machine, stop at a bright band on steel, dark spots on iron, or a jump "
                "in force or size."),
        .example = {{"flank_wear", 0.26},
                    {"clearance_angle", 7},
                    {"crater_depth", 0.09},
                    {"crater_width", 1.1},
                    {"crater_distance", 0.15}},
    });
}

} // namespace swarf
