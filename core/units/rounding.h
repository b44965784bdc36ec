#pragma once

#include "units/quantity.h"

#include <algorithm>

namespace swarf {

/// What rounding and comparisons with a limit forgive, so that 0.3/0.1 is three passes and not four.
inline constexpr Ratio slack = 1e-9;

/// Saturates, so that an absurd input cannot overflow a count before it is refused.
[[nodiscard]] inline int toCount(Ratio whole)
{
    constexpr Ratio largest = 1e9;
    return std::isnan(whole) ? 0 : static_cast<int>(std::clamp(whole, -largest, largest));
}

[[nodiscard]] inline int roundUp(Ratio value)
{
    return toCount(std::ceil(value - slack));
}

[[nodiscard]] inline int roundDown(Ratio value)
{
    return toCount(std::floor(value + slack));
}

/// A half goes upwards.
[[nodiscard]] inline int roundNearest(Ratio value)
{
    return roundDown(value + 0.5);
}

template <Dimension D, Measure M>
[[nodiscard]] Quantity<D, M> roundUpTo(Quantity<D, M> value, Quantity<D, M> step)
{
    return step * std::ceil(value / step - slack);
}

template <Dimension D, Measure M>
[[nodiscard]] Quantity<D, M> roundDownTo(Quantity<D, M> value, Quantity<D, M> step)
{
    return step * std::floor(value / step + slack);
}

template <Dimension D, Measure M>
[[nodiscard]] Quantity<D, M> roundTo(Quantity<D, M> value, Quantity<D, M> step)
{
    return roundDownTo(value + step / 2, step);
}

/// True when `value` is above `limit` by more than the slack.
[[nodiscard]] inline bool exceeds(Ratio value, Ratio limit)
{
    return value > limit + slack * std::max(1.0, abs(limit));
}

template <Dimension D, Measure A, Measure B>
[[nodiscard]] bool exceeds(Quantity<D, A> value, Quantity<D, B> limit)
{
    return exceeds(value.base(), limit.base());
}

template <class A, class B>
[[nodiscard]] bool nearlyEqual(A first, B second)
{
    return !exceeds(first, second) && !exceeds(second, first);
}

} // namespace swarf
