#pragma once

#include "report/pdf/table.h"

namespace swarf::pdf {

/// Printable ASCII: all that every scanner and its keyboard driver pass on unchanged.
[[nodiscard]] bool isScannable(std::string_view content);

/// Code 128. `content` must be scannable and at most 40 characters long.
[[nodiscard]] Barcode code128(std::string_view content);

} // namespace swarf::pdf
