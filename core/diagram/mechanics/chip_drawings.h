#pragma once

#include "diagram/drawing.h"
#include "mechanics/built_up_edge.h"
#include "mechanics/chip_breaker.h"

namespace swarf {

[[nodiscard]] Drawing drawChipFormation(const ChipFormationJob& job, const ChipFormation& result);
[[nodiscard]] Drawing drawChipBreaker(const ChipBreakerJob& job, const ChipBreaker& result);
[[nodiscard]] Drawing drawBuiltUpEdge(const BuiltUpEdgeJob& job, const BuiltUpEdge& result);

} // namespace swarf
