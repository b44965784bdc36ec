#pragma once

#include "diagram/drawing.h"
#include "mechanics/oblique.h"

namespace swarf {

[[nodiscard]] Drawing drawOblique(const ObliqueCutJob& job, const ObliqueForces& forces);

} // namespace swarf
