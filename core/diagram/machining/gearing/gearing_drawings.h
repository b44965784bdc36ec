#pragma once

#include "diagram/drawing.h"
#include "machining/gearing/angle_indexing.h"
#include "machining/gearing/change_gears.h"
#include "machining/gearing/divisions.h"
#include "machining/gearing/helical_milling.h"
#include "machining/gearing/nearest_holes.h"

namespace swarf {

[[nodiscard]] Drawing drawChangeGears(const ChangeGearsJob& job, const ChangeGears& result);
[[nodiscard]] Drawing drawCircleDivision(const DivisionsJob& job, const CircleDivision& result);
[[nodiscard]] Drawing drawNearestHoles(const NearestHolesJob& job, const NearestHoles& result);
[[nodiscard]] Drawing drawAngleIndexing(const AngleIndexingJob& job, const AngleIndexing& result);
[[nodiscard]] Drawing drawHelicalMilling(const HelicalMillingJob& job, const HelicalMilling& result);

} // namespace swarf
