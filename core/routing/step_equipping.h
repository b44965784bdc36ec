#pragma once

#include "routing/draft.h"

namespace swarf {

/// Appends the step to the plan's last operation, with its tool, depth, feed, speed and auxiliary time written in.
/// Returns why it cannot be cut on that operation's machine; empty if it can.
[[nodiscard]] Text equipStep(Plan& plan, const Draft& draft, const DraftStep& wanted);

} // namespace swarf
