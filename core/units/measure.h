#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>

namespace swarf {

/// The exponents of the base units, six bits each, so that multiplying two quantities adds their dimensions.
/// The base units are the shop's: mm, min, N, kg, K, degree, the user's currency and HB.
using Dimension = std::int64_t;

namespace dim {
inline constexpr Dimension length = 1;
inline constexpr Dimension time = length << 6;
inline constexpr Dimension force = time << 6;
inline constexpr Dimension mass = force << 6;
inline constexpr Dimension temperature = mass << 6;
inline constexpr Dimension angle = temperature << 6;
inline constexpr Dimension money = angle << 6;
inline constexpr Dimension hardness = money << 6;

inline constexpr Dimension area = 2 * length;
inline constexpr Dimension volume = 3 * length;
inline constexpr Dimension speed = length - time;
inline constexpr Dimension stress = force - area;
inline constexpr Dimension energy = force + length;
inline constexpr Dimension power = energy - time;
} // namespace dim

/// What a number measures. It fixes the unit of files and JSON, and how the number is shown.
enum class Measure : std::uint8_t {
    Derived, ///< a product or quotient that has not been given a meaning yet
    Number,
    Count,
    Share, ///< a fraction of 1, shown in per cent
    Length,
    Roughness,
    Feed,
    FeedPerTooth,
    FeedPerStroke,
    Area,
    Volume,
    SectionModulus,
    SecondMoment,
    Angle,
    CuttingSpeed,
    FeedRate,
    SpindleSpeed,
    Frequency,
    StrainRate,
    Time,
    Seconds,
    Hours,
    Years,
    Force,
    Torque,
    Stress,
    Stiffness,
    Energy,
    SpecificEnergy,
    Power,
    HeatFlux,
    RemovalRate,
    SawingRate,
    Temperature,
    TemperatureRise,
    Mass,
    ChipMass,
    Density,
    SpecificHeat,
    Conductivity,
    Diffusivity,
    Hardness,
    Money,
    HourlyRate,
    PricePerMass,
};

struct MeasureInfo {
    const char* name;
    Dimension dimension;
    const char* unit;
    double baseUnits; ///< base units in one `unit`
    const char* inchUnit;
    int digits;   ///< significant digits shown, at least
    int decimals; ///< decimals shown, at least, before trailing zeros are dropped
};

/// In the order of `Measure`.
inline constexpr MeasureInfo measureTable[] = {
    {"derived", 0, "", 1, "", 4, 0},
    {"number", 0, "", 1, "", 4, 0},
    {"count", 0, "", 1, "", 4, 0},
    {"share", 0, "", 1, "", 3, 0},
    {"length", dim::length, "mm", 1, "in", 3, 3},
    {"roughness", dim::length, "µm", 1e-3, "µin", 3, 0},
    {"feed", dim::length, "mm/rev", 1, "in/rev", 3, 0},
    {"feed_per_tooth", dim::length, "mm/tooth", 1, "in/tooth", 3, 0},
    {"feed_per_stroke", dim::length, "mm/stroke", 1, "in/stroke", 3, 0},
    {"area", dim::area, "mm²", 1, "in²", 4, 0},
    {"volume", dim::volume, "mm³", 1, "in³", 4, 0},
    {"section_modulus", dim::volume, "mm³", 1, "in³", 4, 0},
    {"second_moment", 4 * dim::length, "mm⁴", 1, "in⁴", 4, 0},
    {"angle", dim::angle, "°", 1, "°", 3, 2},
    {"cutting_speed", dim::speed, "m/min", 1e3, "ft/min", 3, 0},
    {"feed_rate", dim::speed, "mm/min", 1, "in/min", 3, 0},
    {"spindle_speed", -dim::time, "1/min", 1, "1/min", 3, 0},
    {"frequency", -dim::time, "Hz", 60, "Hz", 4, 0},
    {"strain_rate", -dim::time, "1/s", 60, "1/s", 3, 0},
    {"time", dim::time, "min", 1, "min", 3, 1},
    {"seconds", dim::time, "s", 1.0 / 60, "s", 3, 0},
    {"hours", dim::time, "h", 60, "h", 3, 0},
    {"years", dim::time, "year", 525600, "year", 3, 0},
    {"force", dim::force, "N", 1, "lbf", 3, 0},
    {"torque", dim::energy, "N·m", 1e3, "lbf·ft", 3, 0},
    {"stress", dim::stress, "MPa", 1, "ksi", 3, 0},
    {"stiffness", dim::force - dim::length, "N/mm", 1, "lbf/in", 3, 0},
    {"energy", dim::energy, "J", 1e3, "J", 3, 0},
    {"specific_energy", dim::stress, "J/mm³", 1e3, "hp·min/in³", 3, 0},
    {"power", dim::power, "kW", 6e7, "hp", 3, 0},
    {"heat_flux", dim::power - dim::area, "W/mm²", 6e4, "W/mm²", 3, 0},
    {"removal_rate", dim::volume - dim::time, "mm³/min", 1, "in³/min", 3, 0},
    {"sawing_rate", dim::area - dim::time, "cm²/min", 100, "in²/min", 3, 0},
    {"temperature", dim::temperature, "°C", 1, "°F", 3, 0},
    {"temperature_rise", dim::temperature, "K", 1, "K", 3, 0},
    {"mass", dim::mass, "kg", 1, "lb", 3, 0},
    {"chip_mass", dim::mass, "g", 1e-3, "g", 3, 0},
    {"density", dim::mass - dim::volume, "kg/m³", 1e-9, "lb/in³", 3, 0},
    {"specific_heat", dim::energy - dim::mass - dim::temperature, "J/(kg·K)", 1e3, "J/(kg·K)", 3, 0},
    {"conductivity", dim::power - dim::length - dim::temperature, "W/(m·K)", 60, "W/(m·K)", 3, 0},
    {"diffusivity", dim::area - dim::time, "mm²/s", 60, "mm²/s", 3, 0},
    {"hardness", dim::hardness, "HB", 1, "HB", 3, 0},
    {"money", dim::money, "", 1, "", 2, 2},
    {"hourly_rate", dim::money - dim::time, "/h", 1.0 / 60, "/h", 2, 2},
    {"price_per_mass", dim::money - dim::mass, "/kg", 1, "/kg", 2, 2},
};
static_assert(std::size(measureTable) == static_cast<std::size_t>(Measure::PricePerMass) + 1);

[[nodiscard]] constexpr const MeasureInfo& infoOf(Measure measure)
{
    return measureTable[static_cast<std::size_t>(measure)];
}

enum class UnitSystem : std::uint8_t { Metric, Inch };

/// A number in the unit of its measure, for code that learns the measure only at run time.
struct Amount {
    double value = 0;
    Measure measure = Measure::Number;
};

} // namespace swarf
