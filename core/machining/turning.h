#pragma once

#include "machining/cut_blocks.h"

namespace swarf {

enum class TurningOperation : std::uint8_t { Turning, Boring };
enum class SpeedMode : std::uint8_t { Fixed, ConstantSurface };

struct TurningJob {
    TurningOperation operation = TurningOperation::Turning;
    Length diameter; ///< before the cut
    std::optional<Length> finalDiameter;
    std::optional<Length> length;
    std::optional<Length> depthOfCut;
    std::optional<Feed> feed;
    bool through = true;
    Angle cuttingEdgeAngle = 90_deg;
    SpeedMode speedMode = SpeedMode::Fixed;
    SpeedRequest speed;
    std::optional<SpindleSpeed> minSpindleSpeed; ///< the range of a stepless drive
    std::optional<SpindleSpeed> maxSpindleSpeed;
    Overruns overruns;
    Idle idle;
    std::optional<Force> cuttingForce;
    Force feedForce;
    Ratio efficiency = usualEfficiency;
};

struct TurningPass {
    Length diameter; ///< after the pass
    Speeds speeds;
    std::optional<Time> time;
};

struct Turning {
    Passes passes;
    std::vector<TurningPass> passTable;
    Speeds speeds; ///< the first pass's spindle speed, and the highest cutting speed of any pass
    std::optional<FeedRate> feedRate;
    Length entry;
    std::optional<Length> travel;
    std::optional<Time> machiningTime;
    std::optional<Time> totalTime;
    std::optional<RemovalRate> removalRate;
    std::optional<RemovalRate> nominalRemovalRate;
    std::optional<Volume> removedVolume;
    std::optional<Power> power;
    std::optional<Power> motorPower;
};

/// Speed, passes and time for turning or boring a diameter. Source: Mehta, §1.3.
[[nodiscard]] Turning turn(const TurningJob& job, Working& work);

} // namespace swarf
