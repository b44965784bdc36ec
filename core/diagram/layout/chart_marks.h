#pragma once

#include "diagram/layout/picture.h"

namespace swarf {

/// For a view that draws a chart's axes and curves itself: the shading, guides, markers and labels inside `plot`.
/// The shading comes first, and has no pen.
[[nodiscard]] PicturePanel chartMarks(const Chart& chart, const Box& plot, const Placement& placement,
                                      double textHeight, const LayoutOptions& options);

} // namespace swarf
