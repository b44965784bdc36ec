#pragma once

#include "units/quantity.h"

#include <optional>
#include <vector>

namespace swarf {

/// A corner of the part's contour. Corners come in axial order; two at one position make a square shoulder.
struct FormCorner {
    Length position;
    Length diameter;
    /// Makes the stretch from the corner before an arc: positive bulges away from the axis, negative towards it.
    std::optional<Length> arcRadius;
};

struct FormStation {
    Length position;
    Length radius;
    bool isCorner = true; ///< not added by dividing a cone or an arc
};

inline constexpr std::size_t mostFormStations = 5000;

/// The angle through which the stretch turns, anticlockwise with the axis below it; 0 for a straight one.
[[nodiscard]] Angle stretchSweep(const FormCorner& from, const FormCorner& to);

/// Refuses, under `profile`, a contour that a tool fed radially cannot leave.
void checkFormContour(const std::vector<FormCorner>& corners);

/// The contour as straight stretches: each cone in equal parts, each arc in chords within a third of `tolerance`.
[[nodiscard]] std::vector<FormStation> divideFormContour(const std::vector<FormCorner>& corners, int coneDivisions,
                                                         Length tolerance);

} // namespace swarf
