#pragma once

#include "diagram/drawing.h"
#include "mechanics/cut_section.h"

namespace swarf {

/// A panel with two positions of the edge, and the layer between them hatched.
void addSectionView(Drawing& drawing, const EdgeCut& cut, const CutSection& section, double weight = 1);

/// A milling cutter round the origin that feeds towards +x, and the work that it stands in.
void addCutterAndWork(Scene& scene, const EdgeCut& cut, const CutSection& section);

/// Where the tooth at `toothAngle` is in that view.
[[nodiscard]] Point toothPlace(double radius, Angle toothAngle);

[[nodiscard]] Drawing drawSection(const EdgeCut& cut, const CutSection& section);

} // namespace swarf
