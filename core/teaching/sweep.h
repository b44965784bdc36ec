#pragma once

#include "catalog/calculator.h"
#include "diagram/drawing.h"

namespace swarf {

/// In the input's own unit.
struct SweptRange {
    double from = 0;
    double to = 0;
};

/// What was given for an input; else the result of the same name, as the shear angle of a measured chip; else null.
[[nodiscard]] const Value& presentValue(const Result& result, std::string_view input);

/// A stretch round `value` that shows a trend, within what the input allows.
[[nodiscard]] SweptRange spanAround(const InputSpec& input, double value);

/// The single numbers, choices and flags that apply with these values.
[[nodiscard]] std::vector<const InputSpec*> sweepableInputs(const Calculator& calculator, const Record& values);

/// All that a choice or a flag can be.
[[nodiscard]] List valuesOfChoice(const InputSpec& input);

struct Sweep {
    std::string input;
    std::string output;
    SweptRange span; ///< of a number; a choice or flag takes each of its values
};

/// One output against one input, with everything else as in `result`: a curve with gaps where the inputs are refused,
/// or a bar for each choice. Refuses a span that is empty or gives no result.
[[nodiscard]] Drawing drawSweep(const Calculator& calculator, const Result& result, const Sweep& sweep,
                                const Result* pinned = nullptr);

} // namespace swarf
