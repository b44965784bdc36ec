#include "exchange/table_csv.h"

#include "base/strings.h"
#include "units/unit_table.h"
#include "units/writing.h"

namespace swarf {
namespace {

/// A spreadsheet would run a text that starts like a formula.
std::string textCell(const std::string& text)
{
    const std::string inert = text.find_first_of("=+-@\t\r") == 0 ? "'" + text : text;
    return inert.find_first_of(",;\"\r\n") == std::string::npos ? inert : "\"" + replaced(inert, "\"", "\"\"") + "\"";
}

std::string plainValue(const OutputSpec& column, const Value& value, UnitSystem units)
{
    constexpr int digits = 10;
    if (value.isNumber())
        return writeNumber(column.measure == Measure::Share
                               ? value.number()
                               : displayConversion(column.measure, units).back(value.number()),
                           digits, 0);
    if (value.isFlag())
        return value.flag() ? "true" : "false";
    std::vector<std::string> items;
    for (const Value& item : value.list())
        items.push_back(plainValue(column, item, units));
    return value.isList() ? joined(items, " ") : value.text();
}

std::string headingOf(const OutputSpec& column, UnitSystem units)
{
    const bool converted = *column.ownUnit == '\0' && column.measure != Measure::Share;
    const std::string unit(converted ? unitOf(column.measure, units) : column.unit());
    return textCell(unit.empty() ? column.name : column.name + " (" + replaced(unit, "°", "deg") + ")");
}

} // namespace

QByteArray tableCsv(const OutputSpec& table, const List& rows, UnitSystem units)
{
    std::vector<std::vector<std::string>> lines(rows.size() + 1);
    for (const OutputSpec& column : table.columns) {
        if (!rows.empty() && std::ranges::all_of(rows, [&](const Value& row) { return row[column.name].isNull(); }))
            continue;
        lines.front().push_back(headingOf(column, units));
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const Value& value = rows[row][column.name];
            const std::string text = plainValue(column, value, units);
            lines[row + 1].push_back(value.isNumber() ? text : textCell(text));
        }
    }
    QByteArray csv;
    for (const std::vector<std::string>& cells : lines)
        csv += QByteArray::fromStdString(joined(cells, ",") + "\r\n");
    // Excel takes UTF-8 for its code page unless it is marked; a CAM program may not expect the mark on plain ASCII.
    const bool ascii = std::ranges::all_of(csv, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    return ascii ? csv : "\xEF\xBB\xBF" + csv;
}

} // namespace swarf
