#pragma once

#include "diagram/drawing.h"
#include "tooling/form/form_tool.h"

namespace swarf {

[[nodiscard]] Drawing drawFormTool(const FormToolJob& job, const FormTool& tool);

/// The part that a contour makes, with its length and its least and greatest diameters. y is the radius.
[[nodiscard]] Drawing drawTurnedContour(const Path& contour);

/// The tool at its last cut, seen along the work's axis, which is at the origin.
[[nodiscard]] Scene formToolEndView(const FormToolJob& job, const FormTool& tool);

/// The distinct values of a member among the points, or among the contour's own corners if that gives too many.
/// If even those are more than `most`, only the least and the greatest.
[[nodiscard]] std::vector<FormToolPoint> pointsToDimension(const FormTool& tool, Length (*member)(const FormToolPoint&),
                                                           std::size_t most);

} // namespace swarf
