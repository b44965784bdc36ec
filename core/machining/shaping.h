#pragma once

#include "machining/cut_blocks.h"

// Cuts made in straight strokes.

namespace swarf {

enum class ShapingMachine : std::uint8_t { Shaper, Planer, Slotter };

struct ShapingJob {
    ShapingMachine machine = ShapingMachine::Shaper;
    std::optional<Length> length; ///< along the stroke
    std::optional<Length> width;  ///< along the feed
    std::optional<Length> strokeLength;
    std::optional<FeedPerStroke> feed;
    Ratio returnRatio = 1.25; ///< cutting time over return time
    SpeedRequest speed;       ///< its spindle speeds are double strokes
    PassRequest passes;
    Angle cuttingEdgeAngle = 90_deg;
    Overruns overruns;
    Idle idle;
};

struct Shaping {
    Length strokeLength;
    SpindleSpeed strokeRate;
    CuttingSpeed cuttingSpeed; ///< the mean over the cutting stroke
    CuttingSpeed returnSpeed;
    std::optional<FeedRate> feedRate;
    Passes passes;
    Length entry;
    std::optional<Length> travel;
    std::optional<Time> machiningTime;
    std::optional<Time> totalTime;
    std::optional<RemovalRate> removalRate;
};

/// Source: Mehta, Eq. 1.2 to 1.4 and §1.6.
[[nodiscard]] Shaping shapeSurface(const ShapingJob& job, Working& work);

struct BroachStrokeJob {
    Length length;
    Length broachLength; ///< of the toothed part
    CuttingSpeed cuttingSpeed;
    std::optional<CuttingSpeed> returnSpeed;
    std::optional<Length> risePerTooth;
    std::optional<Length> widthOfCut;
    std::optional<Length> pitch;
    Overruns overruns;
};

struct BroachStroke {
    Length travel;
    Time machiningTime;
    Time totalTime;
    std::optional<RemovalRate> removalRatePerTooth;
    std::optional<Ratio> teethInCut;
    std::optional<RemovalRate> removalRate;
};

/// Every tooth must pass the whole work, so the stroke is the sum of both lengths.
[[nodiscard]] BroachStroke timeBroachStroke(const BroachStrokeJob& job, Working& work);

} // namespace swarf
