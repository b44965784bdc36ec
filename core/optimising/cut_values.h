#pragma once

#include "planning/plan.h"

#include <array>

namespace swarf {

/// The three things that the optimiser chooses for a step. Each can be typed as one of several inputs.
enum class CutValue : std::uint8_t { Speed, Feed, Passes };

inline constexpr std::array cutValues{CutValue::Speed, CutValue::Feed, CutValue::Passes};

/// As in JSON: "speed", "feed" or "passes".
[[nodiscard]] const char* cutValueName(CutValue value);
[[nodiscard]] Text cutValueLabel(CutValue value);

[[nodiscard]] const std::vector<std::string>& inputsOf(CutValue value);

/// A lock on any of a value's inputs holds the value.
[[nodiscard]] bool isLocked(const Step& step, CutValue value);
void setLocked(Step& step, CutValue value, bool locked);

} // namespace swarf
