#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

struct WearReading {
    Time time;
    Length wear;
};

enum class WearShape : std::uint8_t { ThreeStage, NoRunIn, NoFailure, SteadyOnly };
enum class WearOutcome : std::uint8_t { WornAtStart, Reached, Extrapolated, NoTrend };

struct WearStages {
    WearShape shape = WearShape::SteadyOnly;
    WearReading steadyStart; ///< point A, if there is a run-in
    WearReading steadyEnd;   ///< point B, if there is a failure stage
    FeedRate steadyRate;
    Length steadyIntercept;
    FeedRate lastRate;

    [[nodiscard]] bool hasRunIn() const { return shape == WearShape::ThreeStage || shape == WearShape::NoFailure; }
    [[nodiscard]] bool hasFailure() const { return shape == WearShape::ThreeStage || shape == WearShape::NoRunIn; }
};

/// The readings of one edge, and what they say.
struct WearCurve {
    Text name; ///< empty for the only curve
    std::string series;
    std::optional<CuttingSpeed> speed;
    std::vector<WearReading> readings; ///< by time
    std::optional<WearStages> stages;
    WearOutcome outcome = WearOutcome::NoTrend;
    std::optional<Time> life;
};

/// A rate up to this many times the typical one counts as steady. Engineering default: Mehta judges by eye.
inline constexpr Ratio usualStageFactor = 1.5;

/// Sorted by time. Refuses `points` if two share a time.
[[nodiscard]] std::vector<WearReading> readingsByTime(std::vector<WearReading> readings);

/// Fills in the stages, outcome and life of a curve that has at least one reading. Source: Mehta, §4.3.
[[nodiscard]] WearCurve analysedWearCurve(const WearCurve& measured, Length limit, Ratio stageFactor, Working& work);

} // namespace swarf
