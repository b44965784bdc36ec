#pragma once

#include "diagram/drawing.h"

namespace swarf {

/// A frame for each panel: of all the ways to cut `frame` into rows or columns, the one that shows them largest.
[[nodiscard]] std::vector<Box> arrangePanels(const Drawing& drawing, const Box& frame, double em);

} // namespace swarf
