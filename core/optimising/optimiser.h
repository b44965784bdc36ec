#pragma once

#include "optimising/cut_trial.h"
#include "optimising/cut_values.h"

namespace swarf {

enum class StepOutcome : std::uint8_t {
    Kept,     ///< nothing within the limits is better
    Improved, ///< cheaper or quicker
    Relieved, ///< it broke a limit and no longer does, which may cost something
    Unsound,  ///< it breaks a limit that speed, feed and passes cannot meet
};

struct OptimisedStep {
    StepPlace place;
    StepOutcome outcome = StepOutcome::Kept;
    std::array<Limit, 3> limits{};

    [[nodiscard]] Limit limitOn(CutValue value) const { return limits.at(static_cast<std::size_t>(value)); }
};

struct Optimisation {
    Plan plan;
    Evaluation before;
    Evaluation after;
    std::vector<OptimisedStep> steps; ///< those that have something to choose, in the order of the route
    std::size_t changed = 0;
};

/// Chooses each step's passes, feed and speed. A step without errors and warnings never gets worse, and none gains one.
/// `library` gives the time standards, and the cutting data if the plan has none.
/// `goOn` is asked before each step; once it says no, the rest stay as they are.
[[nodiscard]] Optimisation optimise(const Plan& plan, Aim aim, const Library& library,
                                    const std::function<bool(Ratio done)>& goOn = {});

} // namespace swarf
