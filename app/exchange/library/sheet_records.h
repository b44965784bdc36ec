#pragma once

#include "exchange/library/library_import.h"

namespace swarf {

/// Any CSV or XLSX with a record in each row: a shop's own list, Fusion's CSV, or a table that Swarf exported.
[[nodiscard]] FoundRecords readSpreadsheet(const QByteArray& bytes, const LibraryTable& table,
                                           const ImportOptions& options);

} // namespace swarf
