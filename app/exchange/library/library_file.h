#pragma once

#include "exchange/library/library_import.h"

namespace swarf {

/// Tells the format from the content and the extension, and reads it. Refuses one that holds another `table`'s records.
[[nodiscard]] FoundRecords readLibraryFile(const QString& path, const LibraryTable& table,
                                           const ImportOptions& options);

/// The table that a file of this extension belongs in; `otherwise` for a spreadsheet, which could hold anything.
[[nodiscard]] const LibraryTable& tableForFile(const QString& path, const LibraryTable& otherwise);

} // namespace swarf
