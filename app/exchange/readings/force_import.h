#pragma once

#include "base/value.h"
#include "exchange/readings/column_uses.h"
#include "mechanics/force_log.h"

namespace swarf {

enum class WantedChannels : std::uint8_t { All, Forces };

/// The time, unless `uses` has it, and the channels. Where no column is plainly a force, all that hold numbers are.
[[nodiscard]] ColumnUses guessLogColumns(const DataTable& table, WantedChannels wanted, ColumnUses uses = {});

/// A channel with a unit in `uses` is converted to newtons. A log without usable times counts its rows.
[[nodiscard]] ForceLog importForceLog(const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks);

/// For a table with a row for each cut.
[[nodiscard]] ColumnUses guessForceTestColumns(const DataTable& table);

/// As the `tests` of the calculator force.fit. `depth` serves where there is no such column. Rows with a blank are left
/// out.
[[nodiscard]] List importForceTests(const DataTable& table, const ColumnUses& uses, std::optional<Length> depth,
                                    std::vector<Text>& remarks);

} // namespace swarf
