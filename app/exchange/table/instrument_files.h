#pragma once

#include "exchange/table/data_table.h"
#include "exchange/table/table_layout.h"

// The text exports of measuring programs: a table under a block of settings.

namespace swarf {

/// If the grid is that of a LabVIEW or DynoWare export, sets the table's format and sampling, and gives its layout.
[[nodiscard]] std::optional<TableLayout> instrumentLayout(DataTable& table);

/// Drops the blocks of settings that stand between the segments or cycles of such a file.
void removeRepeatedSettings(DataTable& table);

} // namespace swarf
