#pragma once

#include "routing/draft.h"

namespace swarf {

/// Adds to the operation the change gears, taper settings and indexing that the steps need on this machine.
/// Returns why the machine cannot be set up for them; empty if it can.
[[nodiscard]] Text attachSetups(Operation& operation, const Draft& draft, const DraftOperation& wanted,
                                const Machine& machine);

} // namespace swarf
