#include "exchange/table/table_layout.h"

#include "base/strings.h"
#include "exchange/table/cell_number.h"
#include "units/unit_table.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t rowsJudged = 200;

enum class RowKind : std::uint8_t { Title, Words, Mixed, Data };

/// What the rows of data look like.
struct Shape {
    std::vector<std::size_t> numberColumns;
    std::size_t filled = 0;
};

/// "Operator:, Smith".
bool isKeyAndValue(const Cells& cells)
{
    return cells.front().ends_with(':') && !cellAt(cells, 1).ends_with(':');
}

/// From the later rows, as the first may be a title.
Shape shapeOf(const CellGrid& grid, std::size_t rows)
{
    std::vector<int> votes;
    std::vector<std::size_t> counts;
    for (std::size_t row = rows / 2; row < rows; ++row) {
        const Cells cells = grid.cells(row);
        votes.resize(std::max(votes.size(), cells.size()));
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (!isMissing(cells[column]))
                votes[column] += isQuantity(cells[column]) ? 2 : -1;
        }
        counts.push_back(filledCount(cells));
    }
    std::ranges::sort(counts);
    Shape shape{.filled = counts[counts.size() / 2]};
    for (std::size_t column = 0; column < votes.size(); ++column) {
        if (votes[column] > 0)
            shape.numberColumns.push_back(column);
    }
    return shape;
}

RowKind kindOf(const Cells& cells, const Shape& shape)
{
    const std::size_t filled = filledCount(cells);
    if (isKeyAndValue(cells) || filled < std::min<std::size_t>(2, shape.filled) || 2 * filled < shape.filled)
        return RowKind::Title;
    std::size_t numbers = 0;
    std::size_t words = 0;
    for (const std::size_t column : shape.numberColumns) {
        if (const std::string_view cell = cellAt(cells, column); !isMissing(cell))
            ++(startsLikeNumber(cell) ? numbers : words);
    }
    if (words > 0 && numbers == 0)
        return RowKind::Words;
    return words == 0 && numbers > 0 ? RowKind::Data : RowKind::Mixed;
}

bool isUnitRow(const Cells& cells)
{
    const auto isUnit = [](std::string_view cell) { return !cell.empty() && isUnitWord(cell); };
    const auto isNumber = [](std::string_view cell) { return startsLikeNumber(cell) && !isUnitWord(cell); };
    const auto units = static_cast<std::size_t>(std::ranges::count_if(cells, isUnit));
    return 2 * units > filledCount(cells) && std::ranges::none_of(cells, isNumber);
}

/// Words such as "Operator, Smith" and the names of groups of columns may stand above the names.
std::size_t lastRowOfWords(const CellGrid& grid, const std::vector<RowKind>& kinds, std::size_t first)
{
    std::size_t names = first;
    for (std::size_t row = first + 1; row < kinds.size() && kinds[row] != RowKind::Data; ++row) {
        const Cells cells = grid.cells(row);
        const bool units = row == names + 1 && isUnitRow(cells);
        if (kinds[row] == RowKind::Words && !units && filledCount(cells) >= filledCount(grid.cells(names)))
            names = row;
    }
    return names;
}

} // namespace

std::size_t filledCount(const Cells& cells)
{
    return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string_view()));
}

bool isUnitWord(std::string_view word)
{
    constexpr std::string_view others[] = {"-", "–", "v", "mv", "volt", "volts", "a", "m/s2", "m/s²", "pcs", "cycles"};
    if ((word.starts_with('[') && word.ends_with(']')) || (word.starts_with('(') && word.ends_with(')')))
        return true;
    if (word.size() > 16)
        return false;
    for (std::size_t measure = 0; measure < std::size(measureTable); ++measure) {
        if (conversionFrom(word, static_cast<Measure>(measure)))
            return true;
    }
    return std::ranges::count(others, lowerCase(word)) > 0;
}

bool isQuantity(std::string_view cell)
{
    if (cellNumber(cell))
        return true;
    const std::size_t end = cell.find_first_not_of("0123456789.,:/ ", 1);
    return startsLikeNumber(cell) &&
           (end == std::string_view::npos ? std::ranges::count(cell, ':') == 2 : isUnitWord(cell.substr(end)));
}

TableLayout layoutUnder(const CellGrid& grid, std::size_t names)
{
    if (names + 1 < grid.rowCount() && isUnitRow(grid.cells(names + 1)))
        return {names, names + 1, names + 2};
    return {names, std::nullopt, names + 1};
}

TableLayout guessLayout(const CellGrid& grid)
{
    const std::size_t rows = std::min(grid.rowCount(), rowsJudged);
    const Shape shape = shapeOf(grid, rows);
    std::vector<RowKind> kinds;
    for (std::size_t row = 0; row < rows; ++row)
        kinds.push_back(kindOf(grid.cells(row), shape));

    // More than a few rows of numbers above a row of words are data, not the settings of a test.
    constexpr int mostSettings = 3;
    const auto words = std::ranges::find(kinds, RowKind::Words);
    const auto numbersAbove = std::count(kinds.begin(), words, RowKind::Data);
    if (words != kinds.end() && numbersAbove <= mostSettings &&
        std::find(words, kinds.end(), RowKind::Data) != kinds.end()) {
        const auto firstWords = static_cast<std::size_t>(words - kinds.begin());
        TableLayout layout = layoutUnder(grid, lastRowOfWords(grid, kinds, firstWords));
        layout.titleLikeData = numbersAbove > 0 || layout.names != firstWords;
        return layout;
    }
    const auto wide = std::ranges::find_if(kinds, [](RowKind kind) { return kind != RowKind::Title; });
    const std::size_t first = wide == kinds.end() ? 0 : static_cast<std::size_t>(wide - kinds.begin());
    if (kinds[first] != RowKind::Data)
        return layoutUnder(grid, first);
    // The first readings may have blanks.
    std::size_t firstData = first;
    while (firstData > 0 && std::ranges::all_of(grid.cells(firstData - 1), [](std::string_view cell) {
               return isMissing(cell) || cellNumber(cell);
           }))
        --firstData;
    return {.firstData = firstData};
}

} // namespace swarf
