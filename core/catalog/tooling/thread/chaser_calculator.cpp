#include "catalog/define.h"
#include "catalog/tooling/thread/screw_thread_fields.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/chaser.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ChaserJob& job)
{
    screwThreadInputs(in, job.thread);
    in.choice("hand", job.hand, msg("Hand of the thread"), windingHandChoices());
    in.choice("construction", job.construction, msg("Chaser"),
              {{ChaserConstruction::Circular, "circular", msg("Circular")},
               {ChaserConstruction::Prismatic, "prismatic", msg("Prismatic: shank or block")}});
    in.add("chaser_starts", job.chaserStarts, msg("Starts of the chaser"), "n")
        .range(1, 12)
        .when("construction", {"circular"})
        .when("surface", {"external"})
        .help(msg(
            "For each start of the work. The chaser is as many times the size of the work, at the same lead angle."));
    in.add("diameter_ratio", job.diameterRatio, msg("Diameter ratio"), "n")
        .range(0.3, 0.95)
        .when("construction", {"circular"})
        .when("surface", {"internal"})
        .help(msg("The chaser’s pitch diameter to the nut’s."));
    in.add("chamfer_angle", job.chamferAngle, msg("Chamfer angle"), "φ").range(5, 45);
    in.add("sizing_teeth", job.sizingTeeth, msg("Sizing teeth"), "z_s").range(1, 12);
}

void discOutputs(Outputs& out, const ChaserDisc& disc)
{
    out.add("chaser_diameter", disc.diameter, msg("Diameter of the chaser"), "D").headline();
    out.add("chaser_pitch_diameter", disc.pitchDiameter, msg("Pitch diameter of the chaser"), "D_2");
    out.add("chaser_lead", disc.lead, msg("Lead of the chaser"), "P_c");
    out.choice("chaser_hand", disc.hand, msg("Hand of the chaser"), windingHandChoices());
    out.add("chaser_lead_angle", disc.leadAngle, msg("Lead angle of the chaser"), "θ_c");
    out.add("mounting_height", disc.mountingHeight, msg("Height above the work axis"), "h_m").headline();
    out.add("face_offset", disc.faceOffset, msg("Offset of the rake face"), "H_f");
}

void outputs(Outputs& out, const Chaser& chaser)
{
    screwThreadOutputs(out, chaser.thread);
    out.add("flank_clearance", chaser.flankClearance, msg("Flank clearance"), "α_f");
    out.add("chamfer_length", chaser.chamferLength, msg("Chamfer length"), "l_1");
    out.add("rise_per_tooth", chaser.risePerTooth, msg("Rise per tooth"), "a_z");
    out.add("cutting_teeth", chaser.cuttingTeeth, msg("Cutting teeth"), "z_c");
    out.add("width", chaser.width, msg("Width"), "B").headline();
    out.group<discOutputs>(chaser.disc);
    out.add("tool_profile_depth", chaser.profileDepth, msg("Depth of the profile to grind"), "h_n");
    out.add("tool_profile_angle", chaser.profileAngle, msg("Angle of the profile to grind"), "2ε_n").headline();
    limitCheckOutputs(out, chaser.checks);
}

Text answer(const ChaserJob& /*job*/, const Chaser& chaser)
{
    if (!chaser.disc)
        return msg("Make the chaser %1 wide and grind its teeth to %2, %3 deep. %4", chaser.width, chaser.profileAngle,
                   chaser.profileDepth, chaser.checks.verdict());
    const Text thread =
        chaser.disc->hand == WindingHand::Right ? msg("a right-hand thread") : msg("a left-hand thread");
    return msg("Make the chaser %1 across and %2 wide with %3, and set its axis %4 above the work’s. %5",
               chaser.disc->diameter, chaser.width, thread, chaser.disc->mountingHeight, chaser.checks.verdict());
}

} // namespace

Calculator chaserCalculator()
{
    return define<inputs, designChaser, outputs, answer, drawChaser>({
        .id = "threading.chaser",
        .title = msg("Thread chaser"),
        .question = msg("How large is the chaser for a thread, which way does it wind, and how is it set?"),
        .source = mehtaSections("§5.6.2"),
        .keywords = msg("chaser comb multi-point threading tool circular prismatic"),
        .guidance = msg("A chaser shares the depth among its chamfered teeth, so it needs few passes, but it cannot "
                        "work up to a shoulder. Run it at 6–15 m/min. Plain ring grooves will do only where the "
                        "lead angle is small."),
        .example = {{"diameter", 30}},
    });
}

} // namespace swarf
