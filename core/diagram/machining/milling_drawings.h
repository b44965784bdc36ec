#pragma once

#include "diagram/drawing.h"
#include "machining/milling.h"

namespace swarf {

[[nodiscard]] Drawing drawSlabMilling(const SlabMillingJob& job, const SlabMilling& result);
[[nodiscard]] Drawing drawFaceMilling(const FaceMillingJob& job, const FaceMilling& result);

} // namespace swarf
