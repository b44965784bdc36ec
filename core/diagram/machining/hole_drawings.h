#pragma once

#include "diagram/drawing.h"
#include "machining/drilling.h"
#include "machining/tapping.h"

namespace swarf {

[[nodiscard]] Drawing drawDrilling(const DrillingJob& job, const Drilling& result);
[[nodiscard]] Drawing drawTapping(const TappingJob& job, const Tapping& result);

} // namespace swarf
