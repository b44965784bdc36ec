#pragma once

#include "diagram/scene.h"
#include "tooling/drill/twist_drill.h"

namespace swarf {

/// The point seen end on, turning anticlockwise, with one lip along y = w/2 towards +x. Marks the web and ψ.
[[nodiscard]] Scene drillEndView(const DrillBlades& blades);

/// The fluted part from the side, with its point at the origin and its axis along +x. Marks both of its angles.
[[nodiscard]] Scene drillSideView(const DrillBlades& blades, Length fluteLength);

} // namespace swarf
