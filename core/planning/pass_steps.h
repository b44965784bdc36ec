#pragma once

#include "catalog/calculator.h"
#include "planning/plan.h"

namespace swarf {

/// The passes of an economics.cutting_conditions result as lathe.turning steps, one for each run of equal passes.
[[nodiscard]] std::vector<Step> turningStepsOf(const Result& conditions);

} // namespace swarf
