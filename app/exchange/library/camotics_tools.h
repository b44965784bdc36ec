#pragma once

#include "exchange/library/found_records.h"

namespace swarf {

/// A CAMotics project, or the tool table that CAMotics exports, which is a project's "tools" alone.
[[nodiscard]] FoundRecords readCamoticsTools(const Value& file);

} // namespace swarf
