#pragma once

#include "base/working.h"
#include "wear/feed_groove.h"

#include <optional>

namespace swarf {

/// A shop's own law, H = C·t^x·f^y·(κ·κ′)^z/r^q in µm, mm and degrees. Source: Mehta, Eq. 4.64.
struct RoughnessLaw {
    std::optional<Ratio> constant; ///< without it there is no such law
    std::optional<Ratio> feedExponent;
    Ratio depthExponent = 0;
    Ratio angleExponent = 0;
    Ratio radiusExponent = 0;
};

/// The tip of the tool, and how far a real surface falls short of its imprint.
struct FinishingTip {
    std::optional<Length> noseRadius;
    std::optional<Angle> edgeAngle;
    std::optional<Angle> minorEdgeAngle;
    Ratio roughnessFactor = 1;
    RoughnessLaw law;
};

struct FinishTargets {
    std::optional<Roughness> peakToValley;
    std::optional<Roughness> average;

    [[nodiscard]] bool any() const { return peakToValley || average; }
};

struct TurnedFinishJob {
    FinishingTip tip;
    FinishTargets targets;
    std::optional<Feed> feed;
    std::optional<Length> depthOfCut;
};

/// Which parts of the tip form the groove.
enum class GrooveProfile : std::uint8_t { Sharp, Nose, MinorEdge, MajorEdge, BothEdges };

struct TurnedFinish {
    FeedGroove groove;
    Feed feed;
    std::optional<Feed> maxFeed;
    std::optional<bool> meetsTarget;
    GrooveProfile profile = GrooveProfile::Nose;
    Roughness peakToValley;
    Roughness average;
    std::optional<Roughness> approximatePeakToValley;
    Roughness expectedPeakToValley;
    Roughness expectedAverage;
};

/// The greatest feed whose expected finish meets the job's targets, of which it must have one.
[[nodiscard]] Feed greatestFeedForFinish(const TurnedFinishJob& job, Working& work);

/// The finish that a feed leaves, from the exact imprint of the tip. Source: Mehta, Eq. 4.24, 4.25, 4.62 to 4.65.
[[nodiscard]] TurnedFinish turnedFinish(const TurnedFinishJob& job, Working& work);

} // namespace swarf
