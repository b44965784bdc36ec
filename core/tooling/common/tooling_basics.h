#pragma once

#include "base/working.h"
#include "units/rounding.h"

#include <optional>
#include <span>

// What the designs of broaches, threading tools and gear cutters share.

namespace swarf {

enum class ToolingMetal : std::uint8_t { CarbonSteel, AlloySteel, CastIron, BronzeBrass, Aluminium, Copper };

[[nodiscard]] constexpr bool isSteel(ToolingMetal metal)
{
    return metal == ToolingMetal::CarbonSteel || metal == ToolingMetal::AlloySteel;
}

[[nodiscard]] constexpr bool isSoft(ToolingMetal metal)
{
    return metal == ToolingMetal::Aluminium || metal == ToolingMetal::Copper;
}

enum class WindingHand : std::uint8_t { Right, Left };

[[nodiscard]] constexpr WindingHand opposite(WindingHand hand)
{
    return hand == WindingHand::Right ? WindingHand::Left : WindingHand::Right;
}

enum class ToothDuty : std::uint8_t { Rough, SemiFinish, Finish };

/// The user's value; else the table's, recorded with its source.
template <class T>
T givenOrChosen(Working& work, const std::optional<T>& given, const Text& name, std::string_view symbol, T value,
                const Text& origin)
{
    return given ? *given : work.chosen(name, symbol, value, origin);
}

/// The user's value; else an engineering default, recorded as one.
template <class T>
T givenOrEstimated(Working& work, const std::optional<T>& given, const Text& name, std::string_view symbol, T value,
                   const Text& origin)
{
    return given ? *given : work.estimated(name, symbol, value, origin);
}

/// The first row whose `upTo` is at least `key`; the last row beyond the table.
template <class Row, std::size_t Count>
[[nodiscard]] const Row& firstRowUpTo(const Row (&table)[Count], Length key)
{
    for (const Row& row : table) {
        if (!exceeds(key.value(), row.upTo))
            return row;
    }
    return table[Count - 1];
}

struct TableKnot {
    double key;
    double value;
};

/// Linear between the knots, and along the end segments outside them.
[[nodiscard]] double extendedBetween(std::span<const TableKnot> knots, double key);
/// Linear between the knots, holding the end values outside them.
[[nodiscard]] double heldBetween(std::span<const TableKnot> knots, double key);

/// "Mehta, Table 6.14".
[[nodiscard]] Text mehtaTable(const char* number);

} // namespace swarf
