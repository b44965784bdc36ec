#pragma once

#include "optimising/optimiser.h"

// The wording of an optimisation that the terminal and the window share.
namespace swarf {

/// As in JSON: "kept", "improved", "relieved" or "unsound".
[[nodiscard]] const char* outcomeName(StepOutcome outcome);
/// Empty unless the step broke a limit.
[[nodiscard]] Text outcomeRemark(StepOutcome outcome);

/// "20.3 Turn ⌀45 → ⌀40 × 137".
[[nodiscard]] Text numberedTitle(const Plan& plan, StepPlace place);

/// "800 → 1250 1/min", or the one value if it stays; empty if the step has no such value to choose.
[[nodiscard]] Text changeOf(const Optimisation& optimisation, const OptimisedStep& step, CutValue value);
[[nodiscard]] Text machiningTimeChange(const Optimisation& optimisation, const OptimisedStep& step);

/// What changes in all, in a few sentences.
[[nodiscard]] Text summaryOf(const Optimisation& optimisation);

} // namespace swarf
