#pragma once

#include "units/quantity.h"

namespace swarf {

using std::cos;
using std::sin;
using std::tan;

[[nodiscard]] constexpr Ratio radians(Angle angle)
{
    return angle.value() * pi / 180;
}

[[nodiscard]] constexpr Angle fromRadians(Ratio arc)
{
    return Angle(arc * 180 / pi);
}

/// Exactly 0 at the multiples of 180°, so that a square edge leaves no 1e-17 in a result.
[[nodiscard]] Ratio sin(Angle angle);
/// Exactly 0 at the odd multiples of 90°.
[[nodiscard]] Ratio cos(Angle angle);
[[nodiscard]] Ratio tan(Angle angle);
[[nodiscard]] Ratio cot(Angle angle);

/// Forgives a rounding error past ±1. Further out there is no such angle, and the result is NaN.
[[nodiscard]] Angle arcSin(Ratio sine);
[[nodiscard]] Angle arcCos(Ratio cosine);
[[nodiscard]] Angle arcTan(Ratio tangent);
/// The direction of (x, y), from −180° to 180°.
[[nodiscard]] Angle arcTan2(Ratio y, Ratio x);

template <Dimension D, Measure A, Measure B>
[[nodiscard]] Angle arcTan2(Quantity<D, A> y, Quantity<D, B> x)
{
    return arcTan2(y.base(), x.base());
}

} // namespace swarf
