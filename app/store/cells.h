#pragma once

#include "base/value.h"
#include "store/database.h"

namespace swarf {

/// Never null, which SQLite would store as NULL.
[[nodiscard]] QString textCell(const std::string& text);
[[nodiscard]] QString jsonCell(const Value& value);
/// Refuses the database as damaged if the cell holds no JSON object.
[[nodiscard]] Record recordIn(const QVariant& cell, const Database& database);

} // namespace swarf
