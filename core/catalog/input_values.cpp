#include "catalog/input_values.h"

#include <algorithm>

namespace swarf {

void assignInput(Record& values, const std::vector<InputSpec>& inputs, std::string_view name, const Value& value)
{
    if (value.isNull()) {
        values.erase(name);
        return;
    }
    values.set(name, value);
    const InputSpec* input = findField(inputs, name);
    if (input == nullptr)
        return;
    for (const std::string& rival : input->alternatives) {
        if (rival != name)
            values.erase(rival);
    }
}

void assignInputs(Record& values, const std::vector<InputSpec>& inputs, const Record& changes)
{
    for (const Field& change : changes)
        assignInput(values, inputs, change.name, change.value);
}

bool rivalGiven(const InputSpec& input, const std::vector<InputSpec>& inputs, const Record& values)
{
    return std::ranges::any_of(input.alternatives, [&](const std::string& name) {
        const InputSpec* rival = name != input.name && values.has(name) ? findField(inputs, name) : nullptr;
        return rival != nullptr && applies(*rival, inputs, values);
    });
}

Record withSuggestions(const std::vector<InputSpec>& inputs, const Record& typed, const SuggestedValues& suggestions)
{
    Record values = typed;
    for (const SuggestedValue& suggestion : suggestions) {
        const InputSpec* input = findField(inputs, suggestion.name);
        if (input == nullptr || suggestion.value.isNull() || values.has(suggestion.name))
            continue;
        if (!rivalGiven(*input, inputs, values))
            values.set(suggestion.name, suggestion.value);
    }
    return values;
}

Record applicableInputs(const std::vector<InputSpec>& inputs, const Record& values)
{
    Record kept;
    for (const Field& field : values) {
        const InputSpec* input = findField(inputs, field.name);
        if (input == nullptr || applies(*input, inputs, values))
            kept.set(field.name, field.value);
    }
    return kept;
}

} // namespace swarf
