#pragma once

#include "base/text.h"
#include "base/value.h"
#include "diagram/geometry.h"

namespace swarf {

/// Appends the diameters, tapers, grooves and chamfers of a contour that runs from left to right, with y the radius in
/// mm. A part has no radii, so arcs are made straight; `remarks` gets a line that says how.
void addContourFeatures(const Path& contour, bool internal, List& features, std::vector<Text>& remarks);

} // namespace swarf
