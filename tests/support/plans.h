#pragma once

#include "planning/evaluation.h"

namespace swarf::test {

/// A plan of tests/data/plans, as "pump-shaft.json".
[[nodiscard]] Plan testPlan(const char* name);

/// A plan with no operations: a round bar of a starter material.
[[nodiscard]] Plan barPlan(const char* material, Length diameter, Length length);

/// Appends an operation on a starter machine.
std::size_t addOperationOn(Plan& plan, const char* machine);

/// Appends a step of a kind to the last operation, and types `inputs` into it as a planner would.
StepPlace addTypedStep(Plan& plan, const char* kind, const Record& inputs);

/// Null if there is none.
[[nodiscard]] const Finding* findingOf(const Evaluation& evaluation, std::string_view code);

/// Each error and warning on a line, in English.
[[nodiscard]] std::string complaints(const Evaluation& evaluation);

} // namespace swarf::test
