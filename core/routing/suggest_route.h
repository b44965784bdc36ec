#pragma once

#include "base/presenter.h"
#include "planning/plan.h"

namespace swarf {

/// `plan` with a route for its part in place of any that it had, and with stock if it had none.
/// Its `machines` are the shop; with none, the library's are. Texts and reasons are written through `presenter`.
/// Refuses a part without features, a faulty feature by its id, a material without cutting data, and stock that is too
/// small.
[[nodiscard]] Plan suggestRoute(Plan plan, const Library& library, const Presenter& presenter = {});

} // namespace swarf
