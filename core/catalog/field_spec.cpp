#include "catalog/field_spec.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

bool holds(const Condition& condition, const std::vector<InputSpec>& all, const Record& values)
{
    const InputSpec* selector = findField(all, condition.input);
    if (selector == nullptr || !applies(*selector, all, values))
        return false;
    if (condition.values.empty())
        return values.has(condition.input);
    const Value& value = values.has(condition.input) ? values[condition.input] : selector->defaultValue;
    const char* flag = value.flag() ? "true" : "false";
    return std::ranges::find(condition.values, value.isFlag() ? flag : value.text()) != condition.values.end();
}

} // namespace

Text FieldSpec::shown(const Value& value, bool withUnit) const
{
    if (name.ends_with("_range") && value.list().size() == 2) {
        const List& ends = value.list();
        const Text most = shown(ends.back(), withUnit);
        return ends.front() == ends.back() ? most : msg("%1 to %2", shown(ends.front(), withUnit), most);
    }
    if (value.isList()) {
        std::vector<Text> items;
        for (const Value& item : value.list())
            items.push_back(shown(item, withUnit && &item == &value.list().back()));
        return items.empty() ? msg("none") : Text::list(std::move(items));
    }
    if (value.isFlag())
        return value.flag() ? msg("yes") : msg("no");
    if (value.isNumber()) {
        const Text number = Text::amount({value.number(), measure}, withUnit);
        return withUnit && *ownUnit != '\0' ? notation("%1 %2", number, notation(ownUnit)) : number;
    }
    const Choice* choice = findField(choices, value.text());
    return choice != nullptr ? choice->label : Text::verbatim(value.text());
}

bool Range::contains(double value) const
{
    const bool tooLow =
        least && (leastExcluded ? value <= *least : exceeds(*least, value) || (*least == 0 && value < 0));
    const bool tooHigh = most && (mostExcluded ? value >= *most : exceeds(value, *most));
    return !tooLow && !tooHigh;
}

Text Range::described(Measure measure) const
{
    Text low;
    Text high;
    if (least)
        low = leastExcluded ? msg("above %1", Amount{*least, measure}) : msg("at least %1", Amount{*least, measure});
    if (most)
        high = mostExcluded ? msg("below %1", Amount{*most, measure}) : msg("at most %1", Amount{*most, measure});
    if (least && most)
        return msg("%1 and %2", low, high);
    return least ? low : high;
}

bool applies(const InputSpec& input, const std::vector<InputSpec>& all, const Record& values)
{
    return std::ranges::all_of(input.conditions, [&](const Condition& each) { return holds(each, all, values); });
}

} // namespace swarf
