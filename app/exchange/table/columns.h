#pragma once

#include "exchange/table/data_table.h"

// Finding the columns of a table, and reading their numbers.

namespace swarf {

/// "Tool ID", "tool-id" and "tool_id" all give "tool_id".
[[nodiscard]] std::string nameKey(std::string_view name);

/// By heading, by name in any case, or by number from 1. Refuses under `option`, with the nearest name.
[[nodiscard]] std::size_t columnNamed(const DataTable& table, const std::string& name, std::string_view option);

/// Whether the column's key is `word`, or has it as a part between underscores; "vb*" stands for any that starts so.
[[nodiscard]] bool isCalled(const TableColumn& column, std::string_view word);

/// The column's unit, or the end of its name as in "vb_um", if that is a unit of `measure`; else empty.
[[nodiscard]] std::string statedUnit(const TableColumn& column, Measure measure);

struct NumberColumn {
    std::size_t column = 0;
    Measure measure = Measure::Number;
    std::string unit; ///< of its bare numbers; if empty, the measure's own
};

/// For each request a number for every row, in the measure's own unit; NaN stands for a missing one. A cell may carry
/// its own unit, and a time may be h:mm:ss. Any other text is refused with its line.
[[nodiscard]] std::vector<std::vector<double>> readNumbers(const DataTable& table,
                                                           const std::vector<NumberColumn>& requests);

} // namespace swarf
