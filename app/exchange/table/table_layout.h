#pragma once

#include "exchange/table/cell_grid.h"

#include <optional>

namespace swarf {

/// Which rows of a grid hold what. Whatever stands above them is a title.
struct TableLayout {
    std::optional<std::size_t> names;
    std::optional<std::size_t> units;
    std::size_t firstData = 0;
    bool titleLikeData = false; ///< a row of the title could be taken for data or names
};

/// The names are the last row of words above the numbers.
[[nodiscard]] TableLayout guessLayout(const CellGrid& grid);

/// For a known row of names; a row of units under it is recognised.
[[nodiscard]] TableLayout layoutUnder(const CellGrid& grid, std::size_t names);

/// Whether the word is a unit of anything, or a dash in place of one.
[[nodiscard]] bool isUnitWord(std::string_view word);

/// True for "12", "12 mm" and "0:12:00", but not for a date, a code such as "12_B" or a name such as "6 mm drill".
[[nodiscard]] bool isQuantity(std::string_view cell);

[[nodiscard]] std::size_t filledCount(const Cells& cells);

} // namespace swarf
