#pragma once

#include "catalog/calculator.h"

#include <functional>

namespace swarf {

/// Which value of `input` makes `output` equal `target`, in the output's own unit?
struct Goal {
    std::string input;
    std::string output;
    double target = 0;
};

struct GoalOutcome {
    double value = 0;
    Result result;
    bool met = false; ///< if not, `value` came nearest, as when an output moves in steps
};

/// A single number or count: what a goal can vary or aim at.
[[nodiscard]] bool isSeekable(const FieldSpec& field);

/// Searches outwards from the input's present value over its whole range, so that of several answers it gives a near
/// one. It needs no smooth or rising curve, and passes over values that the calculator refuses.
/// Refuses a goal that makes no sense. `carryOn` is asked before each trial; if it says no, the best so far is given.
[[nodiscard]] GoalOutcome seekGoal(const Calculator& calculator, const Record& given, const Goal& goal,
                                   const std::function<bool()>& carryOn = {});

/// The outcome in one sentence, whether the goal was met or not.
[[nodiscard]] Text goalSentence(const Calculator& calculator, const Goal& goal, const GoalOutcome& outcome);

} // namespace swarf
