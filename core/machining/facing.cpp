#include "machining/facing.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

void checkDiameters(const FacingJob& job)
{
    if (!exceeds(job.diameter, job.innerDiameter))
        refuse("inner_diameter",
               msg("The inner diameter, %1, must be below the outer one, %2.", job.innerDiameter, job.diameter));
    if (job.operation == FacingOperation::Grooving && job.innerDiameter == 0_mm)
        refuse("inner_diameter", msg("A groove needs its root diameter. To cut right through, part off."));
}

Passes passesOf(const FacingJob& job, Working& work)
{
    if (job.operation == FacingOperation::Facing)
        return splitIntoPasses(job.layer, work);
    if (job.operation == FacingOperation::Parting || !job.grooveWidth)
        return {1, job.bladeWidth};
    if (!job.bladeWidth)
        refuse("width_of_cut", msg("The blade’s width is needed to count the plunges of a groove."));
    const Length groove = *job.grooveWidth;
    const Length blade = *job.bladeWidth;
    if (exceeds(blade, groove))
        refuse("groove_width", msg("A blade %1 wide cannot cut a groove %2 wide.", blade, groove));
    if (roundUp(groove / blade) > mostPasses)
        refuse("groove_width", msg("This groove needs more than %1 plunges. Turn it instead.", mostPasses));
    return {work.step(msg("Plunges"), "i = ⌈[w]/[b]⌉", roundUp(groove / blade), groove, blade), blade};
}

void addPath(const FacingJob& job, Facing& result, Working& work)
{
    const auto [approach, overtravel] = job.overruns;
    const Length past = job.operation == FacingOperation::Grooving ? 0_mm : overtravel;
    result.entry = edgeEntry(result.passes.depthOrZero(), job.cuttingEdgeAngle, work);
    result.startRadius = work.step(msg("Radius at the start"), "r_0 = [D]/2 + [l_a] + [l_e]",
                                   job.diameter / 2 + approach + result.entry, job.diameter, approach, result.entry);
    result.endRadius = work.step(msg("Radius at the end"), "r_1 = [d]/2 − [l_o]", job.innerDiameter / 2 - past,
                                 job.innerDiameter, past);
    result.travel = work.step(msg("Travel"), "L = [r_0] − [r_1]", result.startRadius - result.endRadius,
                              result.startRadius, result.endRadius);
}

void addFeedRate(const FacingJob& job, Facing& result, Working& work)
{
    result.feedRate = work.step<FeedRate>(msg("Feed rate"), "F = [f]·[n]", job.feed * result.speeds.spindle, job.feed,
                                          result.speeds.spindle);
}

void timeAtFixedSpeed(const FacingJob& job, Facing& result, Working& work)
{
    result.speeds = chooseSpeeds(job.speed, job.diameter, work);
    addFeedRate(job, result, work);
    const int count = result.passes.count;
    result.machiningTime =
        work.step<Time>(msg("Machining time"), "T_m = [i]·[L]/[F]", count * result.travel / result.feedRate, count,
                        result.travel, result.feedRate);
}

void timeAtConstantSurfaceSpeed(const FacingJob& job, Facing& result, Working& work)
{
    if (!job.speed.cuttingSpeed)
        refuse("cutting_speed", msg("A constant surface speed needs the cutting speed, not a spindle speed."));
    if (!job.maxSpindleSpeed)
        refuse("max_spindle_speed", msg("A constant surface speed needs the highest spindle speed allowed."));
    const CuttingSpeed speed = *job.speed.cuttingSpeed;
    const SpindleSpeed top = *job.maxSpindleSpeed;
    const auto clamp = work.step<Length>(msg("Diameter at which the top speed is reached"),
                                         "D_c = 1000·[v]/(π·[n_max])", speed / (pi * top), speed, top);
    const SpindleSpeed spindle =
        work.step(msg("Spindle speed at the outside"), "n = min(1000·[v]/(π·[D]), [n_max])",
                  std::min(spindleSpeedFor(speed, job.diameter), top), speed, job.diameter, top);
    result.clampDiameter = clamp;
    result.speeds = {spindle, cuttingSpeedAt(spindle, job.diameter)};
    addFeedRate(job, result, work);

    const auto timeFromAxis = [&](const Text& name, Length signedRadius) {
        const Length radius = abs(signedRadius);
        const Length clamped = std::min(radius, clamp / 2);
        const Time time = (clamped / top + pi * (squared(radius) - squared(clamped)) / speed) / job.feed;
        work.step(name, "G = ([ρ]/[n_max] + π·([r]² − [ρ]²)/(1000·[v]))/[f]", time, clamped, top, radius, speed,
                  job.feed);
        return signedRadius < 0_mm ? -time : time;
    };
    const Time start = timeFromAxis(msg("Time between the start and the axis"), result.startRadius);
    const Time end = timeFromAxis(msg("Time between the end and the axis"), result.endRadius);
    result.machiningTime = work.step(msg("Machining time"), "T_m = [i]·([G_0] − [G_1])",
                                     result.passes.count * (start - end), result.passes.count, start, end);
}

void addRemoval(const FacingJob& job, Length depth, Facing& result, Working& work)
{
    const bool grooving = job.operation == FacingOperation::Grooving;
    const Length width = grooving && job.grooveWidth ? *job.grooveWidth : result.passes.count * depth;
    result.width = width;
    result.removalRate =
        work.step<RemovalRate>(msg("Removal rate at the outside"), "Q = π·[D]·[F]·[t]",
                               pi * job.diameter * result.feedRate * depth, job.diameter, result.feedRate, depth);
    result.removedVolume = work.step<Volume>(msg("Volume removed"), "V = π/4·([D]² − [d]²)·[w]",
                                             pi / 4 * (squared(job.diameter) - squared(job.innerDiameter)) * width,
                                             job.diameter, job.innerDiameter, width);
}

} // namespace

Facing face(const FacingJob& job, Working& work)
{
    checkDiameters(job);
    Facing result;
    result.passes = passesOf(job, work);
    addPath(job, result, work);
    if (job.speedMode == SpeedMode::Fixed)
        timeAtFixedSpeed(job, result, work);
    else
        timeAtConstantSurfaceSpeed(job, result, work);
    result.totalTime = totalTime(result.machiningTime, result.passes.count, result.travel, job.idle, work);
    if (result.passes.depth)
        addRemoval(job, *result.passes.depth, result, work);
    return result;
}

} // namespace swarf
