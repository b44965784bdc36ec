#pragma once

#include "diagram/scene.h"
#include "machining/gearing/index_head.h"

namespace swarf {

/// The plate with the circle in use, the sector arms, and the crank after one movement.
[[nodiscard]] Scene plateScene(const IndexHead& head, const CrankSetting& setting);

/// The end of the work, turned through `angle` and marked with `divisions` equal parts, if there are any.
[[nodiscard]] Scene dividedWorkScene(Angle angle, int divisions, std::string_view key);

} // namespace swarf
