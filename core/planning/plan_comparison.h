#pragma once

#include "planning/plan.h"

namespace swarf {

/// `before` is empty for what was added, `after` for what was removed.
struct PlanDifference {
    Text place; ///< "Totals", "20.2 Turn ⌀45 → ⌀42", a tool's name
    Text subject;
    Text before;
    Text after;
};

/// What was typed differently, and what follows from it. Operations and steps are matched by what they do, so one that
/// is put in does not make all the later ones differ.
[[nodiscard]] std::vector<PlanDifference> comparePlans(const Plan& before, const Plan& after);

/// `plan` with the library's present version of one record of "materials", "machines", "tools" or "cutting_data".
[[nodiscard]] Plan withUpdatedCopy(const Plan& plan, const Library& library, std::string_view table,
                                   std::string_view id);

} // namespace swarf
