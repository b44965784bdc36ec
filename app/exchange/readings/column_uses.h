#pragma once

#include "exchange/table/columns.h"

namespace swarf {

enum class ColumnRole : std::uint8_t { Unused, Time, Wear, Series, Speed, Channel, Feed, Depth, CuttingForce };

/// What a column of measurements holds.
struct ColumnUse {
    ColumnRole role = ColumnRole::Unused;
    std::string unit;
    bool unitGuessed = false; ///< neither the file nor the user has stated it
};

/// One for each column of a table.
using ColumnUses = std::vector<ColumnUse>;

/// The unit of a test that counts cuts or parts in place of the time.
inline constexpr const char* cyclesUnit = "cycles";

/// The column in that role, with the unit that the file states or else the likeliest. `clock` is the unit of a time
/// that nothing tells about.
[[nodiscard]] ColumnUse useAs(const DataTable& table, std::size_t column, ColumnRole role, const char* clock = "min");

[[nodiscard]] std::vector<std::size_t> columnsIn(const ColumnUses& uses, ColumnRole role);

/// Refuses several, and none if the column is `needed`; `what` names the role and `option` the refusal.
[[nodiscard]] std::optional<std::size_t> onlyColumn(const ColumnUses& uses, ColumnRole role, bool needed,
                                                    const char* option, const Text& what);

/// The unused numeric columns that are called by the first of `words` that any is called by; see `isCalled`.
[[nodiscard]] std::vector<std::size_t> likeliestColumns(const DataTable& table, const ColumnUses& uses,
                                                        std::initializer_list<std::string_view> words);

} // namespace swarf
