#pragma once

#include "exchange/library/found_records.h"

namespace swarf {

/// A FreeCAD material card (.FCMat), in the INI form or in the YAML form of version 1.0.
[[nodiscard]] FoundRecords readFreeCadMaterial(std::string_view text);

} // namespace swarf
