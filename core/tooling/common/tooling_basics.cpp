#include "tooling/common/tooling_basics.h"

namespace swarf {

double extendedBetween(std::span<const TableKnot> knots, double key)
{
    std::size_t upper = 1;
    while (upper + 1 < knots.size() && key > knots[upper].key)
        ++upper;
    const TableKnot low = knots[upper - 1];
    const TableKnot high = knots[upper];
    return std::lerp(low.value, high.value, (key - low.key) / (high.key - low.key));
}

double heldBetween(std::span<const TableKnot> knots, double key)
{
    return extendedBetween(knots, std::clamp(key, knots.front().key, knots.back().key));
}

Text mehtaTable(const char* number)
{
    return msg("Mehta, Table %1", number);
}

} // namespace swarf
