#pragma once

#include "planning/plan.h"

#include <functional>

namespace swarf {

inline constexpr int planFormatVersion = 1;

/// Called only if the plan names something in the library, so that a whole plan needs no database.
using LibrarySource = std::function<const Library&()>;

/// Refuses a foreign, newer or damaged plan under the path of the field, such as "operations[2].setup_time".
/// A step's `inputs` are not checked here: a fault in those is a finding.
[[nodiscard]] Plan planFrom(const Value& file, const LibrarySource& library);

/// Unknown fields come back as they were read.
[[nodiscard]] Record recordOf(const Plan& plan);

/// Refuses more operations or steps than a plan may have.
void checkPlanLimits(std::size_t operations, std::size_t steps);

} // namespace swarf
