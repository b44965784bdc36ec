#include "diagram/layout/axis_ticks.h"

#include "units/rounding.h"
#include "units/unit_table.h"

namespace swarf {
namespace {

double roundStep(double atLeast)
{
    const double decade = std::pow(10, std::floor(std::log10(atLeast)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * decade >= atLeast)
            return multiple * decade;
    }
    return 10 * decade;
}

std::vector<double> evenTicks(double least, double most, int mostTicks)
{
    const double step = roundStep((most - least) / mostTicks);
    const double first = std::ceil(least / step - slack);
    std::vector<double> ticks;
    for (int index = 0; index <= mostTicks && (first + index) * step <= most + slack * step; ++index)
        ticks.push_back((first + index) * step);
    return ticks;
}

std::vector<double> logTicks(double least, double most, int mostTicks)
{
    const double decades = std::log10(most) - std::log10(least);
    if (decades < 0.7)
        return evenTicks(least, most, std::max(2, mostTicks * 2 / 3));
    const std::vector<double> multiples =
        3 * decades <= mostTicks ? std::vector<double>{1, 2, 5} : std::vector<double>{1};
    const int stride = std::max(1, roundUp(decades / mostTicks));
    std::vector<double> ticks;
    for (int power = roundDown(std::log10(least)); power <= roundUp(std::log10(most)); power += stride) {
        for (const double multiple : multiples) {
            const double tick = multiple * std::pow(10, power);
            if (tick >= least * (1 - slack) && tick <= most * (1 + slack))
                ticks.push_back(tick);
        }
    }
    return ticks;
}

/// The data's range with a little air, on the axis's own (linear or logarithmic) scale.
std::pair<double, double> paddedRange(const Axis& axis, const std::vector<double>& data)
{
    const auto onScale = [&](double value) { return axis.logarithmic ? std::log10(value) : value; };
    Box range;
    for (const double value : data) {
        if (std::isfinite(onScale(value)))
            range.include(Point(onScale(value), 0));
    }
    if (range.empty())
        range = {{0, 0}, {1, 0}};
    const bool fixedLow = axis.least && std::isfinite(onScale(*axis.least));
    const bool fixedHigh = axis.most && std::isfinite(onScale(*axis.most));
    double low = fixedLow ? onScale(*axis.least) : range.low.x;
    double high = fixedHigh ? onScale(*axis.most) : range.high.x;
    const double air = high - low > slack * abs(high) ? 0.06 * (high - low) : std::max(0.1 * abs(low), 0.1);
    if (!fixedLow)
        low = !axis.logarithmic && low >= 0 && low < air ? 0 : low - air;
    if (!fixedHigh || high <= low + slack * abs(low))
        high = std::max(high, low) + air;
    return {low, high};
}

std::vector<double> valuesOf(const Chart& chart, double Point::* coordinate, const std::vector<Chart::Guide>& guides)
{
    std::vector<double> values;
    for (const Series& series : chart.series) {
        for (const Point& point : series.points)
            values.push_back(point.*coordinate);
    }
    for (const Chart::Marker& marker : chart.markers)
        values.push_back(marker.at.*coordinate);
    for (const Chart::Guide& guide : guides)
        values.push_back(guide.value);
    return values;
}

} // namespace

FittedAxis fitAxis(const Axis& axis, const std::vector<double>& data, int mostTicks, UnitSystem units)
{
    constexpr double mostDecades = 250;
    auto [least, most] = paddedRange(axis, data);
    if (axis.logarithmic) {
        least = std::pow(10, std::clamp(least, -mostDecades, mostDecades - 1));
        most = std::pow(10, std::clamp(most, 1 - mostDecades, mostDecades));
    }
    const Conversion shown = displayConversion(axis.measure, units);
    const bool logarithmic = axis.logarithmic && shown.back(least) > 0;
    std::vector<double> ticks =
        (logarithmic ? logTicks : evenTicks)(shown.back(least), shown.back(most), std::max(2, mostTicks));
    for (double& tick : ticks)
        tick = shown.forward(tick);
    return {least, most, ticks};
}

std::vector<double> xValuesOf(const Chart& chart)
{
    return valuesOf(chart, &Point::x, chart.verticals);
}

std::vector<double> yValuesOf(const Chart& chart)
{
    return valuesOf(chart, &Point::y, chart.horizontals);
}

Text axisTitle(const Axis& axis, UnitSystem units)
{
    return Text::list({axis.label, Text::verbatim(unitOf(axis.measure, units))});
}

} // namespace swarf
