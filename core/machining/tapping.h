#pragma once

#include "machining/cut_blocks.h"

namespace swarf {

enum class TappingMode : std::uint8_t { Machine, Manual };

struct TappingJob {
    Length diameter;
    Length pitch;
    Length length; ///< of full thread
    bool through = true;
    int holes = 1;
    TappingMode mode = TappingMode::Machine;
    std::optional<int> tapsInSet;
    Ratio chamferThreads = 3;
    Ratio returnRatio = 1; ///< reverse speed over forward speed
    SpeedRequest speed;
    Overruns overruns;
};

struct Tapping {
    Speeds speeds;
    FeedRate feedRate;
    int tapsInSet = 1;
    Length travel;
    Time machiningTime;
    Length tapDrillDiameter;
    std::optional<Length> drillDepth; ///< of a blind hole
};

/// Taps in a set by Mehta, Table 1.1. The time, in and out again, and the drill are engineering defaults.
[[nodiscard]] Tapping tapHole(const TappingJob& job, Working& work);

} // namespace swarf
