#pragma once

#include "planning/evaluation.h"

namespace swarf {

/// The inputs of `economics.cutting_speed` for one step. The rest of its operation's time is held fixed, so a piece
/// costs the operation's machine time and this step's edges. The plan's time allowance is carried by the rate.
/// Refuses a step that has no tool life.
[[nodiscard]] Record economicInputsOfStep(const Plan& plan, const Evaluation& evaluation, StepPlace place);

/// Types this cutting speed into the step, in place of any speed that it had.
void setCuttingSpeed(Step& step, CuttingSpeed speed);

} // namespace swarf
