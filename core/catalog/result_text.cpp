#include "catalog/result_text.h"

#include "base/strings.h"
#include "base/working.h"
#include "units/unit_table.h"
#include "units/writing.h"

namespace swarf {

std::string equationLine(const WorkingStep& step, const Presenter& presenter)
{
    constexpr int digits = 5;
    const Amount result = step.result;
    const std::string_view unit = infoOf(result.measure).unit;
    std::string value =
        replaced(writeNumber(result.value, digits, result.measure == Measure::Length ? 3 : 0), "-", "−");
    value.append(unit.empty() || unit == "°" ? "" : " ").append(unit);

    std::vector<std::string> parts{step.formula(), step.substitution(), value};
    std::erase(parts, std::string());
    std::string line = joined(parts, " = ");
    if (unitOf(result.measure, presenter.units) != unit)
        line += " (" + writeAmount(result, presenter.units) + ")";
    if (!step.origin.empty())
        line += presenter.marked(step.estimate ? msg(": %1 (engineering default)", step.origin)
                                               : notation(": %1", step.origin));
    return line;
}

Text columnHeading(const FieldSpec& column, UnitSystem units)
{
    const Text unit =
        *column.ownUnit != '\0' ? notation(column.ownUnit) : Text::verbatim(unitOf(column.measure, units));
    return Text::list({column.label, unit});
}

Text inputRules(const InputSpec& input)
{
    std::vector<std::string> choices;
    choices.reserve(input.choices.size());
    for (const Choice& choice : input.choices)
        choices.push_back(choice.name);
    std::vector<Text> rules{input.required ? msg("required") : Text(), input.isList ? msg("a list") : Text(),
                            Text::verbatim(joined(choices, " | ")), input.range.described(input.measure)};
    if (!input.defaultValue.isNull()) {
        const Text value =
            input.defaultValue.isText() ? Text::verbatim(input.defaultValue.text()) : input.shown(input.defaultValue);
        rules.push_back(input.estimate ? msg("engineering default %1", value) : msg("default %1", value));
    }
    if (!input.alternatives.empty())
        rules.push_back(msg("one of %1", joined(input.alternatives, ", ")));
    for (const Condition& condition : input.conditions)
        rules.push_back(condition.values.empty()
                            ? msg("with %1", condition.input)
                            : msg("when %1 is %2", condition.input, joined(condition.values, " | ")));
    return Text::list(rules, "; ");
}

} // namespace swarf
