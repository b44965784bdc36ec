#pragma once

#include "diagram/geometry.h"

namespace swarf {

/// Each line and arc of `path` as a path of its own; those no longer than `tolerance` are left out.
[[nodiscard]] std::vector<Path> piecesOf(const Path& path, double tolerance);

/// Joins single lines and arcs whose ends lie within `tolerance`, in whatever order and direction they come.
/// A piece drawn twice counts once. A chain ends where three or more pieces meet.
[[nodiscard]] std::vector<Path> chained(const std::vector<Path>& pieces, double tolerance);

} // namespace swarf
