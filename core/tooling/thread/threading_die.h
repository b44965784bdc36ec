#pragma once

#include "tooling/common/limit_checks.h"
#include "tooling/thread/screw_thread.h"

namespace swarf {

enum class DieWallRule : std::uint8_t { SquareRoot, Proportional };

struct ThreadingDieJob {
    Length diameter;
    std::optional<Length> pitch;
    ToolingMetal metal = ToolingMetal::CarbonSteel;
    std::optional<Length> outsideDiameter;
    std::optional<int> holes;
    std::optional<Angle> rake;
    Angle clearance{10};
    std::optional<Angle> chamferAngle;
    Ratio landRatio = 0.9;
    Ratio faceLengthRatio = 1.2;
    Length chamferMargin{0.3};
    int sizingThreads = 5;
    DieWallRule wallRule = DieWallRule::SquareRoot;
};

struct ThreadingDie {
    Length pitch;
    Length depth;
    Length minorDiameter;
    int holes = 3;
    Angle rake;
    Angle chamferAngle;
    Angle normalRake;
    Length uncutThickness;
    Length relief;
    Length gapWidth;
    Length landWidth;
    Angle halfGap;
    Length faceLength;
    Length holeDiameter;
    Length holeCircle;
    Length web;
    Length tableDiameter;
    Length outsideDiameter;
    Length wall;
    Length chamferLength;
    Length sizingLength;
    Length height;
    LimitChecks checks;
};

/// A round die for a metric thread. Source: Mehta, §5.6.4 and §6.6.2.
/// The book keys the number of holes by pitch, where the diameter is meant, and lays them out with the normal rake.
[[nodiscard]] ThreadingDie designThreadingDie(const ThreadingDieJob& job, Working& work);

} // namespace swarf
