#include "exchange/library/sheet_records.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/json.h"
#include "exchange/library/cell_values.h"
#include "exchange/library/column_guess.h"
#include "exchange/library/fusion_tools.h"
#include "exchange/library/import_fields.h"
#include "exchange/library/shop_words.h"
#include "exchange/sheet_writing.h"
#include "exchange/table/workbook.h"
#include "exchange/table/zip_archive.h"

#include <map>

namespace swarf {
namespace {

int lineOf(const DataTable& sheet, std::size_t row)
{
    return static_cast<int>(sheet.grid.lineOf(row));
}

std::optional<FoundRecords> readFusionSheet(const DataTable& sheet, const ImportOptions& options)
{
    std::map<std::string, std::size_t> columns;
    for (std::size_t column = 0; column < sheet.columns.size(); ++column)
        columns.emplace(fusionColumnKey(sheet.columns[column].heading), column);
    if (!columns.contains(wordKey("tool_type")) || !columns.contains(wordKey("tool_diameter")))
        return std::nullopt;
    constexpr std::string_view wordColumns[] = {"tool_description", "tool_productId", "tool_vendor", "preset_name"};
    FusionRows rows;
    std::vector<ImportRemark> skipped;
    Cells cells;
    const auto cell = [&](const char* key) {
        const auto column = columns.find(wordKey(key));
        const std::string_view text = column != columns.end() ? cellAt(cells, column->second) : "";
        const bool words = std::ranges::count(wordColumns, key) > 0;
        const std::optional<double> number = words ? std::nullopt : cellNumber(text, sheet.decimalMark);
        return number ? exactNumber(*number) : std::string(text);
    };
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
        reportProgress(options.progress, row, sheet.rowCount());
        try {
            sheet.readRow(row, cells);
            rows.add(lineOf(sheet, row), cell);
        } catch (const Refusal& fault) {
            skipped.push_back({lineOf(sheet, row), fault.message()});
        }
    }
    FoundRecords found = rows.tools(options.units);
    std::ranges::move(skipped, std::back_inserter(found.skipped));
    return found;
}

class RowReader {
public:
    RowReader(const DataTable& sheet, const LibraryTable& table, const ImportOptions& options, FoundRecords& found)
        : m_sheet(sheet), m_table(table.name), m_fields(mappableFields(table)), m_units(options.units), m_found(found)
    {
        found.columns = columnMappings(sheet, m_fields, options, found.notes);
        for (std::size_t index = 0; index < found.columns.size(); ++index) {
            const ColumnMapping& use = found.columns[index];
            if (use.heading == otherFieldsColumn)
                m_otherColumns.push_back(index);
            else if (use.field == rowUnitColumn)
                m_unitColumn = index;
            else if (const InputSpec* field = findField(m_fields, use.field))
                m_columns.push_back({index, field, conversionFrom(use.unit, field->measure)});
        }
        found.exported = !m_otherColumns.empty() && has("id");
        noteColumns();
    }

    [[nodiscard]] Text fault() const
    {
        if (m_table == "tools" && !has("kind") && !has("diameter"))
            return msg("No column was recognised as the tool’s kind or diameter. Say which column holds what.");
        const bool named = has("name") || m_found.exported || m_table == "tools";
        return named ? Text() : msg("No column was recognised as the name. Say which column holds what.");
    }

    Record recordOf(std::size_t row)
    {
        m_sheet.readRow(row, m_cells);
        const std::optional<UnitSystem> units = unitsOfRow();
        std::vector<ImportRemark> notes;
        Record record;
        for (const Column& column : m_columns) {
            try {
                readCell(column, units, record);
            } catch (const Refusal& fault) {
                if (isVitalField(*column.field))
                    throw;
                notes.push_back({lineOf(m_sheet, row), msg("%1 The value is left out.", fault.message())});
            }
        }
        if (m_found.exported)
            addOtherFields(record);
        else if (m_table == "tools")
            finishTool(record);
        else
            finishNamed(record);
        std::ranges::move(notes, std::back_inserter(m_found.notes));
        return record;
    }

private:
    struct Column {
        std::size_t index;
        const InputSpec* field;
        std::optional<Conversion> unit;
    };

    [[nodiscard]] bool has(std::string_view field) const
    {
        return std::ranges::count(m_found.columns, field, &ColumnMapping::field) > 0;
    }

    [[nodiscard]] std::string textAt(std::size_t column) const
    {
        std::string cell(cellAt(m_cells, column));
        return m_sheet.format == TableFormat::Workbook ? cell : withoutFormulaGuard(cell);
    }

    void noteColumns()
    {
        std::vector<std::string> unused;
        std::vector<std::string> assumed;
        for (const ColumnMapping& use : m_found.columns) {
            const InputSpec* field = findField(m_fields, use.field);
            if (field == nullptr && !use.example.empty() && use.heading != otherFieldsColumn)
                unused.push_back(use.heading);
            else if (field != nullptr && takesUnit(*field) && !field->unit().empty() && use.unit.empty())
                assumed.push_back(use.heading + " (" + std::string(field->unit()) + ")");
        }
        if (!unused.empty())
            m_found.notes.push_back({0, msg("Columns left out: %1.", shortened(joined(unused, ", "), 300))});
        if (!assumed.empty() && !m_units && !m_unitColumn)
            m_found.notes.push_back(
                {0, msg("Where the file states no unit, it was taken as metric: %1.", joined(assumed, ", "))});
    }

    [[nodiscard]] std::optional<UnitSystem> unitsOfRow() const
    {
        const std::string_view cell = m_unitColumn ? cellAt(m_cells, *m_unitColumn) : "";
        if (!isMissing(cell) && !unitSystemNamed(cell))
            refuse("unit",
                   msg("The unit “%1” is neither mm nor inch. If the column means something else, leave it out.",
                       shortened(cell, 40)));
        return isMissing(cell) ? m_units : unitSystemNamed(cell);
    }

    void readCell(const Column& column, std::optional<UnitSystem> units, Record& record) const
    {
        const InputSpec& field = *column.field;
        std::string cell = textAt(column.index);
        if (m_found.exported || field.name == "name" ? cell.empty() : isMissing(cell))
            return;
        // Tool numbers are often written as in a program.
        if (field.name == "number" && (cell.starts_with('T') || cell.starts_with('t')))
            cell.erase(0, 1);
        CellStyle style{m_sheet.decimalMark, column.unit};
        if (!style.unit && units && takesUnit(field) && field.measure != Measure::Share)
            style.unit = displayConversion(field.measure, *units);
        record.set(field.name, cellValue(field, cell, style));
    }

    void addOtherFields(Record& record) const
    {
        std::string json;
        for (const std::size_t column : m_otherColumns)
            json += textAt(column);
        const Value other = json.empty() ? Value() : parseJson(json, otherFieldsColumn);
        for (const Field& field : other.record()) {
            if (!record.has(field.name))
                record.set(field.name, field.value);
        }
    }

    void finishTool(Record& tool) const
    {
        const std::string kind = tool.has("kind") ? toolKindFor(tool["kind"].text()) : toolKindIn(tool["name"].text());
        if (!kind.empty())
            tool.set("kind", kind);
        if (tool.has("tool_material"))
            tool.set("tool_material", toolMaterialFor(tool["tool_material"].text()));
        if (kindHasDiameter(kind) && !tool.has("diameter") && (has("diameter") || !tool.has("name")))
            refuse("diameter", msg("The tool has no diameter."));
        const char* instead = kind == "wheel" ? "wheel_diameter" : "shank_diameter";
        if (!kindHasDiameter(kind) && tool.has("diameter")) {
            if (!tool.has(instead))
                tool.set(instead, tool["diameter"]);
            tool.erase("diameter");
        }
    }

    void finishNamed(Record& record) const
    {
        if (!record.has("name"))
            refuse("name", msg("The row has no name."));
        if (m_table == "machines")
            record.set("kind", machineKindFor(record[record.has("kind") ? "kind" : "name"].text()));
    }

    const DataTable& m_sheet;
    std::string_view m_table;
    std::vector<InputSpec> m_fields;
    std::optional<UnitSystem> m_units;
    FoundRecords& m_found;
    std::vector<Column> m_columns;
    std::optional<std::size_t> m_unitColumn;
    std::vector<std::size_t> m_otherColumns;
    Cells m_cells;
};

FoundRecords readRows(const DataTable& sheet, const LibraryTable& table, const ImportOptions& options)
{
    constexpr std::size_t mostRecords = 1000000;
    if (sheet.rowCount() > mostRecords)
        refuse("file", msg("The table has more rows than the limit of %1.", mostRecords));
    FoundRecords found{.format = sheet.format == TableFormat::Workbook ? msg("Workbook") : msg("Text table")};
    RowReader reader(sheet, table, options, found);
    found.fault = reader.fault();
    const auto isUnused = [](const ColumnMapping& use) {
        return use.field.empty() && use.heading != otherFieldsColumn;
    };
    const auto unused = static_cast<std::size_t>(std::ranges::count_if(found.columns, isUnused));
    if (found.exported && 3 * unused > found.columns.size() && options.columns.empty())
        refuse("kind", msg("The file was exported from another table of the library than “%1”.", table.name));
    for (std::size_t row = 0; found.fault.empty() && row < sheet.rowCount(); ++row) {
        reportProgress(options.progress, row, sheet.rowCount());
        found.add(lineOf(sheet, row), [&] { return reader.recordOf(row); });
    }
    return found;
}

/// The export of an empty table, which has headings alone.
bool isEmptyExport(const QByteArray& bytes, const std::string& sheet)
{
    constexpr qsizetype mostBytes = 10000;
    if (bytes.size() > mostBytes)
        return false;
    if (!ZipArchive::recognises(bytes))
        return bytes.trimmed().endsWith(otherFieldsColumn) && !bytes.trimmed().contains('\n');
    const CellGrid grid = readWorkbookSheet(bytes, sheet).grid;
    return grid.rowCount() == 1 && grid.cells(0).back() == otherFieldsColumn;
}

} // namespace

FoundRecords readSpreadsheet(const QByteArray& bytes, const LibraryTable& table, const ImportOptions& options)
{
    if (isEmptyExport(bytes, options.table.sheet))
        return {.format = msg("Empty table")};
    const DataTable sheet = readTable(bytes, options.table);
    std::optional<FoundRecords> fusion = readFusionSheet(sheet, options);
    if (fusion && table.name != std::string_view("tools"))
        refuse("kind", msg("A file of this format belongs in “%1”, not in “%2”.", "tools", table.name));
    FoundRecords found = fusion ? std::move(*fusion) : readRows(sheet, table, options);
    found.sheets = sheet.sheets;
    for (const Text& remark : sheet.remarks)
        found.notes.push_back({0, remark});
    return found;
}

} // namespace swarf
