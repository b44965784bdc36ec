#pragma once

#include "diagram/chart.h"
#include "wear/economic_speed.h"

// Two charts on one axis of life or speed, with the optima, the efficient range and the machine's steps.
// Without a piece, each shows the share above its least value. Their handles set `cutting_speed`.

namespace swarf {

/// The cost of a piece over its parts. The job must have a machine rate.
[[nodiscard]] Chart pieceCostChart(const EconomicSpeedJob& job, const EconomicSpeed& result);

[[nodiscard]] Chart hourlyOutputChart(const EconomicSpeedJob& job, const EconomicSpeed& result);

} // namespace swarf
