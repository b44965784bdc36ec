#pragma once

#include "diagram/layout/canvas.h"

namespace swarf {

/// Draws a scene's distances and angles at the canvas's placement. `outline` is the scene's bounds on the canvas.
void drawDimensions(Canvas& canvas, const Scene& scene, const Box& outline);

} // namespace swarf
