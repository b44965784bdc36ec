#pragma once

#include "diagram/drawing.h"
#include "mechanics/drilling_forces.h"
#include "mechanics/milling_forces.h"

namespace swarf {

[[nodiscard]] Drawing drawTurningForces(const TurningForcesJob& job, const TurningForces& result);
[[nodiscard]] Drawing drawDrillForces(const DrillForcesJob& job, const DrillForces& result);
[[nodiscard]] Drawing drawMillingForces(const MillingForcesJob& job, const MillingForces& result);

} // namespace swarf
