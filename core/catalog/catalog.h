#pragma once

#include "catalog/calculator.h"

namespace swarf {

/// Every calculator, in the order of calculator_list.h. Built on first use and constant from then on.
[[nodiscard]] const std::vector<Calculator>& allCalculators();

/// Null for an unknown id.
[[nodiscard]] const Calculator* findCalculator(std::string_view id);

/// Refuses an unknown id, naming the nearest known one.
[[nodiscard]] const Calculator& calculatorNamed(std::string_view id);

} // namespace swarf
