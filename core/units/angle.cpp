#include "units/angle.h"

#include "units/rounding.h"

namespace swarf {
namespace {

Ratio withinUnitRange(Ratio value)
{
    return abs(value) > 1 && abs(value) < 1 + slack ? std::copysign(1.0, value) : value;
}

} // namespace

Ratio sin(Angle angle)
{
    return std::fmod(angle.value(), 180) == 0 ? 0 : std::sin(radians(angle));
}

Ratio cos(Angle angle)
{
    return abs(std::fmod(angle.value(), 180)) == 90 ? 0 : std::cos(radians(angle));
}

Ratio tan(Angle angle)
{
    return std::tan(radians(angle));
}

Ratio cot(Angle angle)
{
    return cos(angle) / sin(angle);
}

Angle arcSin(Ratio sine)
{
    return fromRadians(std::asin(withinUnitRange(sine)));
}

Angle arcCos(Ratio cosine)
{
    return fromRadians(std::acos(withinUnitRange(cosine)));
}

Angle arcTan(Ratio tangent)
{
    return fromRadians(std::atan(tangent));
}

Angle arcTan2(Ratio y, Ratio x)
{
    return fromRadians(std::atan2(y, x));
}

} // namespace swarf
