#include "wear/turned_finish.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Below this, side flow and vibration mark the surface more than the feed does. Engineering default.
constexpr Roughness finestCredible = 2_um;

void requireEdgeAngles(const FinishingTip& tip, const Text& reason)
{
    if (!tip.edgeAngle)
        refuse("cutting_edge_angle", reason);
    if (!tip.minorEdgeAngle)
        refuse("minor_cutting_edge_angle", reason);
}

void checkShopLaw(const TurnedFinishJob& job)
{
    const FinishingTip& tip = job.tip;
    if (!tip.law.feedExponent)
        refuse("roughness_feed_exponent", msg("The shop’s roughness law needs its feed exponent."));
    if (tip.noseRadius == 0_mm)
        refuse("nose_radius", msg("The shop’s roughness law needs a nose radius above 0."));
    requireEdgeAngles(tip, msg("The shop’s roughness law needs both cutting edge angles."));
    if (tip.law.depthExponent > 0 && !job.depthOfCut)
        refuse("depth_of_cut", msg("The shop’s roughness law has a depth exponent, so it needs the depth of cut."));
    if (job.targets.average)
        refuse("target_average_roughness",
               msg("The shop’s roughness law gives a peak-to-valley height. Give the target as Rt, not as Ra."));
}

FeedGroove checkedGroove(const TurnedFinishJob& job)
{
    const FinishingTip& tip = job.tip;
    if (!tip.noseRadius)
        refuse("nose_radius", msg("The finish cannot be found without the nose radius."));
    if (tip.law.constant)
        checkShopLaw(job);
    if (tip.noseRadius == 0_mm)
        requireEdgeAngles(tip, msg("A sharp tip needs both cutting edge angles."));
    if (tip.edgeAngle && tip.minorEdgeAngle && !exceeds(180_deg, *tip.edgeAngle + *tip.minorEdgeAngle))
        refuse("minor_cutting_edge_angle", msg("Edge angles of %1 and %2 leave no tip: their sum must be below 180°.",
                                               *tip.edgeAngle, *tip.minorEdgeAngle));
    const auto side = [&](std::optional<Angle> angle) {
        return GrooveSide{*tip.noseRadius, std::min(angle.value_or(90_deg), 90_deg)};
    };
    return {side(tip.edgeAngle), side(tip.minorEdgeAngle)};
}

/// The shop's law without its feed term: the height at a feed of 1 mm.
Roughness shopLawAtUnitFeed(const TurnedFinishJob& job, Working& work)
{
    const RoughnessLaw& law = job.tip.law;
    const Length depth = job.depthOfCut.value_or(1_mm);
    const Angle major = *job.tip.edgeAngle;
    const Angle minor = *job.tip.minorEdgeAngle;
    const Length radius = *job.tip.noseRadius;
    const Roughness height(*law.constant * std::pow(depth.value(), law.depthExponent) *
                           std::pow(major.value() * minor.value(), law.angleExponent) /
                           std::pow(radius.value(), law.radiusExponent));
    return work.step(msg("Shop law at a feed of 1 mm"), "H_1 = [C]·[t]^[x]·([κ]·[κ′])^[z]/[r]^[q]", height,
                     *law.constant, depth, law.depthExponent, major, minor, law.angleExponent, radius,
                     law.radiusExponent);
}

GrooveProfile profileOf(const FeedGroove& groove, Length ridge)
{
    if (groove.major.radius == 0_mm)
        return GrooveProfile::Sharp;
    const bool major = exceeds(ridge, groove.major.arcHeight());
    const bool minor = exceeds(ridge, groove.minor.arcHeight());
    if (major)
        return minor ? GrooveProfile::BothEdges : GrooveProfile::MajorEdge;
    return minor ? GrooveProfile::MinorEdge : GrooveProfile::Nose;
}

Roughness recordedHeight(const TurnedFinish& result, Roughness height, Working& work)
{
    const Text name = msg("Peak-to-valley height");
    const auto [radius, major] = result.groove.major;
    const Angle minor = result.groove.minor.angle;
    switch (result.profile) {
    case GrooveProfile::Sharp:
        return work.step(name, "H = 1000·[f]/(cot [κ] + cot [κ′])", height, result.feed, major, minor);
    case GrooveProfile::Nose:
        return work.step(name, "H = 1000·([r] − √([r]² − [f]²/4))", height, radius, result.feed);
    case GrooveProfile::BothEdges:
        return work.step(name, "H = 1000·([f] − [r]·(tan([κ]/2) + tan([κ′]/2)))/(cot [κ] + cot [κ′])", height,
                         result.feed, radius, major, minor);
    default:
        return work.step(
            name, "H = 1000·([r]·(1 − cos [θ]) + [f]·sin [θ]·cos [θ] − sin [θ]·√([f]·sin [θ]·(2·[r] − [f]·sin [θ])))",
            height, radius, std::min(major, minor), result.feed);
    }
}

void addImprint(TurnedFinish& result, Working& work)
{
    const FeedGroove& groove = result.groove;
    const Length radius = groove.major.radius;
    const Feed feed = result.feed;
    if (groove.major.angle == 90_deg && groove.minor.angle == 90_deg && !exceeds(2 * radius, feed))
        refuse("feed", msg("A feed of %1 is as wide as the whole nose of radius %2. Take a finer feed, or give the "
                           "cutting edge angles.",
                           feed, radius));
    const Length ridge = groove.ridgeHeight(feed);
    result.profile = profileOf(groove, ridge);
    result.peakToValley = recordedHeight(result, Roughness(ridge), work);
    const Area below = work.chosen(msg("Groove below the mean line"), "A", groove.area(groove.meanLine(ridge)),
                                   msg("from the outline of the tip"));
    result.average = work.step<Roughness>(msg("Average roughness"), "Ra = 2000·[A]/[f]", 2 * below / feed, below, feed);
    if (radius > 0_mm)
        result.approximatePeakToValley = work.step<Roughness>(msg("Height by the shop rule"), "H_0 = 125·[f]²/[r]",
                                                              squared(feed) / (8 * radius), feed, radius);
}

void addExpected(const TurnedFinishJob& job, TurnedFinish& result, Working& work)
{
    const Roughness height = result.peakToValley;
    const Ratio factor = job.tip.roughnessFactor;
    result.expectedPeakToValley = height;
    result.expectedAverage = result.average;
    if (job.tip.law.constant) {
        const Roughness unit = shopLawAtUnitFeed(job, work);
        const Ratio exponent = *job.tip.law.feedExponent;
        result.expectedPeakToValley =
            work.step(msg("Height to expect"), "H_a = [H_1]·[f]^[y]", unit * std::pow(result.feed.value(), exponent),
                      unit, result.feed, exponent);
    } else if (factor > 1) {
        result.expectedPeakToValley =
            work.step(msg("Height to expect"), "H_a = [k]·[H]", factor * height, factor, height);
    } else {
        return;
    }
    result.expectedAverage = work.step(msg("Average roughness to expect"), "Ra_a = [Ra]·[H_a]/[H]",
                                       result.average * (result.expectedPeakToValley / height), result.average,
                                       result.expectedPeakToValley, height);
}

} // namespace

Feed greatestFeedForFinish(const TurnedFinishJob& job, Working& work)
{
    const FeedGroove groove = checkedGroove(job);
    const Text name = msg("Greatest feed for the finish");
    if (job.tip.law.constant) {
        const Roughness target = *job.targets.peakToValley;
        const Roughness unit = shopLawAtUnitFeed(job, work);
        const Ratio exponent = *job.tip.law.feedExponent;
        return work.step(name, "f_max = ([Rt]/[H_1])^{1/[y]}", Feed(std::pow(target / unit, 1 / exponent)), target,
                         unit, exponent);
    }
    const Ratio factor = job.tip.roughnessFactor;
    Length ridge = job.targets.average ? groove.ridgeForAverage(Length(*job.targets.average) / factor)
                                       : Length(*job.targets.peakToValley) / factor;
    if (job.targets.peakToValley)
        ridge = std::min(ridge, Length(*job.targets.peakToValley) / factor);
    return work.chosen(name, "f_max", Feed(groove.width(ridge)),
                       msg("the width of the tip %1 above its lowest point", Roughness(ridge)));
}

TurnedFinish turnedFinish(const TurnedFinishJob& job, Working& work)
{
    if (!job.feed && !job.targets.any())
        refuse("feed", msg("Give a feed, or the roughness that the drawing asks for."));
    TurnedFinish result;
    result.groove = checkedGroove(job);
    if (job.targets.any())
        result.maxFeed = greatestFeedForFinish(job, work);
    if (job.feed && result.maxFeed)
        result.meetsTarget = !exceeds(*job.feed, *result.maxFeed);
    result.feed = job.feed ? *job.feed : *result.maxFeed;
    addImprint(result, work);
    addExpected(job, result, work);

    if (job.depthOfCut && exceeds(result.peakToValley, *job.depthOfCut))
        work.warn(msg("The ridges, %1 high, are above the depth of cut: some of the old surface will remain.",
                      result.peakToValley));
    if (exceeds(finestCredible, result.peakToValley))
        work.warn(msg("Below %1 the edge and the machine set the finish, not the feed. Expect a rougher surface.",
                      finestCredible));
    return result;
}

} // namespace swarf
