#pragma once

#include "diagram/drawing.h"
#include "machining/facing.h"
#include "machining/turning.h"

namespace swarf {

[[nodiscard]] Drawing drawTurning(const TurningJob& job, const Turning& result);
[[nodiscard]] Drawing drawFacing(const FacingJob& job, const Facing& result);

} // namespace swarf
