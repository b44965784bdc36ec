#include "tooling/thread/chaser.h"

#include "base/refusal.h"

namespace swarf {
namespace {

void addComb(const ChaserJob& job, Chaser& chaser, Working& work)
{
    const Length depth = chaser.thread.depth;
    const Length pitch = chaser.thread.pitch;
    const Angle chamfer = job.chamferAngle;
    chaser.chamferLength = work.step(msg("Chamfer length"), "l_1 = [h]/tan [φ]", depth / tan(chamfer), depth, chamfer);
    chaser.risePerTooth = work.step(msg("Rise per tooth"), "a_z = [P]·tan [φ]", pitch * tan(chamfer), pitch, chamfer);
    chaser.cuttingTeeth = work.step(msg("Cutting teeth"), "z_c = ⌈[h]/[a_z]⌉", roundUp(depth / chaser.risePerTooth),
                                    depth, chaser.risePerTooth);
    chaser.width = work.step(msg("Width"), "B = [l_1] + [z_s]·[P]", chaser.chamferLength + job.sizingTeeth * pitch,
                             chaser.chamferLength, job.sizingTeeth, pitch);
}

ChaserDisc discFor(const ChaserJob& job, const ScrewThread& thread, Working& work)
{
    const Length middle = thread.pitchDiameter;
    ChaserDisc disc{.lead = thread.lead, .hand = thread.internal ? job.hand : opposite(job.hand)};
    const Ratio ratio = thread.internal ? job.diameterRatio : job.chaserStarts;
    disc.pitchDiameter =
        work.step(msg("Pitch diameter of the chaser"), "D_2 = [n]·[d_2]", ratio * middle, ratio, middle);
    if (!thread.internal)
        disc.lead = work.step(msg("Lead of the chaser"), "P_c = [n]·[P_h]", ratio * thread.lead, ratio, thread.lead);
    disc.leadAngle = work.step(msg("Lead angle of the chaser"), "θ_c = atan([P_c]/(π·[D_2]))",
                               arcTan(disc.lead / (pi * disc.pitchDiameter)), disc.lead, disc.pitchDiameter);
    disc.diameter = work.step(msg("Diameter of the chaser"), "D = [D_2] + |[d_r] − [d_2]|",
                              disc.pitchDiameter + abs(thread.rootDiameter - middle), disc.pitchDiameter,
                              thread.rootDiameter, middle);
    disc.mountingHeight = work.step(msg("Height above the work axis"), "h_m = [D]/2·sin [α]",
                                    disc.diameter / 2 * sin(thread.clearance), disc.diameter, thread.clearance);
    disc.faceOffset = work.step(msg("Offset of the rake face"), "H_f = [D]/2·sin([α] + [γ])",
                                disc.diameter / 2 * sin(thread.clearance + thread.rake), disc.diameter,
                                thread.clearance, thread.rake);
    return disc;
}

Length profileDepthOf(const Chaser& chaser, Working& work)
{
    const ScrewThread& thread = chaser.thread;
    const Text name = msg("Depth of the profile to grind");
    const Length face = thread.faceDepth;
    const Ratio lean = cos(thread.clearance + thread.rake);
    if (!chaser.disc)
        return work.step(name, "h_n = [C]·cos([α] + [γ])", face * lean, face, thread.clearance, thread.rake);
    const Length radius = chaser.disc->diameter / 2;
    const Length depth = radius - sqrt(squared(radius) + squared(face) - 2 * radius * face * lean);
    if (!exceeds(depth, 0_mm))
        refuse(thread.internal ? "diameter_ratio" : "chaser_starts",
               msg("A chaser of %1 is too small to carry this thread at these angles. Make it larger.", 2 * radius));
    return work.step(name, "h_n = [R] − √([R]² + [C]² − 2·[R]·[C]·cos([α] + [γ]))", depth, radius, face,
                     thread.clearance, thread.rake);
}

void addChecks(Chaser& chaser, Working& work)
{
    const ScrewThread& thread = chaser.thread;
    const Angle mismatch = chaser.disc ? chaser.disc->leadAngle - thread.leadAngle : 0_deg;
    const Angle left = chaser.flankClearance - abs(arcTan(tan(mismatch) * cos(thread.halfAngle())));
    chaser.checks.add(work, LimitCheck::atLeast(LimitKind::FlankClearance, left, leastThreadClearance),
                      "clearance_angle", msg("Set a larger clearance angle."));
    if (chaser.disc && thread.internal)
        chaser.checks.add(work, LimitCheck::atMost(LimitKind::EntersHole, chaser.disc->diameter, thread.crestDiameter),
                          "diameter_ratio", msg("Lower the diameter ratio."));
}

} // namespace

Chaser designChaser(const ChaserJob& job, Working& work)
{
    Chaser chaser{.thread = resolveScrewThread(job.thread, work)};
    const ScrewThread& thread = chaser.thread;
    chaser.flankClearance = formFlankClearance(thread, work);
    addComb(job, chaser, work);
    if (job.construction == ChaserConstruction::Circular)
        chaser.disc = discFor(job, thread, work);
    chaser.profileDepth = profileDepthOf(chaser, work);
    chaser.profileAngle = work.step(msg("Angle of the profile to grind"), "2ε_n = 2·atan([h]·tan [ε]/[h_n])",
                                    2 * arcTan(thread.depth * tan(thread.halfAngle()) / chaser.profileDepth),
                                    thread.depth, thread.halfAngle(), chaser.profileDepth);
    addChecks(chaser, work);
    return chaser;
}

} // namespace swarf
