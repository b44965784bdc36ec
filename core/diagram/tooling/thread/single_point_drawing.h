#pragma once

#include "diagram/drawing.h"
#include "tooling/thread/single_point_threading.h"

namespace swarf {

[[nodiscard]] Drawing drawSinglePointThread(const SinglePointThreadJob& job, const SinglePointThread& tool);

} // namespace swarf
