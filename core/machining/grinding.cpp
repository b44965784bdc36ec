#include "machining/grinding.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// 35 m/s, the usual limit of a vitrified wheel. Engineering default.
constexpr CuttingSpeed fastestWheel = 2100_m_min;
constexpr int mostInfeeds = 1'000'000;

template <class T>
struct UsualRange {
    T least;
    T most;

    [[nodiscard]] bool holds(T value) const { return !exceeds(least, value) && !exceeds(value, most); }
};

/// Mehta, §1.7. The plunge infeed is printed as up to 0.20 and the finishing infeed in a bore as up to 0.1: a whole
/// allowance at once. They are taken as 0.02 and 0.01.
struct GrindingPractice {
    Ratio timeFactor;
    UsualRange<Ratio> feedFraction;
    UsualRange<Length> infeed;
};

GrindingPractice practiceFor(const CylindricalGrindingJob& job)
{
    const bool rough = job.stage == GrindingStage::Rough;
    if (job.operation == CylindricalGrindingOperation::Plunge)
        return {rough ? 1.2 : 1.4, {}, {0.0025_mm, 0.02_mm}};
    if (job.inBore())
        return rough ? GrindingPractice{1.3, {0.4, 0.8}, {0.005_mm, 0.03_mm}}
                     : GrindingPractice{1.6, {0.25, 0.45}, {0.002_mm, 0.01_mm}};
    if (!rough)
        return {1.4, {0.2, 0.4}, {0.005_mm, 0.025_mm}};
    const bool slender = exceeds(20_mm, job.diameter);
    return {1.2, {slender ? 0.3 : 0.7, slender ? 0.5 : 0.85}, {0.01_mm, 0.025_mm}};
}

GrindingPractice practiceFor(const SurfaceGrindingJob& job)
{
    return job.stage == GrindingStage::Rough ? GrindingPractice{1.25, {0.4, 0.7}, {0.015_mm, 0.15_mm}}
                                             : GrindingPractice{1.4, {0.25, 0.35}, {0.005_mm, 0.015_mm}};
}

std::optional<Speeds> wheelSpeeds(const GrindingCut& job, Working& work)
{
    if (!job.wheelSpeed.cuttingSpeed && !job.wheelSpeed.spindleSpeed)
        return std::nullopt;
    if (!job.wheelDiameter)
        refuse("wheel_diameter", msg("The speed of the wheel needs its diameter."));
    const Length diameter = *job.wheelDiameter;
    Working silent = Working::silent();
    const Speeds speeds = chooseSpeeds(job.wheelSpeed, diameter, silent);
    if (job.wheelSpeed.cuttingSpeed)
        work.step(msg("Speed of the wheel spindle"), "n = 1000·[v]/(π·[D_s])", speeds.spindle, speeds.cutting,
                  diameter);
    else
        work.step(msg("Speed of the wheel"), "v = π·[D_s]·[n]/1000", speeds.cutting, diameter, speeds.spindle);
    const Ratio metresPerSecond = speeds.cutting / 60_m_min;
    work.note(msg("The rim of the wheel runs at %1 m/s.", metresPerSecond));
    if (exceeds(speeds.cutting, fastestWheel))
        work.warn(msg("%1 is above the %2 (35 m/s) that most vitrified wheels may run at. Check the speed marked on "
                      "the wheel: too fast, it can burst.",
                      speeds.cutting, fastestWheel));
    return speeds;
}

void setUp(const GrindingCut& job, const GrindingPractice& usual, GrindingRun& run, Working& work)
{
    if (!exceeds(1_mm, job.allowance))
        work.warn(msg("%1 a side is a lot to grind. Cut closer to size first.", job.allowance));
    if (!usual.infeed.holds(job.depthOfCut))
        work.warn(msg("An infeed of %1 is outside the usual %2 to %3.", job.depthOfCut, usual.infeed.least,
                      usual.infeed.most));
    run.wheel = wheelSpeeds(job, work);
    run.timeFactor = job.timeFactor ? *job.timeFactor
                                    : work.chosen(msg("Factor for spark-out and gauging"), "K", usual.timeFactor,
                                                  msg("Mehta, §1.7"));
}

/// The share of the wheel's width by which it moves on.
Length traverseFeed(const GrindingCut& job, const UsualRange<Ratio>& usual, Working& work)
{
    const Ratio fraction = job.feedFraction
                               ? *job.feedFraction
                               : work.chosen(msg("Feed in wheel widths"), "k", (usual.least + usual.most) / 2,
                                             msg("the middle of the usual %1 to %2", usual.least, usual.most));
    if (!usual.holds(fraction))
        work.warn(msg("A feed of %1 wheel widths is outside the usual %2 to %3.", fraction, usual.least, usual.most));
    if (!job.wheelWidth)
        refuse("wheel_width", msg("The feed of a traversing wheel is a share of its width. Give the wheel’s width."));
    return work.step(msg("Feed"), "f = [k]·[B]", fraction * *job.wheelWidth, fraction, *job.wheelWidth);
}

int infeedsOf(const GrindingCut& job, Working& work)
{
    const int count = std::max(1, roundUp(job.allowance / job.depthOfCut));
    if (count > mostInfeeds)
        refuse("depth_of_cut", msg("Grinding %1 at %2 a time needs more than %3 infeeds. Feed in further.",
                                   job.allowance, job.depthOfCut, mostInfeeds));
    return work.step(msg("Infeeds"), "i = ⌈[h]/[t]⌉", count, job.allowance, job.depthOfCut);
}

int strokesPerFeed(InfeedPer per)
{
    return per == InfeedPer::Stroke ? 1 : 2;
}

Speeds workSpeeds(const CylindricalGrindingJob& job, Working& work)
{
    Working silent = Working::silent();
    const Speeds speeds = chooseSpeeds(job.workSpeed, job.diameter, silent);
    if (job.workSpeed.cuttingSpeed)
        work.step(msg("Speed of the work spindle"), "n_w = 1000·[v_w]/(π·[D])", speeds.spindle, speeds.cutting,
                  job.diameter);
    else
        work.step(msg("Speed of the work"), "v_w = π·[D]·[n_w]/1000", speeds.cutting, job.diameter, speeds.spindle);
    return speeds;
}

void plunge(const CylindricalGrindingJob& job, CylindricalGrinding& result, Working& work)
{
    if (job.wheelWidth && exceeds(job.length, *job.wheelWidth))
        refuse("wheel_width", msg("A wheel %1 wide cannot plunge a length of %2. Traverse it, or take a wider wheel.",
                                  *job.wheelWidth, job.length));
    const SpindleSpeed spindle = result.work.spindle;
    const auto rate =
        work.step<FeedRate>(msg("Infeed rate"), "F = [t]·[n_w]", job.depthOfCut * spindle, job.depthOfCut, spindle);
    result.feedRate = rate;
    result.machiningTime =
        work.step<Time>(msg("Machining time"), "T_m = [K]·[h]/[F]", result.timeFactor * job.allowance / rate,
                        result.timeFactor, job.allowance, rate);
    result.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = π·[D]·[l]·[F]",
                                                pi * job.diameter * job.length * rate, job.diameter, job.length, rate);
}

void traverse(const CylindricalGrindingJob& job, const GrindingPractice& usual, CylindricalGrinding& result,
              Working& work)
{
    const Feed feed(traverseFeed(job, usual.feedFraction, work));
    const auto rate =
        work.step<FeedRate>(msg("Table speed"), "F = [f]·[n_w]", feed * result.work.spindle, feed, result.work.spindle);
    const int each = strokesPerFeed(job.infeedPer.value_or(job.inBore() ? InfeedPer::DoubleStroke : InfeedPer::Stroke));
    const int infeeds = infeedsOf(job, work);
    const int strokes = work.step(msg("Strokes"), "s = [j]·[i]", each * infeeds, each, infeeds);
    result.feed = feed;
    result.feedRate = rate;
    result.infeeds = infeeds;
    result.strokes = strokes;
    result.machiningTime =
        work.step<Time>(msg("Machining time"), "T_m = [K]·[s]·[l]/[F]", result.timeFactor * strokes * job.length / rate,
                        result.timeFactor, strokes, job.length, rate);
    result.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = π·[D]·[t]·[F]/[j]",
                                                pi * job.diameter * job.depthOfCut * rate / each, job.diameter,
                                                job.depthOfCut, rate, each);
}

/// Returns the width that one stroke grinds.
Length strokeWithRim(const SurfaceGrindingJob& job, const GrindingPractice& usual, SurfaceGrinding& result,
                     Working& work)
{
    const auto [approach, overtravel] = result.overruns;
    const Length feed = traverseFeed(job, usual.feedFraction, work);
    const Length wheel = job.wheelWidth.value();
    const int each = strokesPerFeed(job.infeedPer);
    const int infeeds = result.infeeds.value();
    const Length across = work.step(msg("Cross travel"), "H = [W] + [B] + [l_s]", job.width + wheel + job.sideAllowance,
                                    job.width, wheel, job.sideAllowance);
    result.feed = FeedPerStroke(feed);
    result.crossTravel = across;
    result.strokeLength = work.step(msg("Length of the stroke"), "L = [l] + [l_a] + [l_o]",
                                    job.length + approach + overtravel, job.length, approach, overtravel);
    result.strokes =
        work.step(msg("Strokes"), "s = [j]·[i]·[H]/[f]", each * infeeds * across / feed, each, infeeds, across, feed);
    return std::min(job.width, feed);
}

Length strokeWithFace(const SurfaceGrindingJob& job, SurfaceGrinding& result, Working& work)
{
    if (!job.wheelDiameter)
        refuse("wheel_diameter", msg("Grinding with the face of the wheel needs the wheel’s diameter."));
    const Length wheel = *job.wheelDiameter;
    if (exceeds(job.width, wheel))
        refuse("wheel_diameter", msg("A wheel of %1 does not cover a load %2 wide.", wheel, job.width));
    const auto [approach, overtravel] = result.overruns;
    const int each = strokesPerFeed(job.infeedPer);
    // To feed in at both ends the wheel must leave the work at both.
    const Length entry =
        each == 1 ? work.chosen(msg("Entry and exit"), "l_e", wheel, msg("the wheel’s diameter"))
                  : work.step(msg("Entry"), "l_e = ([D_s] − √([D_s]² − [W]²))/2",
                              (wheel - sqrt(abs(squared(wheel) - squared(job.width)))) / 2, wheel, job.width);
    result.strokeLength =
        work.step(msg("Length of the stroke"), "L = [l] + [l_a] + [l_e] + [l_o]",
                  job.length + approach + entry + overtravel, job.length, approach, entry, overtravel);
    result.strokes = work.step(msg("Strokes"), "s = [j]·[i]", each * result.infeeds.value(), each, *result.infeeds);
    return job.width;
}

} // namespace

bool CylindricalGrindingJob::inBore() const
{
    return operation == CylindricalGrindingOperation::Internal || operation == CylindricalGrindingOperation::Planetary;
}

CylindricalGrinding grindCylinder(const CylindricalGrindingJob& job, Working& work)
{
    if (job.inBore() && job.wheelDiameter && !exceeds(job.diameter, *job.wheelDiameter))
        refuse("wheel_diameter", msg("A wheel of %1 does not go into a bore of %2.", *job.wheelDiameter, job.diameter));
    const GrindingPractice usual = practiceFor(job);
    CylindricalGrinding result;
    setUp(job, usual, result, work);
    result.work = workSpeeds(job, work);
    if (job.operation == CylindricalGrindingOperation::Plunge)
        plunge(job, result, work);
    else
        traverse(job, usual, result, work);
    return result;
}

SurfaceGrinding grindSurface(const SurfaceGrindingJob& job, Working& work)
{
    const bool rim = job.operation == SurfaceGrindingOperation::Peripheral;
    const GrindingPractice usual = practiceFor(job);
    const Length usualOverrun = rim ? 5_mm : 2_mm;
    SurfaceGrinding result;
    setUp(job, usual, result, work);
    result.overruns = {job.approach.value_or(usualOverrun), job.overtravel.value_or(usualOverrun)};
    result.infeeds = infeedsOf(job, work);
    const Length swath = rim ? strokeWithRim(job, usual, result, work) : strokeWithFace(job, result, work);
    const int each = strokesPerFeed(job.infeedPer);
    result.machiningTime = work.step<Time>(msg("Machining time"), "T_m = [K]·[s]·[L]/(1000·[v_w])",
                                           result.timeFactor * result.strokes * result.strokeLength / job.workSpeed,
                                           result.timeFactor, result.strokes, result.strokeLength, job.workSpeed);
    result.timePerPart = work.step(msg("Time for a part"), "T_1 = [T_m]/[N]", result.machiningTime / job.parts,
                                   result.machiningTime, job.parts);
    result.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = 1000·[v_w]·[b]·[t]/[j]",
                                                job.workSpeed * swath * job.depthOfCut / each, job.workSpeed, swath,
                                                job.depthOfCut, each);
    return result;
}

} // namespace swarf
