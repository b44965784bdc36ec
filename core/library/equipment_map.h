#pragma once

#include "catalog/calculator.h"
#include "catalog/input_values.h"
#include "library/library.h"

// The inputs of any calculator that a tool, a machine or a dividing head settles, each with its origin.

namespace swarf {

/// `work` may be null; it tells the grade of an uncoated carbide.
[[nodiscard]] SuggestedValues toolInputs(const Calculator& calculator, const Tool& tool, const Material* work);
[[nodiscard]] SuggestedValues machineInputs(const Calculator& calculator, const Machine& machine);
[[nodiscard]] SuggestedValues headInputs(const Calculator& calculator, const DividingHead& head);

[[nodiscard]] bool usesDividingHead(const Calculator& calculator);

} // namespace swarf
