#include "catalog/chosen_values.h"

#include "base/refusal.h"

namespace swarf {
namespace {

void addChoice(SuggestedValues& values, const InputSpec& input, const Result& result)
{
    const Value& value = result.outputs[input.name];
    if (!value.isNumber())
        return;
    for (const WorkingStep& step : result.working.steps()) {
        if (step.equation == input.symbol && !step.origin.empty()) {
            values.push_back(
                {input.name, value, step.estimate ? msg("%1 (engineering default)", step.origin) : step.origin});
            return;
        }
    }
    values.push_back({input.name, value, msg("worked out")});
}

} // namespace

SuggestedValues chosenValues(const Calculator& calculator, const Record& given, const Result& result)
{
    SuggestedValues values;
    for (const InputSpec& input : calculator.inputs()) {
        const bool open = !input.required && input.defaultValue.isNull() && input.alternatives.empty();
        if (!open || input.isList || !result.outputs[input.name].isNumber())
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
