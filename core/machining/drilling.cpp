#include "machining/drilling.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Deeper than this many diameters, the flutes no longer clear the chips. Engineering default.
constexpr Ratio deepHoleRatio = 5;

struct UsualHoleTool {
    Angle pointAngle;
    int teeth;
    bool mayGoThrough;
};

/// In the order of `HoleOperation`. A reamer's teeth depend on its size.
constexpr UsualHoleTool usualTools[] = {{118_deg, 2, true},  {120_deg, 3, true}, {90_deg, 0, true},
                                        {180_deg, 4, false}, {90_deg, 4, false}, {180_deg, 4, false}};

const UsualHoleTool& usualToolOf(const DrillingJob& job)
{
    return usualTools[static_cast<std::size_t>(job.operation)];
}

void checkDiameters(const DrillingJob& job)
{
    if (!exceeds(job.diameter, job.initialDiameter))
        refuse("initial_diameter", msg("The hole before the cut, %1, must be smaller than the finished %2.",
                                       job.initialDiameter, job.diameter));
    if (job.operation != HoleOperation::Drill && job.initialDiameter == 0_mm)
        refuse("initial_diameter", msg("Only a drill starts in solid metal. Give the diameter of the hole before."));
    if (job.radius && (exceeds(job.initialDiameter / 2, *job.radius) || exceeds(*job.radius, job.diameter / 2)))
        refuse("radius", msg("The lip cuts between the radii %1 and %2, not at %3.", job.initialDiameter / 2,
                             job.diameter / 2, *job.radius));
}

int usualTeeth(const DrillingJob& job, Working& work)
{
    if (job.operation != HoleOperation::Ream)
        return work.estimated(msg("Teeth"), "z", usualToolOf(job).teeth, msg("usual for this tool"));
    const int extra = job.precision ? 4 : 2;
    return work.step(msg("Teeth of the reamer, an even number"), "z = 2·⌈(1.5·√[D] + [G])/2⌉",
                     2 * roundUp((1.5 * sqrt(job.diameter.value()) + extra) / 2), job.diameter, extra);
}

void addTimes(const DrillingJob& job, Length length, Drilling& result, Working& work)
{
    const Length travel = passTravel(length, result.entry, job.overruns, result.through, work);
    const FeedRate rate = result.feeds.rate;
    result.travel = travel;
    result.machiningTime =
        work.step<Time>(msg("Machining time"), "T_m = [i]·[L]/[F]", job.holes * travel / rate, job.holes, travel, rate);
    result.totalTime = totalTime(*result.machiningTime, job.holes, travel, job.idle, work);
    if (job.operation == HoleOperation::Drill && exceeds(length, deepHoleRatio * job.diameter))
        work.warn(msg("The hole is %1 diameters deep. Beyond %2, withdraw the drill now and then to clear the chips, "
                      "and allow time for it.",
                      length / job.diameter, deepHoleRatio));
}

void addChip(const DrillingJob& job, Drilling& result, Working& work)
{
    const Angle lip = result.pointAngle / 2;
    const FeedPerTooth feed = result.feeds.perTooth.value();
    result.removalRate =
        work.step<RemovalRate>(msg("Removal rate"), "Q = π/4·([D]² − [d]²)·[F]",
                               pi / 4 * (squared(job.diameter) - squared(job.initialDiameter)) * result.feeds.rate,
                               job.diameter, job.initialDiameter, result.feeds.rate);
    result.uncutThickness = work.step(msg("Uncut thickness"), "a = [f_z]·sin [κ]", Length(feed * sin(lip)), feed, lip);
    result.widthOfCut = work.step(msg("Width of cut of one lip"), "b = [t]/sin [κ]", result.depthOfCut / sin(lip),
                                  result.depthOfCut, lip);
}

void addRake(const DrillingJob& job, Angle helix, Drilling& result, Working& work)
{
    const Angle lip = result.pointAngle / 2;
    const Length radius = job.radius.value_or((job.diameter + job.initialDiameter) / 4);
    result.rakeRadius = radius;
    result.rakeAngle =
        work.step(msg("Rake at the radius"), "γ = atan(2·[r]/[D]·tan [ψ]/sin [κ])",
                  lipRakeAt(radius, job.diameter, helix, result.pointAngle), radius, job.diameter, helix, lip);
    result.cornerRakeAngle = work.step(msg("Rake at the corner"), "γ_c = atan(tan [ψ]/sin [κ])",
                                       lipRakeAt(job.diameter / 2, job.diameter, helix, result.pointAngle), helix, lip);
}

} // namespace

Angle lipRakeAt(Length radius, Length diameter, Angle helixAngle, Angle pointAngle)
{
    return arcTan(2 * radius / diameter * tan(helixAngle) / sin(pointAngle / 2));
}

Drilling drillHole(const DrillingJob& job, Working& work)
{
    checkDiameters(job);
    Drilling result;
    result.pointAngle = job.pointAngle ? *job.pointAngle
                                       : work.estimated(msg("Point angle"), "2κ", usualToolOf(job).pointAngle,
                                                        msg("usual for this tool"));
    result.teeth = job.teeth ? *job.teeth : usualTeeth(job, work);
    result.speeds = chooseSpeeds(job.speed, job.diameter, work);
    result.feeds = chooseFeeds(job.feed, result.teeth, result.speeds.spindle, work);

    const Angle lip = result.pointAngle / 2;
    result.depthOfCut = work.step(msg("Depth of cut"), "t = ([D] − [d])/2", (job.diameter - job.initialDiameter) / 2,
                                  job.diameter, job.initialDiameter);
    result.entry =
        work.step(msg("Entry of the point"), "l_e = [t]·cot [κ]", result.depthOfCut * cot(lip), result.depthOfCut, lip);
    result.through = job.through && usualToolOf(job).mayGoThrough;
    result.length = job.operation == HoleOperation::Countersink ? 0_mm : job.length;
    if (result.length)
        addTimes(job, *result.length, result, work);
    addChip(job, result, work);
    if (job.helixAngle)
        addRake(job, *job.helixAngle, result, work);
    return result;
}

} // namespace swarf
