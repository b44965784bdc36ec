#pragma once

#include "optimising/limit.h"
#include "planning/step_evaluation.h"

namespace swarf {

template <class T>
struct CutRange {
    T least;
    T most;
    Limit ceiling = Limit::None; ///< what sets `most`
    bool held = true;            ///< the value stays as it is

    void cap(T limit, Limit reason)
    {
        if (held || limit >= most)
            return;
        most = limit;
        least = std::min(least, limit / 2);
        ceiling = reason;
    }
};

/// What the part asks of a step that is the last cut of one or more features.
struct PartLimits {
    std::optional<Feed> coarsestFeed;
    std::optional<Force> greatestRadialForce;
};

/// What is sound practice for a step, before its load and its tool's life are looked at.
struct CutRanges {
    CutRange<CuttingSpeed> speed;
    CutRange<Feed> feed; ///< a turn, in milling too
    CutRange<Length> depth;
};

/// True for the calculators whose speed the optimiser chooses. Saws, grinders and broaches are left alone.
[[nodiscard]] bool isOptimised(std::string_view calculatorId);

/// The whole layer that the passes take; empty if the step does not say, or its passes are not a matter of depth.
[[nodiscard]] std::optional<Length> layerOf(const StepResult& result);

/// `start` is the step's result as it stands, and has a speed.
[[nodiscard]] CutRanges cutRangesOf(const StepContext& context, const StepResult& start, const PartLimits& part);

} // namespace swarf
