#pragma once

#include "diagram/drawing.h"
#include "machining/taper_turning.h"

namespace swarf {

/// The dimensioned cone, and its set-up from above with the operator at the bottom.
[[nodiscard]] Drawing drawTaperTurning(const TaperTurningJob& job, const TaperTurning& cone);

} // namespace swarf
