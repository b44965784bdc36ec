#pragma once

#include "diagram/drawing.h"
#include "mechanics/chatter.h"

namespace swarf {

[[nodiscard]] Drawing drawStabilityLobes(const ChatterJob& job, const ChatterStability& result);

} // namespace swarf
