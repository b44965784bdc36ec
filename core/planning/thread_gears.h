#pragma once

#include "planning/finding.h"
#include "planning/plan.h"

// A threading step, and the set-up of change gears that it is cut with.

namespace swarf {

/// The first step that cuts the thread which this set-up names.
[[nodiscard]] std::optional<std::size_t> stepCutWithGears(const Operation& operation, std::size_t setup);

/// The reverse of `stepCutWithGears`.
[[nodiscard]] std::optional<std::size_t> gearsOfStep(const Operation& operation, std::size_t step);

/// Warns of each threading step whose operation has change gears for threads, but none for its lead.
void checkThreadGears(const Operation& operation, std::size_t at, std::vector<Finding>& findings);

} // namespace swarf
