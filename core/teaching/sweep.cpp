#include "teaching/sweep.h"

#include "base/refusal.h"
#include "catalog/input_values.h"

#include <algorithm>
#include <utility>

namespace swarf {
namespace {

constexpr int samples = 81;

std::optional<double> outputAt(const Calculator& calculator, Record inputs, const Sweep& sweep, const Value& value)
{
    assignInput(inputs, calculator.inputs(), sweep.input, value);
    try {
        return calculator.run(inputs, Working::silent()).outputs[sweep.output].as<double>();
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

std::vector<double> placesIn(SweptRange span, bool whole)
{
    std::vector<double> places;
    for (int index = 0; index < samples; ++index) {
        const double place = std::lerp(span.from, span.to, index / (samples - 1.0));
        places.push_back(whole ? std::round(place) : place);
    }
    places.erase(std::ranges::unique(places).begin(), places.end());
    return places;
}

/// A series for each stretch that has results.
void addCurve(Chart& chart, const Calculator& calculator, const Record& inputs, const Sweep& sweep, Series look)
{
    const bool whole = calculator.input(sweep.input)->kind == FieldKind::Count;
    bool broken = true;
    for (const double place : placesIn(sweep.span, whole)) {
        const std::optional<double> value = outputAt(calculator, inputs, sweep, place);
        if (value && broken)
            chart.series.push_back({std::exchange(look.name, {}), {}, whole ? Plot::Points : look.plot, look.ink});
        if (value)
            chart.series.back().points.emplace_back(place, *value);
        broken = !value;
    }
}

[[noreturn]] void refuseBarrenSpan(const Calculator& calculator, Record inputs, const Sweep& sweep)
{
    Text reason;
    assignInput(inputs, calculator.inputs(), sweep.input, sweep.span.to);
    try {
        std::ignore = calculator.run(inputs, Working::silent());
    } catch (const Refusal& refusal) {
        reason = refusal.message();
    }
    refuse(sweep.input, Text::list({msg("No value in this range gives that result."), reason}, " "));
}

Axis axisOf(const FieldSpec& field)
{
    return {*field.ownUnit != '\0' ? notation("%1, %2", field.label, notation(field.ownUnit)) : field.label,
            field.measure};
}

Chart curveOf(const Calculator& calculator, const Result& result, const Sweep& sweep, const Result* pinned)
{
    if (!(sweep.span.from < sweep.span.to))
        refuse(sweep.input, msg("The sweep must end above where it starts."));
    const OutputSpec& output = *calculator.output(sweep.output);
    Chart chart{axisOf(*calculator.input(sweep.input)), axisOf(output)};
    chart.x.least = sweep.span.from;
    chart.x.most = sweep.span.to;
    addCurve(chart, calculator, result.inputs, sweep, {.plot = Plot::BoldLine});
    if (chart.series.empty())
        refuseBarrenSpan(calculator, result.inputs, sweep);
    if (pinned != nullptr)
        addCurve(chart, calculator, pinned->inputs, sweep, {msg("pinned"), {}, Plot::DashedLine, Ink::Purple});
    const Value& x = presentValue(result, sweep.input);
    const Value& y = result.outputs[sweep.output];
    if (x.isNumber() && y.isNumber() && x.number() >= sweep.span.from && x.number() <= sweep.span.to)
        chart.markers.push_back({{x.number(), y.number()}, output.shown(y)});
    return chart;
}

BarChart barsOf(const Calculator& calculator, const Result& result, const Sweep& sweep)
{
    const InputSpec& input = *calculator.input(sweep.input);

    BarChart chart{calculator.output(sweep.output)->measure};
    for (const Value& value : valuesOfChoice(input)) {
        if (const auto output = outputAt(calculator, result.inputs, sweep, value))
            chart.bars.push_back({input.shown(value), {{{}, *output}}, value == result.inputs[input.name]});
    }
    if (chart.bars.empty())
        refuse(sweep.input, msg("No choice of “%1” gives this result.", input.label));
    return chart;
}

} // namespace

const Value& presentValue(const Result& result, std::string_view input)
{
    return result.inputs.has(input) ? result.inputs[input] : result.outputs[input];
}

SweptRange spanAround(const InputSpec& input, double value)
{
    const Range& range = input.range;
    const double reach = input.measure == Measure::Angle ? 25 : std::max(abs(value), value == 0 ? 1.0 : 0.0);
    const bool positive = value > 0 && range.least >= 0.0 && input.measure != Measure::Angle;
    SweptRange span{positive ? value / 4 : value - reach, value + reach};
    const double margin = (span.to - span.from) / 50;
    if (range.least)
        span.from = std::max(span.from, std::min(value, *range.least + (range.leastExcluded ? margin : 0)));
    if (range.most)
        span.to = std::min(span.to, std::max(value, *range.most - (range.mostExcluded ? margin : 0)));
    return input.kind == FieldKind::Count ? SweptRange{std::ceil(span.from), std::floor(span.to)} : span;
}

std::vector<const InputSpec*> sweepableInputs(const Calculator& calculator, const Record& values)
{
    std::vector<const InputSpec*> inputs;
    for (const InputSpec& input : calculator.inputs()) {
        const bool single = !input.isList && input.kind != FieldKind::Table && input.kind != FieldKind::Text;
        if (single && applies(input, calculator.inputs(), values))
            inputs.push_back(&input);
    }
    return inputs;
}

List valuesOfChoice(const InputSpec& input)
{
    List values = input.kind == FieldKind::Flag ? List{false, true} : List{};
    for (const Choice& choice : input.choices)
        values.emplace_back(choice.name);
    return values;
}

Drawing drawSweep(const Calculator& calculator, const Result& result, const Sweep& sweep, const Result* pinned)
{
    const InputSpec* input = calculator.input(sweep.input);
    const OutputSpec* output = calculator.output(sweep.output);
    if (input == nullptr || output == nullptr)
        refuse(sweep.input, msg("Choose an input to sweep and a result to chart."));

    if (input->kind == FieldKind::Choice || input->kind == FieldKind::Flag)
        return Drawing().add(output->label, barsOf(calculator, result, sweep));
    return Drawing().add({}, curveOf(calculator, result, sweep, pinned));
}

} // namespace swarf
