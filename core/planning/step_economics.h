#pragma once

#include "planning/evaluation.h"

namespace swarf {

/// The inputs of `economics.cutting_speed` for one step. All else that its operation takes and costs is held fixed, so
/// at the step's own speed a piece costs what the operation does; the plan's time allowance is carried by the rate.
/// Refuses a step that has no tool life.
[[nodiscard]] Record economicInputsOfStep(const Plan& plan, const Evaluation& evaluation, StepPlace place);

/// Types this cutting speed into the step, in place of any speed that it had.
void setCuttingSpeed(Step& step, CuttingSpeed speed);

} // namespace swarf
