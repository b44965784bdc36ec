#pragma once

#include "diagram/chart.h"

namespace swarf {

/// An axis fitted to its data, with round ticks in the units shown. All values are in the measure's own unit.
struct FittedAxis {
    double least = 0;
    double most = 1;
    std::vector<double> ticks;
};

[[nodiscard]] FittedAxis fitAxis(const Axis& axis, const std::vector<double>& data, int mostTicks, UnitSystem units);

/// Every x, and every y, that a chart should show.
[[nodiscard]] std::vector<double> xValuesOf(const Chart& chart);
[[nodiscard]] std::vector<double> yValuesOf(const Chart& chart);

/// "Cutting speed, m/min".
[[nodiscard]] Text axisTitle(const Axis& axis, UnitSystem units);

} // namespace swarf
