#include "mechanics/chatter.h"

#include "base/refusal.h"
#include "units/rounding.h"

// Throughout, r is the chatter frequency over the natural frequency, and always above 1.

namespace swarf {
namespace {

constexpr Ratio mostWavesBetweenTeeth = 1e8;
constexpr Length noLimit(std::numeric_limits<double>::infinity());

/// Where `isBelow` turns from true to false.
template <class T, class Predicate>
T bisected(T low, T high, Predicate isBelow)
{
    constexpr int halvings = 48;
    for (int round = 0; round < halvings; ++round) {
        const T middle = (low + high) / 2;
        (isBelow(middle) ? low : high) = middle;
    }
    return (low + high) / 2;
}

Stress cuttingStiffness(const ChatterJob& job)
{
    return job.specificForce * job.orientation * job.teethInCut;
}

Ratio worstRatio(const ChatterJob& job)
{
    return sqrt(1 + 2 * job.damping);
}

Length widthAt(const ChatterJob& job, Ratio r)
{
    const Ratio detuning = r * r - 1;
    return job.stiffness * (squared(detuning) + squared(2 * job.damping * r)) / (2 * cuttingStiffness(job) * detuning);
}

/// The part of a wave, beyond the whole ones, that lies between one tooth and the next.
Ratio phaseAt(const ChatterJob& job, Ratio r)
{
    return 1 - std::atan((r * r - 1) / (2 * job.damping * r)) / pi;
}

Ratio wavesBetweenTeeth(const ChatterJob& job, SpindleSpeed speed)
{
    return job.naturalFrequency / (job.teeth * speed);
}

ChatterLimit limitOfLobe(const ChatterJob& job, int lobe, SpindleSpeed speed)
{
    const Ratio waves = wavesBetweenTeeth(job, speed);
    if (lobe < 0 || lobe + 1 <= waves)
        return {noLimit, lobe};
    const Ratio r =
        bisected(1.0, (lobe + 1) / waves, [&](Ratio each) { return each * waves - phaseAt(job, each) < lobe; });
    return {widthAt(job, r), lobe, r * job.naturalFrequency};
}

SpindleSpeed worstSpeedOf(const ChatterJob& job, int lobe)
{
    const Ratio r = worstRatio(job);
    return SpindleSpeed(job.naturalFrequency * r / (job.teeth * (lobe + phaseAt(job, r))));
}

StabilityLobe lobeNumbered(const ChatterJob& job, int lobe)
{
    const SpindleSpeed worst = worstSpeedOf(job, lobe);
    const SpindleSpeed best = bisected(worstSpeedOf(job, lobe + 1), worst, [&](SpindleSpeed speed) {
        return limitOfLobe(job, lobe + 1, speed).width < limitOfLobe(job, lobe, speed).width;
    });
    return {lobe, worst, best, limitOfLobe(job, lobe + 1, best).width};
}

ChatterLimit workedLimit(const ChatterJob& job, SpindleSpeed speed, Working& work)
{
    if (wavesBetweenTeeth(job, speed) > mostWavesBetweenTeeth)
        refuse("spindle_speed", msg("%1 is too slow for a mode at %2 to have lobes.", speed, job.naturalFrequency));
    const ChatterLimit limit = chatterLimitAt(job, speed);
    const Ratio r = work.chosen(msg("Chatter over natural frequency"), "r", limit.frequency / job.naturalFrequency,
                                msg("at which %1 whole waves and the mode’s phase fit between two teeth", limit.lobe));
    work.step(msg("Widest stable cut at this speed"), "b_lim = [k]·(([r]² − 1)² + (2·[ζ]·[r])²)/(2·[K]·([r]² − 1))",
              limit.width, job.stiffness, r, job.damping, cuttingStiffness(job));
    return limit;
}

} // namespace

ChatterLimit chatterLimitAt(const ChatterJob& job, SpindleSpeed speed)
{
    // Only the lobes whose lowest points lie on either side of this speed can be the lowest.
    const Ratio r = worstRatio(job);
    const int lobe = toCount(std::floor(r * wavesBetweenTeeth(job, speed) - phaseAt(job, r)));
    return std::ranges::min(limitOfLobe(job, lobe, speed), limitOfLobe(job, lobe + 1, speed), {}, &ChatterLimit::width);
}

ChatterStability chatterStability(const ChatterJob& job, Working& work)
{
    const Ratio damping = job.damping;
    const Stress cutting = work.step(msg("Cutting stiffness for each mm of width"), "K = [k_c]·[u]·[z_c]",
                                     cuttingStiffness(job), job.specificForce, job.orientation, job.teethInCut);
    ChatterStability result;
    result.criticalWidth =
        work.step<Length>(msg("Width that is safe at any speed"), "b_min = 2·[k]·[ζ]·(1 + [ζ])/[K]",
                          2 * job.stiffness * damping * (1 + damping) / cutting, job.stiffness, damping, cutting);
    result.criticalFrequency = work.step(msg("Chatter frequency at that width"), "f_c = [f_n]·√(1 + 2·[ζ])",
                                         job.naturalFrequency * worstRatio(job), job.naturalFrequency, damping);
    if (job.spindleSpeed)
        result.limit = workedLimit(job, *job.spindleSpeed, work);
    for (int lobe = 0; lobe < job.lobeCount; ++lobe)
        result.lobes.push_back(lobeNumbered(job, lobe));

    if (const auto width = job.widthOfCut) {
        const Length widest = result.limit ? result.limit->width : result.criticalWidth;
        result.stable = exceeds(widest, *width);
        if (!*result.stable)
            work.warn(msg("A cut %1 wide can chatter: the limit is %2. Take less, or move to one of the best speeds.",
                          *width, widest));
    }
    return result;
}

} // namespace swarf
