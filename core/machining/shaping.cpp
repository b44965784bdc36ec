#include "machining/shaping.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

Length strokeLengthOf(const ShapingJob& job, Working& work)
{
    if (!job.strokeLength) {
        if (!job.length)
            refuse("length", msg("Give the length of the work, or the length of the stroke."));
        return work.step(msg("Length of the stroke"), "L_s = 1.2·[l]", 1.2 * *job.length, *job.length);
    }
    if (job.length && exceeds(*job.length, *job.strokeLength))
        refuse("stroke_length", msg("A stroke of %1 does not cover work %2 long.", *job.strokeLength, *job.length));
    return *job.strokeLength;
}

void addStrokeSpeeds(const ShapingJob& job, Shaping& result, Working& work)
{
    const Ratio ratio = job.returnRatio;
    const Length stroke = result.strokeLength;
    if (const std::optional<CuttingSpeed> wanted = job.speed.cuttingSpeed) {
        const auto rate = work.step<SpindleSpeed>(msg("Double strokes"), "n = 1000·[K]·[v]/([L_s]·([K] + 1))",
                                                  ratio * *wanted / (stroke * (ratio + 1)), ratio, *wanted, stroke);
        result.strokeRate = onMachineSteps(rate, job.speed.steps, work);
    } else {
        result.strokeRate = job.speed.spindleSpeed.value();
    }
    result.cuttingSpeed = job.speed.cuttingSpeed && job.speed.steps.empty()
                              ? *job.speed.cuttingSpeed
                              : work.step<CuttingSpeed>(msg("Mean cutting speed"), "v = [n]·[L_s]·([K] + 1)/(1000·[K])",
                                                        result.strokeRate * stroke * (ratio + 1) / ratio,
                                                        result.strokeRate, stroke, ratio);
    result.returnSpeed =
        work.step(msg("Return speed"), "v_r = [K]·[v]", ratio * result.cuttingSpeed, ratio, result.cuttingSpeed);
    if (exceeds(1.0, ratio))
        work.warn(msg("With a ratio of %1 the return is slower than the cut. Is the ratio upside down?", ratio));
}

} // namespace

Shaping shapeSurface(const ShapingJob& job, Working& work)
{
    Shaping result;
    result.strokeLength = strokeLengthOf(job, work);
    addStrokeSpeeds(job, result, work);
    result.passes = splitIntoPasses(job.passes, work);
    result.entry = edgeEntry(result.passes.depthOrZero(), job.cuttingEdgeAngle, work);
    if (job.width) {
        const auto [approach, overtravel] = job.overruns;
        result.travel = work.step(msg("Travel across the work"), "L = [B] + [l_a] + [l_e] + [l_o]",
                                  *job.width + approach + result.entry + overtravel, *job.width, approach, result.entry,
                                  overtravel);
    }
    if (!job.feed)
        return result;

    const auto rate = work.step<FeedRate>(msg("Feed rate"), "F = [f]·[n]", *job.feed * result.strokeRate, *job.feed,
                                          result.strokeRate);
    result.feedRate = rate;
    if (result.travel) {
        const int passes = result.passes.count;
        result.machiningTime = work.step<Time>(msg("Machining time"), "T_m = [i]·[L]/[F]",
                                               passes * *result.travel / rate, passes, *result.travel, rate);
        result.totalTime = totalTime(*result.machiningTime, passes, *result.travel, job.idle, work);
    }
    if (job.length && result.passes.depth)
        result.removalRate =
            work.step<RemovalRate>(msg("Mean removal rate"), "Q = [l]·[t]·[F]",
                                   *job.length * *result.passes.depth * rate, *job.length, *result.passes.depth, rate);
    return result;
}

BroachStroke timeBroachStroke(const BroachStrokeJob& job, Working& work)
{
    const auto [approach, overtravel] = job.overruns;
    const CuttingSpeed speed = job.cuttingSpeed;
    const Length travel = work.step(msg("Stroke"), "L = [l] + [l_b] + [l_a] + [l_o]",
                                    job.length + job.broachLength + approach + overtravel, job.length, job.broachLength,
                                    approach, overtravel);
    const auto cutting = work.step<Time>(msg("Machining time"), "T_m = [L]/(1000·[v])", travel / speed, travel, speed);
    BroachStroke result{travel, cutting, cutting};
    if (job.returnSpeed)
        result.totalTime = work.step(msg("Time with the return"), "T = [T_m] + [L]/(1000·[v_r])",
                                     cutting + travel / *job.returnSpeed, cutting, travel, *job.returnSpeed);
    if (job.risePerTooth && job.widthOfCut)
        result.removalRatePerTooth = work.step<RemovalRate>(msg("Removal rate of a tooth"), "Q_z = 1000·[v]·[a]·[B]",
                                                            speed * *job.risePerTooth * *job.widthOfCut, speed,
                                                            *job.risePerTooth, *job.widthOfCut);
    if (job.pitch)
        result.teethInCut =
            work.step(msg("Mean teeth in cut"), "z_c = [l]/[p]", job.length / *job.pitch, job.length, *job.pitch);
    if (result.removalRatePerTooth && result.teethInCut)
        result.removalRate =
            work.step(msg("Removal rate"), "Q = [Q_z]·[z_c]", *result.removalRatePerTooth * *result.teethInCut,
                      *result.removalRatePerTooth, *result.teethInCut);
    return result;
}

} // namespace swarf
