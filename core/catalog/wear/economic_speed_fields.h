#pragma once

#include "base/value.h"
#include "wear/economic_speed.h"

namespace swarf {

inline constexpr const char* economicSpeedId = "economics.cutting_speed";

/// That calculator's inputs for a typed job.
[[nodiscard]] Record economicSpeedInputsOf(EconomicSpeedJob job);

} // namespace swarf
