#pragma once

#include "diagram/drawing.h"
#include "tooling/drill/drill_lip.h"
#include "tooling/drill/twist_drill.h"

namespace swarf {

[[nodiscard]] Drawing drawDrillLip(const DrillLipJob& job, const DrillLip& lip);
[[nodiscard]] Drawing drawTwistDrill(const TwistDrillJob& job, const TwistDrill& drill);

} // namespace swarf
