#pragma once

#include "units/quantity.h"

#include <string>

namespace swarf {

/// Rounded to `digits` significant digits or `decimals` decimals, whichever shows more; no trailing zeros.
[[nodiscard]] std::string writeNumber(double value, int digits, int decimals = 0);

/// Exactly `decimals` decimals, for columns and limits of size.
[[nodiscard]] std::string writeFixed(double value, int decimals);

/// The number alone, in `unitOf(measure, units)`, rounded for reading.
[[nodiscard]] std::string writeValue(Amount amount, UnitSystem units);

/// The number with its unit: "12.5 mm", "45°", "87 %".
[[nodiscard]] std::string writeAmount(Amount amount, UnitSystem units);

/// 31°20′15″, to the nearest second.
[[nodiscard]] std::string writeDegreesMinutesSeconds(Angle angle);

} // namespace swarf
