#pragma once

#include "diagram/drawing.h"
#include "machining/sawing.h"
#include "machining/shaping.h"

namespace swarf {

[[nodiscard]] Drawing drawShaping(const ShapingJob& job, const Shaping& result);
[[nodiscard]] Drawing drawBroachStroke(const BroachStrokeJob& job, const BroachStroke& result);
[[nodiscard]] Drawing drawSawing(const SawingJob& job, const Sawing& result);

} // namespace swarf
