#pragma once

#include "units/measure.h"

#include <optional>
#include <string_view>

namespace swarf {

/// Takes a number in some unit to the unit of a measure.
struct Conversion {
    double factor = 1;
    double offset = 0; ///< only °F and K have one

    [[nodiscard]] double forward(double value) const { return value * factor + offset; }
    [[nodiscard]] double back(double value) const { return (value - offset) / factor; }
};

/// Empty if `unit` is unknown or measures something else. Case, spaces and "mm2" for "mm²" are forgiven.
[[nodiscard]] std::optional<Conversion> conversionFrom(std::string_view unit, Measure measure);

/// The unit in which `measure` is shown and typed.
[[nodiscard]] std::string_view unitOf(Measure measure, UnitSystem units);

/// From `unitOf(measure, units)` to the measure's own unit.
[[nodiscard]] Conversion displayConversion(Measure measure, UnitSystem units);

} // namespace swarf
