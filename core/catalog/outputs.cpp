#include "catalog/outputs.h"

#include <algorithm>

namespace swarf {

OutputRule& OutputRule::headline()
{
    m_spec.headline = true;
    return *this;
}

OutputRule& OutputRule::share()
{
    m_spec.measure = Measure::Share;
    return *this;
}

OutputRule& OutputRule::unit(const char* ownUnit)
{
    m_spec.ownUnit = ownUnit;
    return *this;
}

Outputs::Outputs() = default;
Outputs::~Outputs() = default;

OutputRule Outputs::declare(std::string_view name, const Text& label, const char* symbol, FieldType type,
                            const Choices& choices, Value value)
{
    if (!m_absent && !value.isNull())
        values.set(name, std::move(value));
    const auto known = std::ranges::find(specs, name, &OutputSpec::name);
    if (known != specs.end())
        return OutputRule(*known);

    OutputSpec& spec = specs.emplace_back();
    spec.name = name;
    spec.label = label;
    spec.symbol = symbol;
    spec.kind = choices.empty() ? type.kind : FieldKind::Choice;
    spec.measure = type.measure;
    spec.isList = type.isList;
    spec.choices = choices;
    return OutputRule(spec);
}

OutputRule Outputs::declareTable(std::string_view name, const Text& label, const Outputs& columns, Value rows)
{
    const OutputRule rule = declare(name, label, "", {FieldKind::Table, Measure::Number, false}, {}, std::move(rows));
    std::ranges::find(specs, name, &OutputSpec::name)->columns = columns.specs;
    return rule;
}

} // namespace swarf
