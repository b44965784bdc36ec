#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

/// For each input that the step leaves out: the tool's value of that name, else the machine's, else the cutting data's.
[[nodiscard]] std::vector<SuggestedInput> suggestInputs(const StepContext& context, const Calculator& calculator);

/// The cutting data for the step's tool in the plan's material; null if the plan has none.
[[nodiscard]] const CuttingData* cuttingDataFor(const StepContext& context);

/// True if a step could use cutting data and the plan has none for its material.
[[nodiscard]] bool lacksCuttingData(const Plan& plan);

} // namespace swarf
