#include "common/field_text.h"

#include "base/strings.h"
#include "catalog/validation.h"
#include "report/wording.h"
#include "units/reading.h"
#include "units/writing.h"

#include <QStringList>

namespace swarf {
namespace {

QString numberText(Amount amount, UnitSystem units)
{
    const double shown = displayConversion(amount.measure, units).back(amount.value);
    const std::string whole = writeNumber(shown, 8);
    return QString::fromStdString(whole == writeNumber(shown, 12) ? whole : writeNumber(shown, 5));
}

Value choiceNamed(const FieldSpec& field, const QString& text)
{
    const Presenter presenter = presenterFor(UnitSystem::Metric);
    for (const Choice& choice : field.choices) {
        if (text.compare(plainString(choice.label, presenter), Qt::CaseInsensitive) == 0)
            return choice.name;
    }
    return text.toStdString();
}

TypedValue readItem(const FieldSpec& field, const std::string& text, UnitSystem units)
{
    if (field.kind == FieldKind::Choice)
        return {choiceNamed(field, QString::fromStdString(trimmed(text)))};
    if (!isNumeric(field))
        return {field.isList ? trimmed(text) : text};
    const Reading reading = readQuantity(text, field.measure, displayConversion(field.measure, units));
    return {reading.ok() ? Value(reading.value) : Value(text), reading.fault, reading.ambiguous};
}

TypedValue readList(const FieldSpec& field, const std::string& text, UnitSystem units)
{
    TypedValue list;
    List items;
    for (const std::string& item :
         field.kind == FieldKind::Text ? split(text, ';') : listItems(text, field.kind != FieldKind::Number)) {
        if (trimmed(item).empty())
            continue;
        const TypedValue typed = readItem(field, item, units);
        if (!typed.fault.empty())
            return {text, typed.fault};
        list.ambiguous = list.ambiguous || typed.ambiguous;
        items.push_back(typed.value);
    }
    if (!items.empty())
        list.value = std::move(items);
    return list;
}

} // namespace

bool isNumeric(const FieldSpec& field)
{
    return field.kind == FieldKind::Number || field.kind == FieldKind::Count;
}

TypedValue readTyped(const FieldSpec& field, const QString& text, UnitSystem units)
{
    if (text.trimmed().isEmpty())
        return {};
    return field.isList ? readList(field, text.toStdString(), units) : readItem(field, text.toStdString(), units);
}

QString editText(const FieldSpec& field, const Value& value, UnitSystem units)
{
    if (value.isList()) {
        QStringList items;
        for (const Value& item : value.list())
            items.append(editText(field, item, units));
        return items.join(field.kind == FieldKind::Text ? u"; " : u", ");
    }
    if (value.isNumber())
        return numberText({value.number(), field.measure}, units);
    if (value.isFlag())
        return value.flag() ? QStringLiteral("yes") : QStringLiteral("no");
    if (value.isText() && isNumeric(field)) {
        // A file or an example may hold "3/8 in" or "20 30 40", whose bare numbers are metric.
        const Reading reading = readQuantity(value.text(), field.measure);
        const Value items = field.isList ? readList(field, value.text(), UnitSystem::Metric).value : Value();
        if (items.isList())
            return editText(field, items, units);
        if (!field.isList && reading.ok())
            return numberText({reading.value, field.measure}, units);
    }
    return QString::fromStdString(value.text());
}

QString unitText(const FieldSpec& field, UnitSystem units)
{
    const std::string_view unit = *field.ownUnit != '\0' ? field.ownUnit : unitOf(field.measure, units);
    return QString::fromUtf8(unit.data(), static_cast<qsizetype>(unit.size()));
}

} // namespace swarf
