#pragma once

#include "exchange/table/cell_grid.h"

namespace swarf {

/// Stands for the separator of a text that has only one column.
inline constexpr char noSeparator = '\x1f';

/// A tab, semicolon, bar, comma or space, judged by the first lines; Excel's "sep=" line is obeyed.
[[nodiscard]] char guessSeparator(std::string_view text);

/// RFC 4180, with any line ends. A run of spaces is one separator. Refuses a quote that is never closed.
[[nodiscard]] CellGrid splitCells(std::string_view text, char separator);

} // namespace swarf
