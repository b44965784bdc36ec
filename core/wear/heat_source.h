#pragma once

#include "wear/cut_temperature.h"

namespace swarf {

enum class HeatSourceKind : std::uint8_t {
    InstantPoint,
    InstantLine,
    InstantPlane,
    SteadyPoint,
    MovingLine,
    MovingBand
};

struct HeatSourceJob {
    HeatSourceKind source = HeatSourceKind::InstantPoint;
    ThermalProperties body;
    bool onSurface = true; ///< an insulated one, which doubles the rise
    Length distance;
    Energy energy;
    Time time;
    Power power;
    CuttingSpeed speed;
    Length width;
    Length length;
};

struct HeatSourceRise {
    TemperatureRise rise;
    std::optional<TemperatureRise> meanRise; ///< under a band
    Length reach;                            ///< about as far as the heat has spread
};

/// The rise of temperature near an ideal source. Source: Mehta, Eq. 4.28 to 4.34.
[[nodiscard]] HeatSourceRise heatSourceRise(const HeatSourceJob& job, Working& work);

} // namespace swarf
