#pragma once

#include "exchange/library/exported_files.h"
#include "library/library.h"

#include <QStringList>

namespace swarf {

/// The extensions under which a table can be exported.
[[nodiscard]] QStringList exportFormats(const LibraryTable& table);

/// Writes the records in the format that the extension of `path` names. Only a LinuxCNC table heeds `units`.
ExportedFiles exportLibrary(const LibraryTable& table, const std::vector<Record>& records, const QString& path,
                            UnitSystem units);

/// How many were written and left out, and in what unit if the file cannot say.
[[nodiscard]] Text exportSummary(const ExportedFiles& exported, UnitSystem units);

} // namespace swarf
