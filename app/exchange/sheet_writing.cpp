#include "exchange/sheet_writing.h"

#include "base/strings.h"

#include <array>
#include <charconv>

namespace swarf {
namespace {

std::string csvCell(const Value& value)
{
    if (value.isNumber())
        return exactNumber(value.number());
    if (value.isFlag())
        return value.flag() ? "true" : "false";
    const std::string inert = startsLikeFormula(value.text()) ? "'" + value.text() : value.text();
    return inert.find_first_of(",;\"\t\r\n") == std::string::npos ? inert : "\"" + replaced(inert, "\"", "\"\"") + "\"";
}

QByteArray csvLine(const List& row, std::size_t columns)
{
    std::vector<std::string> cells;
    cells.reserve(row.size());
    for (const Value& cell : row)
        cells.push_back(csvCell(cell));
    cells.resize(columns);
    return QByteArray::fromStdString(joined(cells, ",") + "\r\n");
}

} // namespace

bool startsLikeFormula(std::string_view text)
{
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

std::string exactNumber(double value)
{
    std::array<char, 400> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed).ptr};
}

QByteArray csvBytes(const WrittenSheet& sheet)
{
    QByteArray csv = csvLine({sheet.headings.begin(), sheet.headings.end()}, sheet.headings.size());
    for (const List& row : sheet.rows)
        csv += csvLine(row, sheet.headings.size());
    // Excel takes UTF-8 for its code page unless it is marked; a CAM program may not expect the mark on plain ASCII.
    const bool ascii = std::ranges::all_of(csv, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    return ascii ? csv : "\xEF\xBB\xBF" + csv;
}

std::string withoutFormulaGuard(std::string text)
{
    if (text.starts_with('\'') && startsLikeFormula(text))
        text.erase(0, 1);
    return text;
}

} // namespace swarf
