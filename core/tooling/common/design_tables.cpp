#include "tooling/common/design_tables.h"

namespace swarf {

double bandValue(double position, std::initializer_list<TableKnot> bands, double beyond)
{
    for (const TableKnot& band : bands) {
        if (!exceeds(position, band.key))
            return band.value;
    }
    return beyond;
}

std::optional<Length> nextListedSize(std::span<const double> sizes, Length least)
{
    for (const double size : sizes) {
        if (!exceeds(least.value(), size))
            return Length(size);
    }
    return std::nullopt;
}

Text mehtaSection(const char* number)
{
    return notation("Mehta, §%1", number);
}

Text usualPractice()
{
    return msg("usual practice");
}

} // namespace swarf
