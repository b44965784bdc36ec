#pragma once

#include "planning/evaluation.h"

// What the cuts of a plan ask of the holding, in the terms of the clamping calculators.

namespace swarf {

/// Whether the calculator finds a clamping force from the loads of a cut.
[[nodiscard]] bool takesCutLoads(std::string_view calc);

/// The loads of the step as inputs of such a calculator, whose other inputs are `given`. Empty if the step has none.
[[nodiscard]] Record holdingLoads(std::string_view calc, const Record& given, const Plan& plan, const Step& step,
                                  const StepResult& cut);

/// What must come from whatever stands behind this result: a clamp, a drawbar, a chuck key or the next mechanism.
[[nodiscard]] std::optional<Force> forceAskedBy(std::string_view calc, const Result& result);

/// What a mechanism, cylinder or booster gives; empty for any other calculator.
[[nodiscard]] std::optional<Force> forceGivenBy(std::string_view calc, const Result& result);

/// The input that tells a device what force is wanted of it; null if it has none.
[[nodiscard]] const char* wantedForceInput(std::string_view calc);

} // namespace swarf
