#include "machining/turning.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

bool isBoring(const TurningJob& job)
{
    return job.operation == TurningOperation::Boring;
}

std::optional<Length> allowanceOf(const TurningJob& job, Working& work)
{
    if (!job.finalDiameter)
        return std::nullopt;
    const Length before = job.diameter;
    const Length after = *job.finalDiameter;
    if (isBoring(job) && !exceeds(after, before))
        refuse("final_diameter",
               msg("Boring enlarges a hole: the final diameter, %1, must be above %2.", after, before));
    if (!isBoring(job) && !exceeds(before, after))
        refuse("final_diameter",
               msg("Turning reduces a bar: the final diameter, %1, must be below %2.", after, before));
    return work.step(msg("Allowance on the radius"), "h = |[D] − [d]|/2", abs(before - after) / 2, before, after);
}

Length diameterAfter(const TurningJob& job, const Passes& passes, int pass)
{
    return job.diameter + (isBoring(job) ? 2 : -2) * pass * passes.depthOrZero();
}

/// A pass cuts fastest at the larger of its two diameters.
Length speedDiameter(const TurningJob& job, const Passes& passes, int pass)
{
    return diameterAfter(job, passes, isBoring(job) ? pass : pass - 1);
}

/// The end of a stepless range acts as the machine's only step.
Speeds speedsAt(const TurningJob& job, Length diameter, Working& work)
{
    SpeedRequest request = job.speed;
    if (request.cuttingSpeed && request.steps.empty()) {
        const SpindleSpeed wanted = spindleSpeedFor(*request.cuttingSpeed, diameter);
        if (job.maxSpindleSpeed && wanted > *job.maxSpindleSpeed)
            request.steps = {*job.maxSpindleSpeed};
        else if (job.minSpindleSpeed && wanted < *job.minSpindleSpeed)
            request.steps = {*job.minSpindleSpeed};
    }
    return chooseSpeeds(request, diameter, work);
}

std::vector<TurningPass> passTableOf(const TurningJob& job, const Passes& passes, Working& work)
{
    // The largest diameter is also the one for which the lowest step is likeliest to be too fast.
    const Speeds atLargest = speedsAt(job, speedDiameter(job, passes, isBoring(job) ? passes.count : 1), work);
    Working silent = Working::silent();
    std::vector<TurningPass> table;
    for (int pass = 1; pass <= passes.count; ++pass) {
        const Length diameter = speedDiameter(job, passes, pass);
        const Speeds fixed{atLargest.spindle, cuttingSpeedAt(atLargest.spindle, diameter)};
        table.push_back({diameterAfter(job, passes, pass),
                         job.speedMode == SpeedMode::Fixed ? fixed : speedsAt(job, diameter, silent)});
    }
    return table;
}

Time timeOfPasses(const TurningJob& job, Feed feed, Length travel, std::vector<TurningPass>& table, Working& work)
{
    Time sum;
    for (TurningPass& pass : table) {
        pass.time = travel / (feed * pass.speeds.spindle);
        sum += *pass.time;
    }
    const auto count = static_cast<int>(table.size());
    SpindleSpeed spindle = table.front().speeds.spindle;
    if (job.speedMode == SpeedMode::ConstantSurface && count > 1)
        spindle = work.chosen<SpindleSpeed>(msg("Mean spindle speed"), "n", count * travel / (feed * sum),
                                            msg("the harmonic mean of the passes’ speeds"));
    return work.step(msg("Machining time"), "T_m = [i]·[L]/([f]·[n])", sum, count, travel, feed, spindle);
}

void addRemoval(const TurningJob& job, Length depth, Turning& result, Working& work)
{
    const Length before = job.diameter;
    const TurningPass& first = result.passTable.front();
    const auto ringArea = [&](Length after) { return pi / 4 * abs(squared(before) - squared(after)); };
    if (job.feed && result.feedRate) {
        result.removalRate = work.step<RemovalRate>(
            msg("Removal rate of the first pass"), "Q = π/4·|[D]² − [d_1]²|·[F]",
            ringArea(first.diameter) * *result.feedRate, before, first.diameter, *result.feedRate);
        result.nominalRemovalRate =
            work.step<RemovalRate>(msg("Removal rate by the shop rule"), "Q_n = 1000·[v]·[f]·[t]",
                                   first.speeds.cutting * *job.feed * depth, first.speeds.cutting, *job.feed, depth);
    }
    if (job.length) {
        const Length after = result.passTable.back().diameter;
        result.removedVolume = work.step<Volume>(msg("Volume removed"), "V = π/4·|[D]² − [d]²|·[l]",
                                                 ringArea(after) * *job.length, before, after, *job.length);
    }
}

void addPower(const TurningJob& job, Force force, Turning& result, Working& work)
{
    if (job.feedForce > 0_newton && !result.feedRate)
        return;
    const CuttingSpeed speed = result.speeds.cutting;
    const FeedRate rate = result.feedRate.value_or(0_mm_min);
    const auto power = work.step<Power>(msg("Power at the cut"), "P = ([F_c]·[v] + [F_f]·[F]/1000)/60000",
                                        force * speed + job.feedForce * rate, force, speed, job.feedForce, rate);
    result.power = power;
    result.motorPower = work.step(msg("Motor power"), "P_m = [P]/[η]", power / job.efficiency, power, job.efficiency);
}

} // namespace

Turning turn(const TurningJob& job, Working& work)
{
    Turning result;
    result.passes = splitIntoPasses({job.depthOfCut, allowanceOf(job, work)}, work);
    if (!isBoring(job) && !job.finalDiameter && job.depthOfCut && !exceeds(job.diameter, 2 * *job.depthOfCut))
        refuse("depth_of_cut", msg("A cut %1 deep reaches the axis of a bar of %2.", *job.depthOfCut, job.diameter));

    result.passTable = passTableOf(job, result.passes, work);
    result.speeds = result.passTable.front().speeds;
    for (const TurningPass& pass : result.passTable)
        result.speeds.cutting = std::max(result.speeds.cutting, pass.speeds.cutting);
    if (job.feed)
        result.feedRate = work.step<FeedRate>(msg("Feed rate"), "F = [f]·[n]", *job.feed * result.speeds.spindle,
                                              *job.feed, result.speeds.spindle);

    result.entry = edgeEntry(result.passes.depthOrZero(), job.cuttingEdgeAngle, work);
    if (job.length)
        result.travel = passTravel(*job.length, result.entry, job.overruns, job.through, work);
    if (job.feed && result.travel) {
        result.machiningTime = timeOfPasses(job, *job.feed, *result.travel, result.passTable, work);
        result.totalTime = totalTime(*result.machiningTime, result.passes.count, *result.travel, job.idle, work);
    }
    if (result.passes.depth)
        addRemoval(job, *result.passes.depth, result, work);
    if (job.cuttingForce)
        addPower(job, *job.cuttingForce, result, work);
    return result;
}

} // namespace swarf
