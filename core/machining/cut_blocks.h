#pragma once

#include "base/working.h"
#include "units/quantity.h"

#include <optional>
#include <vector>

// The parts that every machining time is built from. Source: Mehta, Metal Cutting and Design of Cutting Tools,
// Jigs & Fixtures, Eq. 1.1 and 1.5 to 1.7.

namespace swarf {

/// A machine's step may be this much faster than what was asked for. Engineering default.
inline constexpr Ratio stepTolerance = 1.05;

/// n = 1000 v/(π D).
[[nodiscard]] SpindleSpeed spindleSpeedFor(CuttingSpeed speed, Length diameter);
/// v = π D n/1000.
[[nodiscard]] CuttingSpeed cuttingSpeedAt(SpindleSpeed speed, Length diameter);

/// The highest of `steps`, in any order, that is at most 5 % above `wanted`; the lowest if there is none.
template <class T>
[[nodiscard]] T nearestStep(const std::vector<T>& steps, T wanted)
{
    std::optional<T> highest;
    T lowest = steps.front();
    for (const T step : steps) {
        lowest = step < lowest ? step : lowest;
        if (step <= wanted * (stepTolerance + 1e-9) && (!highest || step > *highest))
            highest = step;
    }
    return highest.value_or(lowest);
}

/// One of the two speeds. The machine's steps act only on a cutting speed.
struct SpeedRequest {
    std::optional<CuttingSpeed> cuttingSpeed;
    std::optional<SpindleSpeed> spindleSpeed;
    std::vector<SpindleSpeed> steps;
};

/// What the machine really does.
struct Speeds {
    SpindleSpeed spindle;
    CuttingSpeed cutting;
};

/// `wanted`, or the step of the machine that stands for it; warns if even the lowest is too fast.
[[nodiscard]] SpindleSpeed onMachineSteps(SpindleSpeed wanted, const std::vector<SpindleSpeed>& steps, Working& work);
[[nodiscard]] Speeds chooseSpeeds(const SpeedRequest& request, Length diameter, Working& work);

struct PassRequest {
    std::optional<Length> depthOfCut; ///< the most that one pass may take
    std::optional<Length> allowance;  ///< the whole layer
};

struct Passes {
    int count = 1;
    std::optional<Length> depth;

    [[nodiscard]] Length depthOrZero() const { return depth.value_or(0_mm); }
};

inline constexpr int mostPasses = 1000;

/// Equal passes. Refuses `depth_of_cut` if that makes more than `mostPasses`.
[[nodiscard]] Passes splitIntoPasses(const PassRequest& request, Working& work);

/// The tool's path before and after the cut; Mehta gives 2 to 3 mm for each.
struct Overruns {
    Length approach = 2_mm;
    Length overtravel = 2_mm;
};

/// The extra path of a single-point tool whose edge is not square: t·|cot φ|.
/// Mehta prints t/cot φ, which is infinite for a square edge.
[[nodiscard]] Length edgeEntry(Length depth, Angle cuttingEdgeAngle, Working& work);

/// One pass over `length`. A cut that is not `through` stops at its end, with no overtravel.
[[nodiscard]] Length passTravel(Length length, Length entry, const Overruns& overruns, bool through, Working& work);

/// Engineering default: the time between cuts.
struct Idle {
    std::optional<FeedRate> rapidRate;
    Time settingTime;
};

/// The machining time, and a setting and a rapid return for each of the `cuts`.
[[nodiscard]] Time totalTime(Time machining, int cuts, Length travel, const Idle& idle, Working& work);

/// The share of a machine tool's motor power that reaches the cut. Engineering default.
inline constexpr Ratio usualEfficiency = 0.8;

} // namespace swarf
