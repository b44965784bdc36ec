#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

/// One change of one input that brings a cut comfortably within its machine.
struct Relief {
    std::string input;
    Value value;
    Text advice; ///< "take 3 passes of 1.2 mm"
    Text label;  ///< for a button
};

/// Tries more passes, then a finer feed, then a lower speed, and proves the one it returns by computing it.
/// `inputs` are those that gave `result`; none of the inputs in `fixed` is changed.
[[nodiscard]] std::optional<Relief> findRelief(const StepContext& context, const Calculator& calculator,
                                               const Record& inputs, const Result& result,
                                               const std::vector<std::string>& fixed);

} // namespace swarf
