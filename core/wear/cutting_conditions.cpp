#include "wear/cutting_conditions.h"

#include "base/refusal.h"
#include "units/rounding.h"
#include "wear/economic_life.h"
#include "wear/feed_constraints.h"

namespace swarf {
namespace {

constexpr int mostRoughPasses = 200;
// Engineering defaults: below the one an edge rubs, and above the other few tips hold.
constexpr Feed finestFeed = 0.02_mm_rev;
constexpr Feed heavyFeed = 0.8_mm_rev;

template <class T>
std::optional<T> greatestStepUpTo(const std::vector<T>& steps, T limit)
{
    std::optional<T> greatest;
    for (const T step : steps) {
        if (!exceeds(step, limit) && (!greatest || step > *greatest))
            greatest = step;
    }
    return greatest;
}

void checkJob(const CuttingConditionsJob& job)
{
    const LatheLimits& lathe = job.lathe;
    if (!exceeds(job.diameter, job.finalDiameter))
        refuse("final_diameter", msg("Turning reduces a bar: the final diameter, %1, must be below %2.",
                                     job.finalDiameter, job.diameter));
    if (exceeds(std::max(job.semiFinishDepth, job.finishDepth), job.maxDepth))
        refuse("finish_depth",
               msg("A finishing pass cannot be deeper than the deepest cut allowed, %1.", job.maxDepth));
    if (lathe.feeds.empty() && !lathe.maxFeed)
        refuse("max_feed", msg("Give the machine’s feeds, or its greatest feed."));
    if (lathe.speeds.empty() && lathe.minSpeed && lathe.maxSpeed && exceeds(*lathe.minSpeed, *lathe.maxSpeed))
        refuse("min_spindle_speed",
               msg("The lowest spindle speed, %1, is above the highest, %2.", *lathe.minSpeed, *lathe.maxSpeed));
}

std::vector<ConditionsPass> passesByDepth(const CuttingConditionsJob& job, Working& work)
{
    const Length allowance = (job.diameter - job.finalDiameter) / 2;
    const Length finishing = job.semiFinishDepth + job.finishDepth;
    if (exceeds(finishing, allowance))
        refuse("finish_depth",
               msg("The finishing passes take %1, but there is only %2 on the radius.", finishing, allowance));
    const Length stock =
        work.step(msg("Stock for roughing"), "h = ([D] − [d])/2 − [t_s] − [t_f]", allowance - finishing, job.diameter,
                  job.finalDiameter, job.semiFinishDepth, job.finishDepth);
    const int count = std::max(roundUp(stock / job.maxDepth), finishing > 0_mm ? 0 : 1);
    if (count > mostRoughPasses)
        refuse("max_depth", msg("Taking %1 at %2 a pass needs more than %3 passes. Take a deeper cut.", stock,
                                job.maxDepth, mostRoughPasses));

    std::vector<ConditionsPass> passes;
    Length diameter = job.diameter;
    const auto add = [&](ConditionsPassKind kind, Length depth) {
        passes.push_back(
            {.number = static_cast<int>(passes.size()) + 1, .kind = kind, .diameter = diameter, .depth = depth});
        diameter -= 2 * depth;
    };
    if (count > 0) {
        work.step(msg("Roughing passes"), "i = ⌈[h]/[t_max]⌉", count, stock, job.maxDepth);
        const Length depth = work.step(msg("Depth of each"), "t = [h]/[i]", stock / count, stock, count);
        for (int pass = 0; pass < count; ++pass)
            add(ConditionsPassKind::Rough, depth);
    }
    if (job.semiFinishDepth > 0_mm)
        add(ConditionsPassKind::SemiFinish, job.semiFinishDepth);
    if (job.finishDepth > 0_mm)
        add(ConditionsPassKind::Finish, job.finishDepth);
    passes.back().last = true;
    return passes;
}

Time targetLifeOf(const CuttingConditionsJob& job, Working& work)
{
    // All bands of a tabulated law share one exponent.
    Working silent = Working::silent();
    const Ratio exponent = requestedTaylor(job.law, 1_mm_rev, 1_mm, silent).exponent;
    if (job.goal == LifeGoal::MaxProduction)
        return lifeForMostOutput(exponent, job.toolChangeTime, work);
    if (job.goal == LifeGoal::MinCost)
        return lifeForLeastCost(exponent, job.toolChangeTime, job.edgeCost, job.machineRate, work);
    return job.toolLife;
}

void chooseFeed(const std::vector<Feed>& steps, const std::vector<ConstrainedFeed>& limits, ConditionsPass& pass,
                Working& work)
{
    ConstrainedFeed least = limits.front();
    for (const ConstrainedFeed& limit : limits) {
        if (exceeds(least.feed, limit.feed))
            least = limit;
    }
    const std::optional<Feed> feed = steps.empty() ? least.feed : greatestStepUpTo(steps, least.feed);
    if (!feed)
        refuse("feeds", msg("In pass %1 the %2 allows only %3, below the machine’s finest feed of %4.", pass.number,
                            labelOf(least.constraint), least.feed, std::ranges::min(steps)));
    pass.feedLimitedBy = least.constraint;
    pass.feed = work.chosen(msg("Pass %1, feed", pass.number), "f", *feed,
                            msg("held back by the %1", labelOf(least.constraint)));
}

SpindleSpeed chooseSpindleSpeed(const LatheLimits& lathe, ConditionsPass& pass, Working& work)
{
    SpindleSpeed speed = pass.lifeSpeed;
    const auto holdTo = [&](SpindleSpeed limit, SpeedConstraint constraint) {
        if (exceeds(speed, limit)) {
            speed = limit;
            pass.speedLimitedBy = constraint;
        }
    };
    if (lathe.motorPower)
        holdTo(work.step(msg("Pass %1, speed allowed: %2", pass.number, labelOf(SpeedConstraint::MotorPower)),
                         "N = 6·10^7·[P]·[η]/(π·[D]·[F_c])",
                         spindleSpeedFor(*lathe.motorPower * lathe.efficiency / pass.cuttingForce, pass.diameter),
                         *lathe.motorPower, lathe.efficiency, pass.diameter, pass.cuttingForce),
               SpeedConstraint::MotorPower);
    if (const std::optional<SpindleSpeed> highest = lathe.highestSpeed())
        holdTo(*highest, SpeedConstraint::MaxSpindleSpeed);
    if (const std::optional<SpindleSpeed> lowest = lathe.lowestSpeed(); lowest && exceeds(*lowest, speed)) {
        speed = *lowest;
        pass.speedLimitedBy = SpeedConstraint::MinSpindleSpeed;
    }
    return work.chosen(msg("Pass %1, spindle speed", pass.number), "N",
                       greatestStepUpTo(lathe.speeds, speed).value_or(speed),
                       msg("set by the %1", labelOf(pass.speedLimitedBy)));
}

void completePass(const CuttingConditionsJob& job, Time targetLife, ConditionsPass& pass, Working& work)
{
    const int number = pass.number;
    const Length diameter = pass.diameter;
    const Force force = work.step(msg("Pass %1, cutting force", number), "F_c = [C_F]·[t]^[x]·[f]^[y]",
                                  job.force.at(pass.depth, pass.feed), job.force.constant, pass.depth,
                                  job.force.depthExponent, pass.feed, job.force.feedExponent);
    pass.cuttingForce = force;
    const TaylorLine line =
        requestedTaylor(job.law, pass.feed, pass.depth, work).at(pass.feed, pass.depth, job.law.speedFactor, work);
    pass.lifeSpeed = work.step(msg("Pass %1, speed allowed: %2", number, labelOf(SpeedConstraint::ToolLife)),
                               "N = 1000·[C]/(π·[D]·[T]^[n])", spindleSpeedFor(line.speedFor(targetLife), diameter),
                               line.constant, diameter, targetLife, line.exponent);
    const SpindleSpeed spindle = chooseSpindleSpeed(job.lathe, pass, work);
    const CuttingSpeed speed = work.step(msg("Pass %1, cutting speed", number), "v = π·[D]·[N]/1000",
                                         cuttingSpeedAt(spindle, diameter), diameter, spindle);
    pass.speeds = {spindle, speed};
    pass.torque =
        work.step<Torque>(msg("Pass %1, torque", number), "M = [F_c]·[D]/2000", force * diameter / 2, force, diameter);
    pass.power = work.step<Power>(msg("Pass %1, power", number), "P = [F_c]·[v]/60000", force * speed, force, speed);
    pass.toolLife = line.lifeAt(speed, msg("Pass %1, tool life", number), work);
    pass.machiningTime = work.step<Time>(msg("Pass %1, machining time", number), "T_m = [L]/([f]·[N])",
                                         job.length / (pass.feed * spindle), job.length, pass.feed, spindle);
}

/// Each warning is given once, for the first pass that earns it.
void addWarnings(const CuttingConditionsJob& job, const std::vector<ConditionsPass>& passes, Working& work)
{
    const auto first = [&](const auto& earns) {
        const auto found = std::ranges::find_if(passes, earns);
        return found == passes.end() ? nullptr : &*found;
    };
    if (const auto* pass =
            first([](const auto& each) { return each.speedLimitedBy == SpeedConstraint::MinSpindleSpeed; }))
        work.warn(msg("Pass %1 should run below the machine’s lowest speed. At %2 the edge lasts only %3.",
                      pass->number, pass->speeds.spindle, pass->toolLife));
    if (const auto* pass =
            first([&](const auto& each) { return job.lathe.feeds.empty() && exceeds(finestFeed, each.feed); }))
        work.warn(msg("In pass %1 the %2 allows only %3: the edge will rub rather than cut.", pass->number,
                      labelOf(pass->feedLimitedBy), pass->feed));
    const auto heldByMachineAlone = [](const ConditionsPass& each) {
        return exceeds(each.feed, heavyFeed) &&
               (each.feedLimitedBy == FeedConstraint::MaxFeed || each.feedLimitedBy == FeedConstraint::MotorPower);
    };
    if (const auto* pass = first(heldByMachineAlone))
        work.warn(msg("Only the machine holds pass %1 to %2. Check that the tip and the work can take such a feed.",
                      pass->number, pass->feed));
    if (const auto* pass = first([](const auto& each) { return exceeds(each.lifeSpeed / 2, each.speeds.spindle); }))
        work.warn(msg("Pass %1 runs at under half the speed that the tool could take, so a built-up edge may form. "
                      "Take a lighter cut.",
                      pass->number));
}

} // namespace

CuttingConditions chooseCuttingConditions(const CuttingConditionsJob& job, Working& work)
{
    checkJob(job);
    noteUnusedConstants(job.law, work);
    CuttingConditions result;
    result.passes = passesByDepth(job, work);
    result.targetLife = targetLifeOf(job, work);
    Working silent = Working::silent();
    for (ConditionsPass& pass : result.passes) {
        // The roughing passes differ only in diameter, so the first and the one asked for stand for them all.
        const bool shown =
            pass.number == 1 || pass.number == job.shownPass || pass.kind != ConditionsPassKind::Rough || pass.last;
        Working& record = shown ? work : silent;
        const std::vector<ConstrainedFeed> limits = constrainedFeeds(job, pass, record);
        chooseFeed(job.lathe.feeds, limits, pass, record);
        completePass(job, result.targetLife, pass, record);
        result.feedLimits.insert(result.feedLimits.end(), limits.begin(), limits.end());
        result.machiningTime += pass.machiningTime;
        result.edgesPerPiece += pass.machiningTime / pass.toolLife;
    }
    work.chosen(msg("Machining time"), "ΣT_m", result.machiningTime, msg("the sum over the passes"));
    work.chosen(msg("Edges a piece"), "Σ(T_m/T)", result.edgesPerPiece, msg("the sum over the passes"));
    addWarnings(job, result.passes, work);
    return result;
}

} // namespace swarf
