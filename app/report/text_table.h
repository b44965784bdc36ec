#pragma once

#include <string>
#include <vector>

namespace swarf {

using TextRow = std::vector<std::string>;

/// Rows as lines of aligned columns, for a terminal.
[[nodiscard]] std::string alignedColumns(const std::vector<TextRow>& rows, std::size_t indent = 0);

} // namespace swarf
