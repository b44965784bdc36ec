#pragma once

#include "diagram/scene.h"

// Pieces that the drawings of several cuts share. Work lies along the x axis.

namespace swarf {

/// A single-point tool in plan: tip at the origin, feeding towards −x, its shank `size` long towards +y.
[[nodiscard]] Path singlePointTool(Angle cuttingEdgeAngle, double size);

/// Two jaws that grip `radius` from `from` to `to`.
void addChuckJaws(Scene& scene, double from, double to, double radius);

/// A 60° centre whose point is at `x`, coming from the right.
void addTailCentre(Scene& scene, double x, double size);

/// A hatched layer for each pass. `step` goes from one pass to the next, and `along` is the length of a layer.
void addLayers(Scene& scene, Point corner, Point along, Point step, int passes);

/// A shape and its mirror image in the x axis.
void addBothHalves(Scene& scene, const Path& half, Style style, std::string_view key = {});

/// "l 120", for a dimension line.
[[nodiscard]] Text sizeText(const char* symbol, Length length);

struct ChainLink {
    const char* symbol; ///< as "l_a"
    Length length;
    const char* key = "";
};

/// Dimensions end to end from `start` in `direction`. Links of no length are left out.
void addChain(Scene& scene, Point start, Point direction, Side side, const std::vector<ChainLink>& links);

} // namespace swarf
