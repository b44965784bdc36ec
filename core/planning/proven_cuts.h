#pragma once

#include "catalog/input_values.h"
#include "planning/step_evaluation.h"

// Cutting data that have worked on a job. They are kept with the tool, so that a plan's copy of it brings them along.

namespace swarf {

/// The tool's field: a list of {material, machine, calc, step, process, setting, job, date, inputs}.
inline constexpr const char* provenCutsField = "proven_cuts";

/// The speed, feed and depth that the machine really runs in this step. Refuses a step that has no tool, machine or
/// material, or that has an error.
[[nodiscard]] Record provenCutOf(const Plan& plan, StepPlace place, const StepResult& result, const std::string& date);

/// `cut` replaces any of the same material, machine and kind of step.
[[nodiscard]] Tool withProvenCut(Tool tool, const Record& cut);

/// Empty if the step's tool has nothing proven for it.
[[nodiscard]] SuggestedValues provenInputs(const StepContext& context);

/// "125 m/min, 0.3 mm/rev, 2 mm".
[[nodiscard]] Text provenValuesText(const Record& cut);

} // namespace swarf
