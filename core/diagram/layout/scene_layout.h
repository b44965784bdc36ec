#pragma once

#include "diagram/layout/canvas.h"

namespace swarf {

/// The largest placement at which the scene, its dimensions and its labels fit the canvas's room.
/// `largest` caps the scale.
[[nodiscard]] Placement fitScene(const Canvas& blank, const Scene& scene,
                                 double largest = std::numeric_limits<double>::max());

void drawScene(Canvas& canvas, const Scene& scene, const Placement& placement);

} // namespace swarf
