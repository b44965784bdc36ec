#pragma once

#include "diagram/layout/canvas.h"

namespace swarf {

/// Where a label would stand if nothing were in its way.
[[nodiscard]] Box preferredBox(const LooseLabel& label, Point size, double em);

/// Turns the canvas's loose labels into captions: inside the frame, clear of all other text, and off lines if possible.
void placeLabels(Canvas& canvas);

} // namespace swarf
