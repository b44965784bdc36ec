#pragma once

#include "catalog/input_values.h"
#include "planning/step_evaluation.h"

// A calculation outside any plan, with what has been picked from the library for it.

namespace swarf {

struct JobSetting {
    std::optional<Material> material;
    std::optional<Tool> tool;
    std::optional<Machine> machine;
    std::optional<DividingHead> head;
};

/// Whether a plan knows cuts of this calculator, and so has speeds and feeds for them.
[[nodiscard]] bool isKindOfStep(const Calculator& calculator);

/// All that the picks settle, with the speeds and feeds that a plan's step would get.
/// `given` are the values so far; those of them that are not `typed` give way to suggestions.
[[nodiscard]] SuggestedValues suggestionsFor(const Calculator& calculator, const JobSetting& setting,
                                             const Library& library, const Record& given, const Record& typed);

/// The cut as a step on the picked machine; empty if there is no machine, or no kind of step for the calculator.
[[nodiscard]] std::optional<StepResult> tryOnMachine(const Calculator& calculator, const JobSetting& setting,
                                                     const Library& library, const Record& inputs);

/// Puts in `result` what the machine really does, with the findings as warnings.
void adoptStepResult(Result& result, const StepResult& step);

/// `inputs` without those that are not `own` and that a plan supplies from its machine, tool and cutting data.
[[nodiscard]] Record inputsForStep(const Calculator& calculator, const JobSetting& setting, const Library& library,
                                   Record inputs, const Record& own);

} // namespace swarf
