#pragma once

#include "planning/relief.h"

namespace swarf {

/// The findings `power` and `torque`. `relief` is the way out, if there is one.
void checkLoad(const StepContext& context, const std::optional<Relief>& relief, StepResult& step);

/// A typed speed that the machine does not have.
void checkTypedSpeed(const StepContext& context, StepResult& step);

/// An edge that does not last the step, and a tool of another size than the step's.
void checkTool(const StepContext& context, StepResult& step);

} // namespace swarf
