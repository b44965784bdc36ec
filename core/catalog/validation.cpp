#include "catalog/validation.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "base/working.h"
#include "units/reading.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

// No workshop number lies outside these, and inside them a formula has room before it overflows.
constexpr double largestNumber = 1e12;
constexpr double smallestNumber = 1e-12;
constexpr double largestCount = 1e9;

template <class Spec>
std::vector<std::string> namesOf(const std::vector<Spec>& specs)
{
    std::vector<std::string> names;
    names.reserve(specs.size());
    for (const Spec& spec : specs)
        names.push_back(spec.name);
    return names;
}

double numberFrom(const InputSpec& input, const Value& given, Working& work)
{
    if (given.isNumber())
        return given.number();
    if (!given.isText())
        refuse(input.name, msg("%1 must be a number.", input.label));
    const Reading reading = readQuantity(given.text(), input.measure);
    if (!reading.ok())
        refuse(input.name, msg("%1: %2.", input.label, reading.fault));
    if (reading.ambiguous)
        work.warn(msg("%1: “%2” was read as %3.", input.label, given.text(), Amount{reading.value, input.measure}));
    return reading.value;
}

Value validNumber(const InputSpec& input, const Value& given, Working& work)
{
    const double number = numberFrom(input, given, work);
    const bool whole = input.kind == FieldKind::Count;
    const Amount amount{number, input.measure};
    if (!(abs(number) <= (whole ? largestCount : largestNumber)))
        refuse(input.name, msg("%1 is too large to be meant.", input.label));
    if (!input.range.contains(number))
        refuse(input.name, msg("%1 must be %2, not %3.", input.label, input.range.described(input.measure), amount));
    if (whole && abs(number - std::round(number)) > slack)
        refuse(input.name, msg("%1 must be a whole number, not %2.", input.label, amount));
    if (abs(number) >= (whole ? 0.5 : smallestNumber))
        return whole ? std::round(number) : number;
    if (!input.range.contains(0))
        refuse(input.name, msg("%1 is too small to be meant.", input.label));
    return 0;
}

Value validFlag(const InputSpec& input, const Value& given)
{
    if (given.isFlag())
        return given;
    const std::string word = lowerCase(trimmed(given.text()));
    if (word != "true" && word != "yes" && word != "false" && word != "no")
        refuse(input.name, msg("%1 must be true or false.", input.label));
    return word == "true" || word == "yes";
}

Value validChoice(const InputSpec& input, const Value& given)
{
    const std::string typed = trimmed(given.text());
    if (findField(input.choices, typed) != nullptr)
        return typed;
    const std::string known = joined(namesOf(input.choices), ", ");
    if (typed.empty())
        refuse(input.name, msg("%1 must be one of: %2.", input.label, known));
    refuse(input.name, msg("%1: “%2” is not one of: %3.", input.label, shortened(typed, 60), known));
}

Value validText(const InputSpec& input, const Value& given)
{
    if (!given.isText())
        refuse(input.name, msg("%1 must be text.", input.label));
    if (characterCount(given.text()) > longestTextCharacters)
        refuse(input.name, msg("%1 is longer than the limit of %2 characters.", input.label, longestTextCharacters));
    return given;
}

Value validItem(const InputSpec& input, const Value& given, Working& work)
{
    switch (input.kind) {
    case FieldKind::Flag:
        return validFlag(input, given);
    case FieldKind::Choice:
        return validChoice(input, given);
    case FieldKind::Text:
        return validText(input, given);
    default:
        return validNumber(input, given, work);
    }
}

void checkItemCount(const InputSpec& input, std::size_t count)
{
    if (count < input.fewestItems)
        refuse(input.name, msg("%1: at least %2 needed, %3 given.", input.label, input.fewestItems, count));
    if (count > input.mostItems)
        refuse(input.name, msg("%1: at most %2 allowed, %3 given.", input.label, input.mostItems, count));
}

Value validList(const InputSpec& input, const Value& given, Working& work)
{
    List items = given.list();
    if (given.isText()) {
        const bool words = input.kind == FieldKind::Text;
        for (const std::string& item :
             words ? split(given.text(), ';') : listItems(given.text(), input.kind != FieldKind::Number))
            items.emplace_back(trimmed(item));
    } else if (!given.isList()) {
        refuse(input.name, msg("%1 must be a list.", input.label));
    }
    for (Value& item : items)
        item = validItem(input, item, work);
    checkItemCount(input, items.size());
    return items;
}

Value validTable(const InputSpec& input, const Value& given, Working& work)
{
    if (!given.isList() || !std::ranges::all_of(given.list(), &Value::isRecord))
        refuse(input.name,
               msg("%1 must be a list of rows with: %2.", input.label, joined(namesOf(input.columns), ", ")));
    checkItemCount(input, given.list().size());
    List rows;
    for (const Value& row : given.list()) {
        try {
            rows.emplace_back(validated(input.columns, row.record(), work));
        } catch (const Refusal& fault) {
            refuse(input.name, msg("%1, row %2: %3", input.label, rows.size() + 1, fault.message()));
        }
    }
    return rows;
}

/// Whether `input` is the one to use of its "one of" group, if it is given or has a default.
bool standsInGroup(const InputSpec& input, const std::vector<InputSpec>& all, const Record& values)
{
    std::vector<Text> labels;
    bool someDefault = false;
    for (const std::string& name : input.alternatives) {
        const InputSpec& other = *findField(all, name);
        if (!applies(other, all, values))
            continue;
        if (&other != &input && values.has(name)) {
            if (values.has(input.name))
                refuse(name, msg("Give only one of “%1” and “%2”.", input.label, other.label));
            return false;
        }
        labels.push_back(other.label);
        someDefault = someDefault || !other.defaultValue.isNull();
    }
    if (input.groupRequired && !someDefault && !values.has(input.name))
        refuse(input.name, msg("One of these is needed: %1.", Text::list(labels)));
    return true;
}

} // namespace

std::vector<std::string> listItems(std::string_view typed, bool wholeNumbers)
{
    std::string text = trimmed(replaced(replaced(typed, "\t", " "), "\n", " "));
    if (wholeNumbers)
        text = replaced(replaced(text, ",", ";"), " ", ";");
    for (const std::string_view separator : {", ", " ", ","}) {
        if (text.find(';') == std::string::npos)
            text = replaced(text, separator, ";");
    }
    std::vector<std::string> items = split(text, ';');
    std::erase_if(items, [](const std::string& item) { return trimmed(item).empty(); });
    return items;
}

Value validated(const InputSpec& input, const Value& given, Working& work)
{
    if (input.kind == FieldKind::Table)
        return validTable(input, given, work);
    return input.isList ? validList(input, given, work) : validItem(input, given, work);
}

Record validated(const std::vector<InputSpec>& inputs, const Record& given, Working& work)
{
    Record values;
    for (const Field& field : given) {
        const InputSpec* input = findField(inputs, field.name);
        if (input == nullptr)
            refuse(field.name, msg("There is no input “%1”. The nearest name is “%2”.", shortened(field.name, 60),
                                   nearestName(field.name, namesOf(inputs))));
        if (!field.value.isNull())
            values.set(field.name, validated(*input, field.value, work));
    }

    Record used;
    for (const InputSpec& input : inputs) {
        if (!applies(input, inputs, values) || !standsInGroup(input, inputs, values))
            continue;
        const Value& value = values.has(input.name) ? values[input.name] : input.defaultValue;
        if (!value.isNull())
            used.set(input.name, value);
        else if (input.required)
            refuse(input.name, msg("%1 is needed.", input.label));
    }
    return used;
}

} // namespace swarf
