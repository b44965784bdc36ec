#include "wear/economic_life.h"

namespace swarf {

Time lifeForMostOutput(Ratio exponent, Time changeTime, Working& work)
{
    return work.step(msg("Life for the greatest output"), "T_p = (1/[n] − 1)·[T_c]", (1 / exponent - 1) * changeTime,
                     exponent, changeTime);
}

Time lifeForLeastCost(Ratio exponent, Time changeTime, Money edgeCost, HourlyRate rate, Working& work)
{
    return work.step(msg("Life for the least cost"), "T_e = (1/[n] − 1)·([T_c] + 60·[E]/[W])",
                     (1 / exponent - 1) * (changeTime + edgeCost / rate), exponent, changeTime, edgeCost, rate);
}

} // namespace swarf
