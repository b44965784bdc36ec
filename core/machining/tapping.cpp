#include "machining/tapping.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Table 1.1 ends here for machine taps.
constexpr Length coarsestMachinePitch = 5_mm;

int usualTaps(const TappingJob& job, Working& work)
{
    const auto reaches = [&](Length pitch) { return exceeds(pitch, job.pitch) ? 0 : 1; };
    const bool manual = job.mode == TappingMode::Manual;
    const int taps = 1 + reaches(3_mm) + (manual ? reaches(2_mm) : 0);
    if (!manual && reaches(coarsestMachinePitch) > 0)
        return work.estimated(msg("Taps in the set"), "i_t", taps, msg("as for the table’s coarsest pitch"));
    return work.chosen(msg("Taps in the set"), "i_t", taps, msg("Mehta, Table 1.1"));
}

} // namespace

Tapping tapHole(const TappingJob& job, Working& work)
{
    const Length pitch = job.pitch;
    if (!exceeds(job.diameter / 2, pitch))
        refuse("pitch", msg("A pitch of %1 leaves no core in a tap of %2. It must be below %3.", pitch, job.diameter,
                            job.diameter / 2));
    if (job.mode == TappingMode::Machine && !exceeds(coarsestMachinePitch, pitch))
        work.warn(msg("Machine taps are listed only for pitches below %1. Consider cutting this thread on a lathe.",
                      coarsestMachinePitch));

    Tapping result;
    result.speeds = chooseSpeeds(job.speed, job.diameter, work);
    const SpindleSpeed spindle = result.speeds.spindle;
    result.feedRate = work.step<FeedRate>(msg("Feed rate"), "F = [p]·[n]", pitch * spindle, pitch, spindle);
    result.tapsInSet = job.tapsInSet ? *job.tapsInSet : usualTaps(job, work);
    const Length chamfer = work.step(msg("Entry of the chamfer"), "l_e = [z_c]·[p]", job.chamferThreads * pitch,
                                     job.chamferThreads, pitch);
    result.travel = passTravel(job.length, chamfer, job.overruns, job.through, work);
    result.machiningTime =
        work.step<Time>(msg("Machining time, in and out"), "T_m = [i]·[i_t]·[L]/[F]·(1 + 1/[K])",
                        result.travel / result.feedRate * job.holes * result.tapsInSet * (1 + 1 / job.returnRatio),
                        job.holes, result.tapsInSet, result.travel, result.feedRate, job.returnRatio);
    result.tapDrillDiameter =
        work.step(msg("Tap drill for a 60° thread"), "d = [D] − [p]", job.diameter - pitch, job.diameter, pitch);
    if (!job.through)
        result.drillDepth = work.step(msg("Depth to drill"), "l_d = [l] + [l_e] + [p]", job.length + chamfer + pitch,
                                      job.length, chamfer, pitch);
    return result;
}

} // namespace swarf
