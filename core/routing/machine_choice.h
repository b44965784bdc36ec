#pragma once

#include "routing/draft.h"

namespace swarf {

/// Appends the draft's operations to `plan`, each on the cheapest machine of `shop` that can do it, or sent out.
void equipOperations(Plan& plan, const Draft& draft, const std::vector<Machine>& shop);

} // namespace swarf
