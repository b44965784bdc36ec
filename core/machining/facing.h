#pragma once

#include "machining/turning.h"

namespace swarf {

enum class FacingOperation : std::uint8_t { Facing, Parting, Grooving };

struct FacingJob {
    FacingOperation operation = FacingOperation::Facing;
    Length diameter;
    Length innerDiameter; ///< of a bore, or at a groove's root
    Feed feed;
    PassRequest layer; ///< facing only, along the axis
    std::optional<Length> bladeWidth;
    std::optional<Length> grooveWidth;
    Angle cuttingEdgeAngle = 90_deg;
    SpeedMode speedMode = SpeedMode::Fixed;
    SpeedRequest speed;
    std::optional<SpindleSpeed> maxSpindleSpeed;
    Overruns overruns;
    Idle idle;
};

struct Facing {
    Passes passes;
    Speeds speeds; ///< at the outside diameter
    FeedRate feedRate;
    Length entry;
    Length startRadius;
    Length endRadius; ///< negative when the tip passes the axis
    Length travel;
    Time machiningTime;
    Time totalTime;
    std::optional<Length> clampDiameter; ///< below it a constant-surface cut runs at the top speed
    std::optional<Length> width;         ///< of all that is removed, along the axis
    std::optional<RemovalRate> removalRate;
    std::optional<Volume> removedVolume;
};

/// Time for a radial cut: facing, parting off or grooving. Source: Mehta, §1.3 (iii).
/// The time at constant surface speed is our own integral of dr/(f·n) along the path.
[[nodiscard]] Facing face(const FacingJob& job, Working& work);

} // namespace swarf
