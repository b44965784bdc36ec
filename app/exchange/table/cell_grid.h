#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace swarf {

using Cells = std::vector<std::string_view>;

/// The cells of a file as UTF-8 text, without its blank rows. It takes about as much memory as the file.
class CellGrid {
public:
    static constexpr std::size_t mostColumns = 16384;
    static constexpr std::size_t mostRows = 20000000;

    void reserve(std::size_t bytes, std::size_t rows);
    /// Trims the text, drops its control characters and composes its accents. Refuses what passes a limit.
    void addCell(std::string_view text, std::size_t line);
    void endRow(std::size_t line);
    void removeRows(const std::function<bool(std::size_t row)>& unwanted);

    [[nodiscard]] std::size_t rowCount() const { return m_rows.size(); }
    /// The line of the file, or the row of the sheet, from 1.
    [[nodiscard]] std::size_t lineOf(std::size_t row) const { return m_rows[row].line; }
    [[nodiscard]] Cells cells(std::size_t row) const;
    /// The same without allocating, for loops over a long log.
    void readCells(std::size_t row, Cells& cells) const;
    /// Empty beyond the end of the row.
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const;

private:
    struct Row {
        std::uint32_t start;
        std::uint32_t line;
    };

    std::string m_text;
    std::vector<Row> m_rows;
    std::size_t m_rowStart = 0;
    std::size_t m_rowCells = 0;
};

/// Empty beyond the end of the row.
[[nodiscard]] inline std::string_view cellAt(const Cells& cells, std::size_t column)
{
    return column < cells.size() ? cells[column] : std::string_view();
}

} // namespace swarf
