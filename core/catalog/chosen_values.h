#pragma once

#include "catalog/calculator.h"
#include "catalog/input_values.h"

namespace swarf {

/// What the calculator chooses from a table or a rule for an input that is left out, with the source: for each optional
/// input that has an output of its name. The source is that of the step with its symbol. `result` is that of `given`.
[[nodiscard]] SuggestedValues chosenValues(const Calculator& calculator, const Record& given, const Result& result);

} // namespace swarf
