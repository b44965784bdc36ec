#pragma once

#include "planning/evaluation.h"

namespace swarf {

/// Whether `checkHolding` has a say in the set-up's result, which then depends on the rest of its operation.
[[nodiscard]] bool isHolding(const Setup& setup);

/// Raises the `locating` and `clamping` findings of an operation whose steps and set-ups have been evaluated.
/// Where a cut asks more than a set-up was worked out for, the set-up's result becomes that for the heaviest cut.
void checkHolding(const Plan& plan, std::size_t at, OperationResult& operation);

} // namespace swarf
