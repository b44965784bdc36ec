#pragma once

#include "base/value.h"
#include "wear/economic_speed.h"

namespace swarf {

inline constexpr const char* economicSpeedId = "economics.cutting_speed";

/// The typed job for that calculator's inputs. Throws `Refusal`.
[[nodiscard]] EconomicSpeedJob economicSpeedJobFrom(const Record& inputs);

/// The other way.
[[nodiscard]] Record economicSpeedInputsOf(EconomicSpeedJob job);

} // namespace swarf
