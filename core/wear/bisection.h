#pragma once

namespace swarf {

/// The x > 0 at which `rising(x)` reaches `target`, to the last bit. `rising` must start below the target at 0.
/// If it never gets there, the result is about 1e30.
template <class Function>
[[nodiscard]] double whereReaches(const Function& rising, double target)
{
    double low = 0;
    double high = 1;
    while (rising(high) < target && high < 1e30)
        high *= 2;
    for (double middle = high / 2; low < middle && middle < high; middle = (low + high) / 2)
        (rising(middle) < target ? low : high) = middle;
    return high;
}

} // namespace swarf
