#include "catalog/inputs.h"

#include "catalog/validation.h"

#include <algorithm>
#include <stdexcept>

namespace swarf {

InputRule& InputRule::range(double least, double most)
{
    return atLeast(least).atMost(most);
}

InputRule& InputRule::atLeast(double least)
{
    m_spec.range.least = least;
    m_spec.range.leastExcluded = false;
    return *this;
}

InputRule& InputRule::above(double least)
{
    m_spec.range.least = least;
    m_spec.range.leastExcluded = true;
    return *this;
}

InputRule& InputRule::atMost(double most)
{
    m_spec.range.most = most;
    m_spec.range.mostExcluded = false;
    return *this;
}

InputRule& InputRule::below(double most)
{
    m_spec.range.most = most;
    m_spec.range.mostExcluded = true;
    return *this;
}

InputRule& InputRule::anySign()
{
    m_spec.range.least.reset();
    return *this;
}

InputRule& InputRule::items(std::size_t fewest, std::size_t most)
{
    m_spec.fewestItems = fewest;
    m_spec.mostItems = most;
    return *this;
}

InputRule& InputRule::share()
{
    m_spec.measure = Measure::Share;
    return *this;
}

InputRule& InputRule::unit(const char* ownUnit)
{
    m_spec.ownUnit = ownUnit;
    return *this;
}

InputRule& InputRule::help(const Text& sentence)
{
    m_spec.help = sentence;
    return *this;
}

InputRule& InputRule::when(const char* selector, std::initializer_list<const char*> values)
{
    m_spec.conditions.push_back({selector, {values.begin(), values.end()}});
    return *this;
}

InputRule& InputRule::with(const char* other)
{
    return when(other, {});
}

InputRule& InputRule::required()
{
    if (m_spec.defaultValue == Value(0) && m_spec.range.least == 0.0)
        m_spec.range.leastExcluded = true;
    m_spec.required = true;
    m_spec.defaultValue = {};
    return *this;
}

InputRule& InputRule::estimate()
{
    m_spec.estimate = true;
    return *this;
}

InputRule& InputRule::advanced()
{
    m_spec.advanced = true;
    return *this;
}

Inputs::Inputs()
{
    constexpr std::size_t usualCount = 24;
    m_specs.reserve(usualCount);
    m_bindings.reserve(usualCount);
}

Inputs::~Inputs() = default;

InputRule Inputs::declare(std::string_view name, const Text& label, const char* symbol, FieldType type, Binding binding,
                          const Choices& choices)
{
    InputSpec& spec = m_specs.emplace_back();
    m_bindings.push_back(binding);
    spec.name = name;
    spec.label = label;
    spec.symbol = symbol;
    spec.kind = choices.empty() ? type.kind : FieldKind::Choice;
    spec.measure = type.measure;
    spec.isList = type.isList;
    spec.choices = choices;
    spec.section = m_section;
    spec.defaultValue = binding.store(binding.member, choices);
    if (spec.defaultValue.isList() && spec.defaultValue.list().empty())
        spec.defaultValue = {};
    if (spec.kind == FieldKind::Number || spec.kind == FieldKind::Count)
        spec.range = {.least = 0.0, .leastExcluded = spec.defaultValue != Value(0)};
    return InputRule(spec);
}

InputRule Inputs::declareTable(std::string_view name, const Text& label, Binding binding, const Inputs& columns)
{
    const InputRule rule = declare(name, label, "", {FieldKind::Table, Measure::Number, false}, binding, {});
    m_specs.back().columns = columns.specs();
    return rule;
}

InputSpec& Inputs::specNamed(std::string_view name)
{
    const auto found = std::ranges::find(m_specs, name, &InputSpec::name);
    if (found == m_specs.end())
        throw std::logic_error("no input is named " + std::string(name));
    return *found;
}

void Inputs::oneOf(std::initializer_list<const char*> names)
{
    atMostOneOf(names);
    for (const char* name : names)
        specNamed(name).groupRequired = true;
}

void Inputs::atMostOneOf(std::initializer_list<const char*> names)
{
    for (const char* name : names) {
        specNamed(name).alternatives.assign(names.begin(), names.end());
        specNamed(name).groupRequired = false;
    }
}

void Inputs::section(const Text& heading)
{
    m_section = heading;
}

InputRule Inputs::rule(std::string_view name)
{
    return InputRule(specNamed(name));
}

Record Inputs::read(const Record& given, Working& work) const
{
    Record used = validated(m_specs, given, work);
    load(used);
    return used;
}

void Inputs::load(const Record& validated) const
{
    for (std::size_t index = 0; index < m_specs.size(); ++index) {
        const Value& value = validated[m_specs[index].name];
        if (!value.isNull())
            m_bindings[index].load(m_bindings[index].member, value, m_specs[index].choices);
    }
}

Record Inputs::write() const
{
    Record values;
    for (std::size_t index = 0; index < m_specs.size(); ++index) {
        Value value = m_bindings[index].store(m_bindings[index].member, m_specs[index].choices);
        if (!value.isNull() && !(value.isList() && value.list().empty()))
            values.set(m_specs[index].name, std::move(value));
    }
    return values;
}

} // namespace swarf
