#include "units/writing.h"

#include "units/unit_table.h"

#include <fmt/core.h>

#include <algorithm>

namespace swarf {

std::string writeFixed(double value, int decimals)
{
    // The nudge takes a decimal half such as 0.8625, stored a hair low, upwards as a person would.
    std::string text = fmt::format("{:.{}f}", value * (1 + 1e-14), decimals);
    if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos)
        text.erase(0, 1);
    return text;
}

std::string writeNumber(double value, int digits, int decimals)
{
    if (!std::isfinite(value))
        return std::isnan(value) ? "–" : "∞";
    if (abs(value) < 1e-13)
        return "0";
    if (abs(value) < 1e-6 || abs(value) >= 1e12)
        return fmt::format("{:.{}g}", value, digits);
    const int magnitude = static_cast<int>(std::floor(std::log10(abs(value))));
    std::string text = writeFixed(value, std::max(decimals, digits - 1 - magnitude));
    if (text.find('.') != std::string::npos)
        text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text;
}

std::string writeValue(Amount amount, UnitSystem units)
{
    const MeasureInfo& info = infoOf(amount.measure);
    const double value = displayConversion(amount.measure, units).back(amount.value);
    if (amount.measure == Measure::Money && (value == 0 || abs(value) >= 0.1))
        return writeFixed(value, info.decimals);
    const bool tenthsOfThou = amount.measure == Measure::Length && units == UnitSystem::Inch;
    return writeNumber(value, info.digits, tenthsOfThou ? 4 : info.decimals);
}

std::string writeAmount(Amount amount, UnitSystem units)
{
    const std::string_view unit = unitOf(amount.measure, units);
    const bool joins = unit.empty() || unit == "°" || unit.starts_with('/');
    return writeValue(amount, units) + (joins ? "" : " ") + std::string(unit);
}

std::string writeDegreesMinutesSeconds(Angle angle)
{
    const long long seconds = std::llround(abs(angle.value()) * 3600);
    std::string text = fmt::format("{}{}°", angle < 0_deg && seconds > 0 ? "−" : "", seconds / 3600);
    if (seconds % 3600 != 0)
        text += fmt::format("{:02}′", seconds / 60 % 60);
    if (seconds % 60 != 0)
        text += fmt::format("{:02}″", seconds % 60);
    return text;
}

} // namespace swarf
