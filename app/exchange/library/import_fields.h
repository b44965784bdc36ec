#pragma once

#include "library/library.h"

namespace swarf {

/// The column that holds, as JSON, whatever else an exported record has.
inline constexpr const char* otherFieldsColumn = "other_fields";
/// The column that says "mm" or "inch" for each row.
inline constexpr const char* rowUnitColumn = "unit";

/// The table's own fields, then those that imports bring and the library keeps without calculating with them.
[[nodiscard]] std::vector<InputSpec> importFields(const LibraryTable& table);

/// What a column can be taken for: those, and the row's unit.
[[nodiscard]] std::vector<InputSpec> mappableFields(const LibraryTable& table);

/// Whether a record is better skipped than imported without this field.
[[nodiscard]] bool isVitalField(const InputSpec& field);

} // namespace swarf
