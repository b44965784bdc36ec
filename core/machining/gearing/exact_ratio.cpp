#include "machining/gearing/exact_ratio.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <optional>

namespace swarf {
namespace {

/// The decimal of at most 12 digits that `number` stands for. 3/8 in, stored as 9.524999999999999, is 9.525.
std::optional<ExactRatio> decimalOf(double number)
{
    constexpr std::int64_t longest = 1'000'000'000'000;
    for (std::int64_t scale = 1; scale <= longest; scale *= 10) {
        const double scaled = number * static_cast<double>(scale);
        if (scaled > static_cast<double>(longest))
            break;
        if (abs(scaled - std::round(scaled)) <= 1e-15 * scaled)
            return ExactRatio{std::llround(scaled), scale}.reduced();
    }
    return std::nullopt;
}

std::optional<ExactRatio> productOf(ExactRatio first, ExactRatio second)
{
    const ExactRatio left = ExactRatio{first.top, second.bottom}.reduced();
    const ExactRatio right = ExactRatio{second.top, first.bottom}.reduced();
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    if (left.top > largest / right.top || left.bottom > largest / right.bottom)
        return std::nullopt;
    return ExactRatio{left.top * right.top, left.bottom * right.bottom};
}

/// No train of three pairs has a ratio beyond 40³, so every target past the limits has the same best train.
ExactRatio binaryOf(double number)
{
    const double limited = std::clamp(number, 1e-6, 1e6);
    const int shift = std::min(62, 52 - std::ilogb(limited));
    return ExactRatio{std::llround(std::ldexp(limited, shift)), std::int64_t{1} << shift}.reduced();
}

} // namespace

ExactRatio ExactRatio::ofDecimals(const std::vector<double>& above, const std::vector<double>& below)
{
    std::optional<ExactRatio> exact = ExactRatio{1, 1};
    double rounded = 1;
    for (const double factor : above) {
        const std::optional<ExactRatio> decimal = decimalOf(factor);
        exact = exact && decimal ? productOf(*exact, *decimal) : std::nullopt;
        rounded *= factor;
    }
    for (const double divisor : below) {
        const std::optional<ExactRatio> decimal = decimalOf(divisor);
        exact = exact && decimal ? productOf(*exact, {decimal->bottom, decimal->top}) : std::nullopt;
        rounded /= divisor;
    }
    return exact ? *exact : binaryOf(rounded);
}

ExactRatio ExactRatio::reduced() const
{
    const std::int64_t common = std::gcd(top, bottom);
    return {top / common, bottom / common};
}

std::strong_ordering operator<=>(ExactRatio first, ExactRatio second)
{
    // Euclid's algorithm: with equal whole parts, the remainders compare as their reciprocals do, reversed.
    const std::strong_ordering whole = first.top / first.bottom <=> second.top / second.bottom;
    const std::int64_t firstRest = first.top % first.bottom;
    const std::int64_t secondRest = second.top % second.bottom;
    if (whole != std::strong_ordering::equal)
        return whole;
    if (firstRest == 0 || secondRest == 0)
        return firstRest <=> secondRest;
    return ExactRatio{second.bottom, secondRest} <=> ExactRatio{first.bottom, firstRest};
}

bool operator==(ExactRatio first, ExactRatio second)
{
    return std::is_eq(first <=> second);
}

} // namespace swarf
