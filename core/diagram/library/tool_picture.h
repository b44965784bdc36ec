#pragma once

#include "diagram/drawing.h"

namespace swarf {

struct Tool;

/// What is dimensioned is to scale. Sizes that the record lacks are drawn in usual proportions, with thin lines.
/// No panels if the record gives nothing to draw from.
[[nodiscard]] Drawing drawTool(const Tool& tool);

} // namespace swarf
