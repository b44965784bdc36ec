#pragma once

#include "exchange/library/library_import.h"

namespace swarf {

/// A use for each column: the user's where there is one, and else guessed from its heading. `notes` say what is unsure.
[[nodiscard]] std::vector<ColumnMapping> columnMappings(const DataTable& sheet, const std::vector<InputSpec>& fields,
                                                        const ImportOptions& options, std::vector<ImportRemark>& notes);

/// Whether its numbers can be given in more than one unit.
[[nodiscard]] bool takesUnit(const InputSpec& field);

} // namespace swarf
