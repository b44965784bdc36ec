#include "teaching/comparison.h"

#include "base/presenter.h"
#include "units/rounding.h"

#include <utility>

namespace swarf {
namespace {

/// A change that four digits cannot show is none.
bool alike(const Value& before, const Value& after)
{
    constexpr Ratio unseen = 5e-4;
    if (!before.isNumber() || !after.isNumber())
        return before == after;
    return !exceeds(abs(after.number() - before.number()), unseen * abs(before.number()));
}

Text changeOf(const FieldSpec& field, const Value& before, const Value& after)
{
    if (field.kind == FieldKind::Table)
        return msg("changed");
    const auto shown = [&](const Value& value) { return value.isNull() ? notation("–") : field.shown(value); };
    if (alike(before, after))
        return msg("still %1", shown(after));
    // A share of a temperature or an angle depends on where its zero was put, and one across zero means nothing.
    const bool proportional = field.measure != Measure::Temperature && field.measure != Measure::Angle &&
                              field.measure != Measure::Share && before.number() > 0 && after.number() > 0;
    if (!proportional)
        return notation("%1 → %2", shown(before), shown(after));
    const Ratio growth = after.number() / before.number() - 1;
    return notation(growth > 0 ? "%1 → %2 (+%3)" : "%1 → %2 (−%3)", field.shown(before, false), shown(after),
                    percent(abs(growth)));
}

bool sameAxis(const Axis& first, const Axis& second)
{
    const Presenter english;
    return first.measure == second.measure && english.plain(first.label) == english.plain(second.label);
}

void addPinned(Chart& chart, const Chart& pinned)
{
    Text name = msg("pinned");
    for (const Series& series : pinned.series) {
        if (series.plot == Plot::BoldLine)
            chart.series.insert(chart.series.begin(), {{}, series.points, Plot::DashedLine, Ink::Purple});
    }
    for (const Chart::Marker& marker : pinned.markers)
        chart.series.push_back({std::exchange(name, {}), {marker.at}, Plot::HollowPoints, Ink::Purple});
}

} // namespace

std::vector<ComparedValue> changedInputs(const Calculator& calculator, const Result& pinned, const Result& now)
{
    std::vector<ComparedValue> changes;
    for (const InputSpec& input : calculator.inputs()) {
        const std::string& name = input.name;
        const Value& before = pinned.inputs.has(name) ? pinned.inputs[name] : pinned.outputs[name];
        if (now.inputs.has(name) && !alike(before, now.inputs[name]))
            changes.push_back({name, input.label, changeOf(input, before, now.inputs[name])});
    }
    return changes;
}

std::vector<ComparedValue> comparedOutputs(const Result& pinned, const Result& now, bool all)
{
    std::vector<ComparedValue> changes;
    for (const OutputSpec& output : now.outputSpecs) {
        const Value& before = pinned.outputs[output.name];
        const Value& after = now.outputs[output.name];
        if (output.kind == FieldKind::Table || after.isNull() || alike(after, now.inputs[output.name]))
            continue;
        if (output.headline || (all && !alike(before, after)))
            changes.push_back({output.name, output.label, changeOf(output, before, after)});
    }
    return changes;
}

Drawing withPinnedCurves(Drawing drawing, const Drawing& pinned)
{
    for (std::size_t index = 0; index < std::min(drawing.panels.size(), pinned.panels.size()); ++index) {
        auto* chart = std::get_if<Chart>(&drawing.panels[index].content);
        const auto* before = std::get_if<Chart>(&pinned.panels[index].content);
        if (chart != nullptr && before != nullptr && sameAxis(chart->x, before->x) && sameAxis(chart->y, before->y))
            addPinned(*chart, *before);
    }
    return drawing;
}

} // namespace swarf
