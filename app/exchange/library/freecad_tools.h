#pragma once

#include "exchange/library/exported_files.h"
#include "exchange/library/found_records.h"

// FreeCAD's tool bits (.fctb) and the libraries (.fctl) that list them; see src/Mod/CAM/Tools/README.md in FreeCAD.

namespace swarf {

[[nodiscard]] FoundRecords readFreeCadBit(const Value& bit);

/// Looks for the bits in the folder Bit next to that of the library at `path`, and then in the library's own.
[[nodiscard]] FoundRecords readFreeCadLibrary(const Value& library, const QString& path,
                                              const ImportProgress& progress);

/// The bits go to ../Bit if `path` is in a folder named Library, as FreeCAD keeps them, and otherwise beside it.
[[nodiscard]] ExportedFiles freeCadExport(const std::vector<Record>& tools, const QString& path);

} // namespace swarf
