#pragma once

#include "tooling/common/tooling_basics.h"
#include "units/angle.h"

#include <initializer_list>

namespace swarf {

/// The value of the first band whose upper end, `key`, is not below `position`; `beyond` past the last.
[[nodiscard]] double bandValue(double position, std::initializer_list<TableKnot> bands, double beyond);

/// The smallest of `sizes`, which ascend and are in mm, that is not below `least`.
[[nodiscard]] std::optional<Length> nextListedSize(std::span<const double> sizes, Length least);

/// The row with the largest `from` that is not above `size`; the first row below the table.
template <class Row, std::size_t Count>
[[nodiscard]] const Row& lastRowFrom(const Row (&table)[Count], Length size)
{
    std::size_t index = Count - 1;
    while (index > 0 && exceeds(table[index].from, size.value()))
        --index;
    return table[index];
}

/// "Mehta, §5.1.2".
[[nodiscard]] Text mehtaSection(const char* number);

/// The origin of a value that no source gives.
[[nodiscard]] Text usualPractice();

} // namespace swarf
