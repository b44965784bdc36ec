#pragma once

#include "exchange/dxf/dxf_contour.h"

namespace swarf {

struct DxfPart {
    List features;
    std::vector<Text> remarks; ///< what was assumed, converted or made straight
};

/// The outside, and the bore if the drawing is a closed section. Refuses as `turnedContour` does.
[[nodiscard]] DxfPart turnedPart(const DxfDrawing& drawing, DxfContourOptions options = {});

} // namespace swarf
