#include "catalog/chosen_values.h"

#include "base/refusal.h"

namespace swarf {
namespace {

bool isChosen(const InputSpec& input, const Value& output)
{
    if (input.kind == FieldKind::Flag)
        return output.isFlag();
    return input.kind == FieldKind::Choice ? findField(input.choices, output.text()) != nullptr : output.isNumber();
}

void addChoice(SuggestedValues& values, const InputSpec& input, const Result& result)
{
    const Value& value = result.outputs[input.name];
    if (!isChosen(input, value))
        return;
    for (const WorkingStep& step : result.working.steps()) {
        if (step.equation == input.symbol && !step.origin.empty()) {
            values.push_back(
                {input.name, value, step.estimate ? msg("%1 (engineering default)", step.origin) : step.origin});
            return;
        }
    }
    values.push_back({input.name, value, value.isNumber() ? msg("worked out") : msg("chosen to suit the job")});
}

} // namespace

SuggestedValues chosenValues(const Calculator& calculator, const Record& given, const Result& result)
{
    SuggestedValues values;
    for (const InputSpec& input : calculator.inputs()) {
        const bool open = !input.required && input.defaultValue.isNull() && input.alternatives.empty();
        if (!open || input.isList || !isChosen(input, result.outputs[input.name]))
            continue;
        if (!given.has(input.name)) {
            addChoice(values, input, result);
            continue;
        }
        Record without = given;
        without.erase(input.name);
        try {
            addChoice(values, input, calculator.run(without));
        } catch (const Refusal&) {
            // The input is needed here after all, so there is nothing to go back to.
            continue;
        }
    }
    return values;
}

} // namespace swarf
