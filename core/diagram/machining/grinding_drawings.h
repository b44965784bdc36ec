#pragma once

#include "diagram/drawing.h"
#include "machining/grinding.h"

namespace swarf {

[[nodiscard]] Drawing drawCylindricalGrinding(const CylindricalGrindingJob& job, const CylindricalGrinding& result);
[[nodiscard]] Drawing drawSurfaceGrinding(const SurfaceGrindingJob& job, const SurfaceGrinding& result);

} // namespace swarf
