#include "exchange/table/data_table.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/table/delimited_text.h"
#include "exchange/table/instrument_files.h"
#include "exchange/table/text_decoding.h"
#include "exchange/table/workbook.h"
#include "exchange/table/zip_archive.h"

#include <algorithm>

namespace swarf {
namespace {

void readGrid(DataTable& table, QByteArray bytes, const TableOptions& options)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        refuse("file", msg("The file is an old XLS workbook, or is locked with a password. Save it as XLSX or CSV."));
    if (!ZipArchive::recognises(bytes)) {
        bytes = decodedText(bytes, options.encoding, table.remarks);
        const std::string_view text(bytes.constData(), static_cast<std::size_t>(bytes.size()));
        table.separator = options.separator ? *options.separator : guessSeparator(text);
        table.grid = splitCells(text, table.separator);
        return;
    }
    WorkbookSheet sheet = readWorkbookSheet(bytes, options.sheet);
    if (sheet.names.size() > 1 && options.sheet.empty())
        table.remarks.push_back(msg("The sheet “%1” was read, of: %2.", sheet.name, joined(sheet.names, ", ")));
    if (!sheet.doubt.empty())
        table.remarks.push_back(sheet.doubt);
    table.format = TableFormat::Workbook;
    table.sheet = sheet.name;
    table.decimalMark = DecimalMark::Point;
    table.sheets = std::move(sheet.names);
    table.grid = std::move(sheet.grid);
}

/// Comments, the fence round a text from a chat, Excel's "sep=" and the rule under the names of a printed table.
void removeDecoration(CellGrid& grid, char separator)
{
    grid.removeRows([&](std::size_t row) {
        const std::string_view first = grid.cell(row, 0);
        if (first.starts_with("# "))
            return filledCount(grid.cells(row)) == 1;
        return (separator == ' ' && first == "#") || first.starts_with("```") || first.starts_with("sep=") ||
               first.starts_with("---");
    });
}

TableLayout layoutOf(DataTable& table, std::optional<std::size_t> headerLine)
{
    const std::optional<TableLayout> instrument = instrumentLayout(table);
    if (!headerLine)
        return instrument ? *instrument : guessLayout(table.grid);
    if (*headerLine == 0)
        return {};
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (table.grid.lineOf(row) == *headerLine)
            return layoutUnder(table.grid, row);
    }
    refuse("header", msg("Line %1 has no names of columns. Choose another.", *headerLine));
}

TableColumn columnFrom(std::string_view heading, std::string_view unit)
{
    const auto bracketAt = [](std::string_view text) {
        return text.ends_with(']') ? text.rfind('[') : text.ends_with(')') ? text.find('(') : std::string_view::npos;
    };
    if (heading.starts_with("# "))
        heading.remove_prefix(2);
    TableColumn column{std::string(heading), std::string(heading)};
    if (const std::size_t bracket = bracketAt(heading); bracket != std::string_view::npos && bracket > 0) {
        column.name = trimmed(heading.substr(0, bracket));
        column.unit = trimmed(heading.substr(bracket + 1, heading.size() - bracket - 2));
    }
    if (bracketAt(unit) == 0)
        unit = unit.substr(1, unit.size() - 2);
    if (!isMissing(unit))
        column.unit = trimmed(unit);
    return column;
}

bool isTotal(const Cells& cells)
{
    constexpr std::string_view words[] = {"total", "totals", "grand total", "sum",
                                          "summe", "gesamt", "mean",        "average"};
    const auto first = std::ranges::find_if(cells, [](std::string_view cell) { return !cell.empty(); });
    return std::ranges::count(words, lowerCase(replaced(*first, ":", ""))) > 0;
}

/// Takes the names and units, and leaves only data in the grid.
void applyLayout(DataTable& table, const TableLayout& layout)
{
    CellGrid& grid = table.grid;
    const Cells names = layout.names ? grid.cells(*layout.names) : Cells();
    const Cells units = layout.units ? grid.cells(*layout.units) : Cells();
    table.headerLine = layout.names ? grid.lineOf(*layout.names) : 0;
    for (std::size_t column = 0; column < names.size(); ++column) {
        const bool labViewTime = table.format == TableFormat::LabView && names[column] == "X_Value";
        table.columns.push_back(columnFrom(names[column], labViewTime ? "s" : cellAt(units, column)));
    }
    if (layout.titleLikeData)
        table.remarks.push_back(msg("The lines above the names in line %1 were left out.", table.headerLine));

    std::size_t end = grid.rowCount();
    while (end > layout.firstData + 1 && isTotal(grid.cells(end - 1)))
        table.remarks.push_back(msg("Line %1 was left out as a total.", grid.lineOf(--end)));
    const auto repeats = [&](std::size_t row, const Cells& heading) {
        return !heading.empty() && grid.cell(row, 0) == heading.front() && grid.cells(row) == heading;
    };
    grid.removeRows([&](std::size_t row) {
        return row < layout.firstData || row >= end || repeats(row, names) || repeats(row, units);
    });
    removeRepeatedSettings(table);
    if (grid.rowCount() == 0)
        refuse("file", msg("The table has no rows of data under the names in line %1.", table.headerLine));
}

/// Every row of a short table, and rows spread evenly through a long one.
std::vector<std::size_t> sampleRows(const DataTable& table)
{
    constexpr std::size_t sampleSize = 3000;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < table.rowCount(); row += std::max<std::size_t>(1, table.rowCount() / sampleSize))
        rows.push_back(row);
    return rows;
}

std::size_t usedWidth(const Cells& cells)
{
    std::size_t width = cells.size();
    while (cells[width - 1].empty())
        --width;
    return width;
}

bool cellsMayShift(const DataTable& table)
{
    return table.separator == ',' && table.headerLine > 0;
}

[[noreturn]] void refuseSurplus(const DataTable& table, std::size_t row)
{
    const Text counts = msg("Line %1 has %2 cells under %3 names.", table.grid.lineOf(row),
                            usedWidth(table.grid.cells(row)), table.columns.size());
    if (table.format != TableFormat::DynoWare)
        refuse("file", msg("%1 If its commas are both the separator and the decimal mark, its numbers cannot be told "
                           "apart. Save it with semicolons, tabs or decimal points, or put such cells in quotes.",
                           counts));
    const Text rate = table.samplingRate ? textOf(*table.samplingRate) : msg("an unknown rate");
    refuse("file", msg("This DynoWare export of %1 channels at %2 has commas as both the separator and the decimal "
                       "mark, so its numbers cannot be told apart. %3 Export it again with a tab or a semicolon as "
                       "the separator.",
                       table.columns.size() - 1, rate, counts));
}

void findColumns(DataTable& table, const std::vector<std::size_t>& sample)
{
    std::vector<int> votes(table.columns.size());
    std::vector<std::size_t> surplus;
    for (const std::size_t row : sample) {
        const Cells cells = table.grid.cells(row);
        if (cellsMayShift(table) && usedWidth(cells) > table.columns.size()) {
            surplus.push_back(row);
            continue;
        }
        votes.resize(std::max(votes.size(), usedWidth(cells)));
        for (std::size_t column = 0; column < usedWidth(cells); ++column) {
            if (!isMissing(cells[column]))
                votes[column] += isQuantity(cells[column]) ? 1 : -1;
        }
    }
    if (2 * surplus.size() > sample.size())
        refuseSurplus(table, surplus.front());
    table.columns.resize(votes.size());
    for (std::size_t column = 0; column < votes.size(); ++column) {
        table.columns[column].numeric = votes[column] > 0;
        if (table.columns[column].name.empty())
            table.columns[column].name = "column " + std::to_string(column + 1);
    }
}

/// The numbers that can be read only one way show how to read the others.
void findDecimalMark(DataTable& table, const std::vector<std::size_t>& sample)
{
    struct Evidence {
        bool decimal = false;
        std::string_view doubtful;
        std::size_t line = 0;
    };
    Evidence point{.decimal = table.decimalMark == DecimalMark::Point};
    Evidence comma{.decimal = table.decimalMark == DecimalMark::Comma};
    for (const std::size_t row : sample) {
        for (const std::string_view cell : table.grid.cells(row)) {
            const std::size_t mark = cell.find_last_of(".,");
            if (mark == std::string_view::npos || cell.find(cell[mark]) != mark || !cellNumber(cell))
                continue;
            Evidence& evidence = cell[mark] == '.' ? point : comma;
            if (!isAmbiguousNumber(cell))
                evidence.decimal = true;
            else if (evidence.doubtful.empty())
                evidence = {evidence.decimal, cell, table.grid.lineOf(row)};
        }
    }
    const DecimalMark only = point.decimal ? DecimalMark::Point : DecimalMark::Comma;
    table.decimalMark = point.decimal == comma.decimal ? DecimalMark::Either : only;
    const Evidence& doubt = comma.decimal ? point : comma;
    if (!doubt.decimal && !doubt.doubtful.empty())
        table.remarks.push_back(
            msg("“%1” in line %2 was read as %3. If that is wrong, choose the decimal mark or correct the cell.",
                doubt.doubtful, doubt.line, *cellNumber(doubt.doubtful, table.decimalMark)));
}

} // namespace

void DataTable::readRow(std::size_t row, Cells& cells) const
{
    grid.readCells(row, cells);
    if (cells.size() > columns.size() && cellsMayShift(*this) && usedWidth(cells) > columns.size())
        refuseSurplus(*this, row);
}

DataTable readTable(QByteArray bytes, const TableOptions& options)
{
    DataTable table;
    readGrid(table, std::move(bytes), options);
    removeDecoration(table.grid, table.separator);
    if (table.rowCount() == 0)
        refuse("file", msg("The table is empty."));
    applyLayout(table, layoutOf(table, options.headerLine));
    const std::vector<std::size_t> sample = sampleRows(table);
    findColumns(table, sample);
    if (options.decimalMark && table.format != TableFormat::Workbook)
        table.decimalMark = *options.decimalMark;
    else
        findDecimalMark(table, sample);
    return table;
}

} // namespace swarf
