#pragma once

#include "diagram/drawing.h"
#include "tooling/broach/broach.h"

namespace swarf {

[[nodiscard]] Drawing drawBroachDesign(const BroachDesignJob& job, const BroachDesign& broach);

/// The force on the broach against its travel from the first touch, as teeth enter and leave the work.
[[nodiscard]] std::vector<Point> broachForceTrace(const std::vector<BroachTooth>& teeth, Length workLength);

} // namespace swarf
