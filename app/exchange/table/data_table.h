#pragma once

#include "base/text.h"
#include "exchange/table/cell_grid.h"
#include "exchange/table/cell_number.h"

#include <QByteArray>

namespace swarf {

enum class TableFormat : std::uint8_t { Text, Workbook, LabView, DynoWare };

/// What is left empty is guessed.
struct TableOptions {
    std::string sheet;
    std::string encoding;
    std::optional<char> separator;
    std::optional<DecimalMark> decimalMark;
    std::optional<std::size_t> headerLine; ///< the line of the names, from 1; 0 for a table that has none
};

struct TableColumn {
    std::string heading;  ///< as written, "VB (µm)"; empty for a column with no name
    std::string name;     ///< "VB"; "column 3" for one with no name
    std::string unit;     ///< "µm", from the heading's brackets or a row of units
    bool numeric = false; ///< most of its filled cells are numbers
};

struct DataTable {
    TableFormat format = TableFormat::Text;
    std::vector<TableColumn> columns;
    CellGrid grid;             ///< the rows of data alone; at least one
    std::vector<Text> remarks; ///< what was guessed or left out; show them

    char separator = '\0';
    DecimalMark decimalMark = DecimalMark::Either;
    std::size_t headerLine = 0;
    std::vector<std::string> sheets;
    std::string sheet;                     ///< the one that was read
    std::optional<Frequency> samplingRate; ///< as an instrument's file states it
    Seconds startTime;

    [[nodiscard]] std::size_t rowCount() const { return grid.rowCount(); }
    /// Refuses a row that has more cells than there are names, as its cells may have shifted.
    void readRow(std::size_t row, Cells& cells) const;
};

/// CSV, TSV or clipboard text, an XLSX workbook, or a LabVIEW or DynoWare export, told apart by content. Titles, blank
/// rows and totals are left out. Refuses under "file" what it cannot read. Move `bytes` in to have them freed early.
[[nodiscard]] DataTable readTable(QByteArray bytes, const TableOptions& options = {});

} // namespace swarf
