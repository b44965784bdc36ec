#pragma once

#include "base/text.h"
#include "base/value.h"
#include "exchange/dxf/dxf_reader.h"

namespace swarf {

/// What is left empty is taken from the drawing.
struct DxfContourOptions {
    std::string layer;          ///< else every visible solid line that is not on a layer for annotation
    std::optional<Length> unit; ///< of one unit of the file
    std::optional<double> axis; ///< its y in the file's unit; else the longest level centre line, or 0
    bool inner = false;         ///< of a closed section, take the side towards the axis
};

/// The contour of a turned part whose axis runs along x.
struct DxfContour {
    /// Left to right from x = 0, in mm, with y the radius. No arc turns through more than 180°.
    Path path;
    /// What was assumed or converted. Show them: a wrong unit or axis makes a wrong tool.
    std::vector<Text> remarks;

    /// `position`, `diameter` and `arc_radius` of each corner, as the `profile` of design.form_tool.
    [[nodiscard]] List rows() const;
};

/// From an open contour, a half or whole outline, or a closed section. Lines that run down to the axis are faces, and
/// count only where they are shoulders. Refuses under "file" with the place of a gap or branch, or under "layer".
[[nodiscard]] DxfContour turnedContour(const DxfDrawing& drawing, const DxfContourOptions& options = {});

} // namespace swarf
