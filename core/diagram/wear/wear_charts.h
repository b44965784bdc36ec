#pragma once

#include "diagram/chart.h"
#include "wear/wear_curve.h"

namespace swarf {

/// Wear against time, with the stages of the curve `staged`. Its handle sets `wear_limit`.
[[nodiscard]] Chart wearChart(const WearCurves& result, std::size_t staged);

/// Speed against life for the curves that have both; Taylor's line and its 95 % confidence band, if they give one.
[[nodiscard]] Chart measuredTaylorChart(const WearCurves& result);

} // namespace swarf
