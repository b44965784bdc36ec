#include "exchange/library/cell_values.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/validation.h"
#include "exchange/library/found_records.h"
#include "units/reading.h"

#include <QRegularExpression>

namespace swarf {
namespace {

/// A form would work "6×20" or "180-220" out as a sum, but in a list they are sizes and ranges. "1-3/8" is a number.
bool looksLikeSum(const std::string& cell)
{
    static const QRegularExpression sum(
        QString::fromUtf8(R"([*×+]\s*[\d.,]|[\d"m]\s*[-–−]\s*[\d.,]++(?!/)|/[\d.,]+/|[.,]\d+\s*/\s*\d)"));
    return sum.match(QString::fromStdString(cell)).hasMatch();
}

double numberIn(const InputSpec& field, std::string cell, const CellStyle& style)
{
    if (const std::string own = lowerCase(field.ownUnit); !own.empty() && lowerCase(cell).ends_with(own))
        cell = trimmed(cell.substr(0, cell.size() - own.size()));
    Conversion bare = style.unit.value_or(Conversion());
    if (const std::optional<double> number = cellNumber(cell, style.mark))
        return bare.factor == 1 ? *number : withoutDust(bare.forward(*number));

    // With a unit after it, "7,860" still follows the file's decimal mark.
    const std::size_t end = std::min(cell.find_first_not_of("0123456789., "), cell.size());
    const std::optional<double> number = cellNumber(trimmed(cell.substr(0, end)), style.mark);
    if (const auto unit = number ? conversionFrom(cell.substr(end), field.measure) : std::nullopt)
        return withoutDust(unit->forward(*number));

    if (!style.unit && field.measure == Measure::Length && cell.find('/') != std::string::npos)
        bare = displayConversion(Measure::Length, UnitSystem::Inch);
    const Reading reading = readQuantity(cell, field.measure, bare);
    if (!reading.ok() || looksLikeSum(cell))
        refuse(field.name, msg("%1: “%2” is not a usable number.", field.label, shortened(cell, 40)));
    return withoutDust(reading.value);
}

Value flagIn(std::string_view cell)
{
    const std::string word = lowerCase(cell);
    if (word == "1" || word == "x" || word == "y" || word == "ja" || word == "wahr")
        return true;
    if (word == "0" || word == "n" || word == "nein" || word == "falsch")
        return false;
    return word;
}

} // namespace

Value cellValue(const InputSpec& field, std::string_view cell, const CellStyle& style)
{
    if (field.kind == FieldKind::Flag)
        return flagIn(cell);
    if (field.kind != FieldKind::Number && field.kind != FieldKind::Count)
        return std::string(cell);
    if (!field.isList)
        return numberIn(field, std::string(cell), style);
    // A file's decimal mark does not reach into a text of several numbers.
    List numbers;
    for (const std::string& item : listItems(cell, field.kind == FieldKind::Count))
        numbers.emplace_back(numberIn(field, trimmed(item), {DecimalMark::Either, style.unit}));
    return numbers;
}

} // namespace swarf
