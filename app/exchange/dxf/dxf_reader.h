#pragma once

#include "diagram/geometry.h"

#include <QByteArray>

#include <optional>
#include <string>

namespace swarf {

struct DxfCurve {
    /// In the file's own unit. Empty for a spline, an ellipse or a stretched block, which have no exact lines and arcs.
    Path path;
    std::string layer;
    std::string lineType; ///< its own or its layer's, in lower case
    bool visible = true;  ///< its layer is neither off nor frozen
};

/// What a DXF file has in model space, with its blocks put in place.
struct DxfDrawing {
    std::vector<DxfCurve> curves;
    std::optional<Length> unit; ///< empty if the file does not say

    /// Those that have curves, in the order of their first.
    [[nodiscard]] std::vector<std::string> layers() const;
};

/// Reads lines, arcs, circles and polylines. Refuses under "file" what is not a whole ASCII DXF, or has no curves.
[[nodiscard]] DxfDrawing readDxf(const QByteArray& bytes);

} // namespace swarf
