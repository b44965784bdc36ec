#pragma once

#include "machining/feed_block.h"

namespace swarf {

enum class HoleOperation : std::uint8_t { Drill, CoreDrill, Ream, Counterbore, Countersink, SpotFace };

struct DrillingJob {
    HoleOperation operation = HoleOperation::Drill;
    Length diameter;
    Length initialDiameter;
    std::optional<Length> length; ///< at the full diameter
    bool through = true;
    int holes = 1;
    std::optional<Angle> pointAngle;
    std::optional<int> teeth;
    bool precision = false;
    std::optional<Angle> helixAngle;
    std::optional<Length> radius; ///< at which the rake is wanted
    SpeedRequest speed;
    FeedRequest feed;
    Overruns overruns;
    Idle idle;
};

struct Drilling {
    Angle pointAngle;
    int teeth = 0;
    Speeds speeds;
    ToothFeeds feeds;
    Length depthOfCut;
    Length entry;
    bool through = false; ///< asked for, and possible with this tool
    std::optional<Length> length;
    std::optional<Length> travel;
    std::optional<Time> machiningTime;
    std::optional<Time> totalTime;
    RemovalRate removalRate;
    Length uncutThickness;
    Length widthOfCut;
    std::optional<Length> rakeRadius;
    std::optional<Angle> rakeAngle;
    std::optional<Angle> cornerRakeAngle;
};

/// Speed, feed and time for a drill and its kin. Source: Mehta, §1.4.
[[nodiscard]] Drilling drillHole(const DrillingJob& job, Working& work);

/// The normal rake of a twist drill's lip at `radius`, with the web neglected.
[[nodiscard]] Angle lipRakeAt(Length radius, Length diameter, Angle helixAngle, Angle pointAngle);

} // namespace swarf
