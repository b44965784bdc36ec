#pragma once

#include "planning/plan.h"

namespace swarf {

/// The names of the plan's copies of library records that the library now has otherwise.
[[nodiscard]] std::vector<std::string> outdatedCopies(const Plan& plan, const Library& library);

/// Replaces those copies. A tool keeps Taylor constants that the planner typed.
void updateCopies(Plan& plan, const Library& library);

} // namespace swarf
