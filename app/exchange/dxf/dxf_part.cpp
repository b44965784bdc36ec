#include "exchange/dxf/dxf_part.h"

#include "base/refusal.h"
#include "parts/contour_features.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostCorners = 400;

DxfContour shortContour(const DxfDrawing& drawing, const DxfContourOptions& options)
{
    DxfContour contour = turnedContour(drawing, options);
    if (contour.path.vertices.size() > mostCorners)
        refuse("file", msg("The contour has %1 corners, and a part may have %2. Draw its curves as arcs.",
                           contour.path.vertices.size(), mostCorners));
    return contour;
}

} // namespace

DxfPart turnedPart(const DxfDrawing& drawing, DxfContourOptions options)
{
    options.inner = false;
    const DxfContour outside = shortContour(drawing, options);
    options.inner = true;
    const DxfContour inside = shortContour(drawing, options);

    DxfPart part{.remarks = outside.remarks};
    addContourFeatures(outside.path, false, part.features, part.remarks);
    if (!std::ranges::equal(inside.path.vertices, outside.path.vertices, {}, &Vertex::at, &Vertex::at))
        addContourFeatures(inside.path, true, part.features, part.remarks);
    part.remarks.push_back(msg("Only the outline was read: add the fits, finishes, threads and keyways."));
    return part;
}

} // namespace swarf
