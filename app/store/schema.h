#pragma once

#include "store/database.h"

namespace swarf {

/// A released migration never changes: a change of schema is a new one at the end.
[[nodiscard]] const std::vector<Migration>& schemaMigrations();

} // namespace swarf
