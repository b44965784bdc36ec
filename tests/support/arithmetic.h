#pragma once

#include "base/working.h"

#include <optional>

namespace swarf::test {

/// Works out the right-hand side of a step's equation from its operands, as a student with a calculator would.
/// Knows + − · × / ^ ² ³ ⁴ √ ∛ π ° ( ) | | ⌈ ⌉ ⌊ ⌋, sin cos tan cot and their a… inverses in degrees, inv, ln, log,
/// exp, round, min and max. Empty if the equation has anything else in it, such as Σ or a symbol without brackets.
[[nodiscard]] std::optional<double> workedByHand(const WorkingStep& step);

} // namespace swarf::test
