#include "exchange/table/columns.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "units/unit_table.h"

#include <QString>

#include <limits>

namespace swarf {
namespace {

/// No instrument reads more, and below it sums and squares are safe from overflow.
constexpr double largestReading = 1e15;

std::optional<double> clockTime(std::string_view cell, Measure measure)
{
    const std::vector<std::string> parts = split(cell, ':');
    const std::optional<Conversion> fromSeconds = conversionFrom("s", measure);
    if (parts.size() != 3 || !fromSeconds)
        return std::nullopt;
    double seconds = 0;
    for (const std::string& part : parts) {
        const std::optional<double> number = cellNumber(part);
        if (!number || part.starts_with('-'))
            return std::nullopt;
        seconds = 60 * seconds + *number;
    }
    return fromSeconds->forward(seconds);
}

std::optional<double> numberWithUnit(std::string_view cell, Measure measure, DecimalMark mark)
{
    const std::size_t end = std::min(cell.find_first_not_of("+-0123456789., "), cell.size());
    const std::optional<double> number = cellNumber(trimmed(cell.substr(0, end)), mark);
    const std::optional<Conversion> conversion = conversionFrom(cell.substr(end), measure);
    return number && conversion ? conversion->forward(*number) : clockTime(cell, measure);
}

Conversion conversionOf(const DataTable& table, const NumberColumn& request)
{
    const std::optional<Conversion> conversion = conversionFrom(request.unit, request.measure);
    if (!conversion && !request.unit.empty())
        refuse("unit", msg("“%1” is no unit for the column “%2”. Use one like %3.", request.unit,
                           table.columns[request.column].name, infoOf(request.measure).unit));
    return conversion.value_or(Conversion());
}

} // namespace

std::string nameKey(std::string_view name)
{
    QString key = QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size()))
                      .normalized(QString::NormalizationForm_KC)
                      .toLower();
    for (QChar& letter : key) {
        if (!letter.isLetterOrNumber())
            letter = u' ';
    }
    return key.simplified().replace(u' ', u'_').toStdString();
}

std::size_t columnNamed(const DataTable& table, const std::string& name, std::string_view option)
{
    using Spelling = std::string (*)(std::string_view);
    for (const Spelling spelt : {Spelling(trimmed), Spelling(nameKey)}) {
        std::vector<std::size_t> found;
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            const TableColumn& column = table.columns[index];
            if (spelt(column.name) == spelt(name) || spelt(column.heading) == spelt(name))
                found.push_back(index);
        }
        if (found.size() == 1)
            return found.front();
        if (found.size() > 1)
            refuse(option, msg("Columns %1 and %2 are both named “%3”. Give the number of the one that you mean.",
                               found[0] + 1, found[1] + 1, name));
    }
    std::vector<std::string> names;
    for (const TableColumn& column : table.columns) {
        if (std::to_string(names.size() + 1) == name)
            return names.size();
        names.push_back(shortened(column.name, 60));
    }
    refuse(option, msg("There is no column “%1”. The nearest is “%2”; the table has: %3.", name,
                       nearestName(shortened(name, 60), names), shortened(joined(names, ", "), 300)));
}

bool isCalled(const TableColumn& column, std::string_view word)
{
    const std::string part =
        word.ends_with('*') ? std::string(word.substr(0, word.size() - 1)) : std::string(word) + "_";
    return ("_" + nameKey(column.name) + "_").find("_" + part) != std::string::npos;
}

std::string statedUnit(const TableColumn& column, Measure measure)
{
    if (conversionFrom(column.unit, measure))
        return column.unit;
    const std::string name = shortened(column.name, 100);
    for (std::size_t gap = name.find_first_of("_ ,/"); gap != std::string::npos;
         gap = name.find_first_of("_ ,/", gap + 1)) {
        std::string ending = replaced(trimmed(name.substr(gap + 1)), "_", "/");
        if (conversionFrom(ending, measure))
            return ending;
    }
    return {};
}

std::vector<std::vector<double>> readNumbers(const DataTable& table, const std::vector<NumberColumn>& requests)
{
    std::vector<Conversion> conversions;
    std::vector<std::vector<double>> numbers;
    for (const NumberColumn& request : requests) {
        conversions.push_back(conversionOf(table, request));
        numbers.emplace_back().reserve(table.rowCount());
    }
    Cells cells;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        table.readRow(row, cells);
        for (std::size_t index = 0; index < requests.size(); ++index) {
            const std::string_view cell = cellAt(cells, requests[index].column);
            std::optional<double> number = cellNumber(cell, table.decimalMark);
            if (number)
                number = conversions[index].forward(*number);
            else if (isMissing(cell))
                number = std::numeric_limits<double>::quiet_NaN();
            else
                number = numberWithUnit(cell, requests[index].measure, table.decimalMark);
            if (!number || abs(*number) > largestReading)
                refuse("file",
                       msg("Line %1 has “%2” in the column “%3”, which is not a usable number. Correct it, or "
                           "leave the cell blank.",
                           table.grid.lineOf(row), shortened(cell, 40), table.columns[requests[index].column].name));
            numbers[index].push_back(*number);
        }
    }
    return numbers;
}

} // namespace swarf
