#include "exchange/result_json.h"

#include "base/markup.h"

#include <array>
#include <charconv>

namespace swarf {
namespace {

List textsOf(const std::vector<Text>& texts, const Presenter& presenter)
{
    List list;
    for (const Text& text : texts)
        list.emplace_back(presenter.plain(text));
    return list;
}

Record stepRecord(const WorkingStep& step, const Presenter& presenter)
{
    Record record{{"name", presenter.plain(step.name)},
                  {"formula", plainText(step.formula())},
                  {"substitution", plainText(step.substitution())},
                  {"value", withoutNoise(step.result.value)},
                  {"unit", infoOf(step.result.measure).unit}};
    if (!step.origin.empty()) {
        record.set("origin", presenter.plain(step.origin));
        record.set("engineering_default", step.estimate);
    }
    return record;
}

Record unitsOf(const Result& result)
{
    Record units;
    for (const OutputSpec& spec : result.outputSpecs) {
        if (result.outputs.has(spec.name))
            units.set(spec.name, std::string(spec.unit()));
    }
    return units;
}

Record fieldRecord(const FieldSpec& spec, const Presenter& presenter)
{
    constexpr const char* kinds[] = {"number", "count", "flag", "choice", "text", "table"};
    Record record{{"name", spec.name},
                  {"label", presenter.plain(spec.label)},
                  {"symbol", presenter.plain(notation(spec.symbol))},
                  {"type", kinds[static_cast<std::size_t>(spec.kind)]},
                  {"list", spec.isList},
                  {"unit", std::string(spec.unit())}};
    if (spec.kind == FieldKind::Number)
        record.set("quantity", infoOf(spec.measure).name);
    List choices;
    for (const Choice& choice : spec.choices)
        choices.emplace_back(choice.name);
    if (!choices.empty())
        record.set("choices", choices);
    return record;
}

void addRules(Record& record, const InputSpec& spec, const Presenter& presenter)
{
    record.set("required", spec.required);
    if (!spec.defaultValue.isNull())
        record.set("default", spec.defaultValue);
    if (spec.estimate)
        record.set("engineering_default", true);
    if (spec.range.least)
        record.set(spec.range.leastExcluded ? "above" : "min", *spec.range.least);
    if (spec.range.most)
        record.set(spec.range.mostExcluded ? "below" : "max", *spec.range.most);
    if (!spec.alternatives.empty())
        record.set("one_of", List(spec.alternatives.begin(), spec.alternatives.end()));
    Record conditions;
    for (const Condition& condition : spec.conditions)
        conditions.set(condition.input, List(condition.values.begin(), condition.values.end()));
    if (!conditions.empty())
        record.set("when", conditions);
    if (!spec.help.empty())
        record.set("help", presenter.plain(spec.help));
}

template <class Spec>
List fieldRecords(const std::vector<Spec>& specs, const Presenter& presenter)
{
    List records;
    for (const Spec& spec : specs) {
        Record record = fieldRecord(spec, presenter);
        if constexpr (std::is_same_v<Spec, InputSpec>)
            addRules(record, spec, presenter);
        if (!spec.columns.empty())
            record.set("columns", fieldRecords(spec.columns, presenter));
        records.emplace_back(std::move(record));
    }
    return records;
}

} // namespace

Value withoutNoise(const Value& value)
{
    if (value.isList()) {
        List items;
        for (const Value& item : value.list())
            items.push_back(withoutNoise(item));
        return items;
    }
    if (value.isRecord()) {
        Record fields;
        for (const Field& field : value.record())
            fields.set(field.name, withoutNoise(field.value));
        return fields;
    }
    if (!value.isNumber())
        return value;
    constexpr int digits = 14;
    std::array<char, 32> text{};
    double number = value.number();
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::general, digits).ptr;
    std::from_chars(text.data(), end, number);
    return number;
}

Record resultRecord(const Calculator& calculator, const Result& result, const Presenter& presenter)
{
    List steps;
    for (const WorkingStep& step : result.working.steps())
        steps.emplace_back(stepRecord(step, presenter));
    return {{"calculator", calculator.info().id},
            {"answer", presenter.plain(result.answer)},
            {"outputs", withoutNoise(result.outputs)},
            {"units", unitsOf(result)},
            {"steps", steps},
            {"warnings", textsOf(result.working.warnings(), presenter)},
            {"notes", textsOf(result.working.notes(), presenter)}};
}

Record descriptionRecord(const Calculator& calculator, const Presenter& presenter)
{
    const CalculatorInfo& info = calculator.info();
    return {{"id", info.id},
            {"title", presenter.plain(info.title)},
            {"question", presenter.plain(info.question)},
            {"source", presenter.plain(info.source)},
            {"guidance", presenter.plain(info.guidance)},
            {"inputs", fieldRecords(calculator.inputs(), presenter)},
            {"outputs", fieldRecords(calculator.outputs(), presenter)},
            {"example", info.example}};
}

} // namespace swarf
