#pragma once

#include "base/working.h"

namespace swarf {

/// The tool life that gives most pieces an hour. Source: Mehta, Eq. 4.66 to 4.76.
[[nodiscard]] Time lifeForMostOutput(Ratio exponent, Time changeTime, Working& work);

/// The tool life that gives the cheapest piece. Source: Mehta, Eq. 4.66 to 4.76.
[[nodiscard]] Time lifeForLeastCost(Ratio exponent, Time changeTime, Money edgeCost, HourlyRate rate, Working& work);

} // namespace swarf
