#pragma once

#include "cli/command.h"
#include "planning/plan.h"

namespace swarf {

/// The plan in the file that the first argument names. The database is opened only if the plan names something in it.
[[nodiscard]] Plan invokedPlan(const Invocation& invocation);

/// The database that --db names, or the usual one.
[[nodiscard]] QString invokedDatabase(const Invocation& invocation);

} // namespace swarf
