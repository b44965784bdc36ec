#include "mechanics/built_up_edge.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

BuildUpZone zoneOf(const BuiltUpEdgeJob& job)
{
    if (job.brittle || job.interrupted)
        return BuildUpZone::None;
    if (!exceeds(job.speed, job.onset))
        return BuildUpZone::TooSlow;
    if (!exceeds(job.speed, job.peak))
        return BuildUpZone::Growing;
    return exceeds(job.vanishing, job.speed) ? BuildUpZone::Shrinking : BuildUpZone::TooFast;
}

} // namespace

BuiltUpEdge builtUpEdgeAt(const BuiltUpEdgeJob& job, Working& work)
{
    if (!exceeds(job.peak, job.onset) || !exceeds(job.vanishing, job.peak))
        refuse("peak_speed", msg("The speed of the highest edge, %1, must lie between %2 and %3.", job.peak, job.onset,
                                 job.vanishing));
    const BuildUpZone zone = zoneOf(job);
    const Text name = msg("Relative height");
    if (zone != BuildUpZone::Growing && zone != BuildUpZone::Shrinking)
        return {zone, work.chosen(name, "H", 0.0, msg("no edge builds up in these conditions"))};

    work.warn(msg("An edge builds up at %1 and spoils the finish. Cut faster than %2, or use more rake, a thinner chip "
                  "or coolant.",
                  job.speed, job.vanishing));
    if (zone == BuildUpZone::Growing)
        return {zone, work.step(name, "H = ([v] − [v_1])/([v_2] − [v_1])",
                                (job.speed - job.onset) / (job.peak - job.onset), job.speed, job.onset, job.peak)};
    return {zone,
            work.step(name, "H = ([v_3] − [v])/([v_3] − [v_2])",
                      (job.vanishing - job.speed) / (job.vanishing - job.peak), job.vanishing, job.speed, job.peak)};
}

} // namespace swarf
