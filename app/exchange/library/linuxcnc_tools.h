#pragma once

#include "exchange/library/exported_files.h"
#include "exchange/library/found_records.h"

// LinuxCNC's tool table, as its tooldata_common.cc reads and writes it. The file does not state its unit.

namespace swarf {

/// Refuses under "unit" if `units` is empty.
[[nodiscard]] FoundRecords readLinuxCncTools(std::string_view text, std::optional<UnitSystem> units);

[[nodiscard]] ExportedFiles linuxCncExport(const std::vector<Record>& tools, const QString& path, UnitSystem units);

} // namespace swarf
