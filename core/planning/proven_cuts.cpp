#include "planning/proven_cuts.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/catalog.h"
#include "planning/step_kinds.h"

#include <algorithm>

namespace swarf {
namespace {

Record keyOf(const Plan& plan, const Machine& machine, const Step& step)
{
    const StepKind* kind = kindOf(step);
    return {{"material", plan.part.material.id},
            {"machine", machine.id},
            {"calc", step.calc},
            {"step", kind != nullptr ? kind->name : ""},
            {"process", step.process}};
}

bool hasKeyOf(const Value& cut, const Record& other)
{
    return std::ranges::all_of(std::array{"material", "machine", "calc", "step", "process"},
                               [&](const char* name) { return cut[name].text() == other[name].text(); });
}

Record runningValues(const Step& step, const StepResult& result)
{
    Record values;
    const auto keep = [&](const char* name, const auto& quantity) {
        if (quantity && result.calculator->input(name) != nullptr)
            values.set(name, quantity->value());
    };
    keep(step.calc.starts_with("grinding.") ? "work_speed" : "cutting_speed", result.cuttingSpeed);
    const double teeth = result.result->inputs["teeth"].number();
    if (step.calc.starts_with("milling.") && result.feedRate && result.spindleSpeed && teeth > 0)
        keep("feed_per_tooth", std::optional(FeedPerTooth(*result.feedRate / (teeth * *result.spindleSpeed))));
    else
        keep("feed", result.feed);
    keep("depth_of_cut", result.depth);
    return values;
}

} // namespace

Record provenCutOf(const Plan& plan, StepPlace place, const StepResult& result, const std::string& date)
{
    const Operation& operation = plan.operations.at(place.operation);
    const Step& step = operation.steps.at(place.index);
    const Machine* machine = findById(plan.machines, operation.machine);
    if (machine == nullptr || findById(plan.tools, step.tool) == nullptr || plan.part.material.id.empty())
        refuse("step", msg("Proven cutting data belong to a material, a tool and a machine. Pick all three first."));
    if (!result.result || std::ranges::count(result.findings, Severity::Error, &Finding::severity) > 0)
        refuse("step", msg("This step has an error or is not a cut, so its data cannot be kept as proven."));
    const Record values = runningValues(step, result);
    if (values.empty())
        refuse("step", msg("This step has no speed or feed to keep."));

    Record cut = keyOf(plan, *machine, step);
    cut.merge({{"setting", plan.part.material.fullName() + " · " + machine->name},
               {"job", trimmed(plan.part.number + " " + plan.part.name)},
               {"date", date},
               {"inputs", values}});
    return cut;
}

Tool withProvenCut(Tool tool, const Record& cut)
{
    List cuts = tool.extra[provenCutsField].list();
    std::erase_if(cuts, [&](const Value& former) { return hasKeyOf(former, cut); });
    cuts.emplace_back(cut);
    tool.extra.set(provenCutsField, cuts);
    return tool;
}

SuggestedValues provenInputs(const StepContext& context)
{
    SuggestedValues values;
    if (context.tool == nullptr || context.machine == nullptr || !context.tool->extra.has(provenCutsField))
        return values;
    const Record key = keyOf(context.plan, *context.machine, context.step);
    // Alone, a depth of cut would be taken for the whole layer.
    const bool layered = context.step.inputs.has("allowance") || context.step.inputs.has("final_diameter");
    for (const Value& cut : context.tool->extra[provenCutsField].list()) {
        if (!hasKeyOf(cut, key))
            continue;
        const Text origin = msg("proven: %1", trimmed(cut["job"].text() + " " + cut["date"].text()));
        for (const Field& field : cut["inputs"].record()) {
            if (layered || field.name != "depth_of_cut")
                values.push_back({field.name, field.value, origin});
        }
    }
    return values;
}

Text provenValuesText(const Record& cut)
{
    const Calculator* calculator = findCalculator(cut["calc"].text());
    std::vector<Text> values;
    for (const Field& field : cut["inputs"].record()) {
        if (const InputSpec* input = calculator != nullptr ? calculator->input(field.name) : nullptr)
            values.push_back(input->shown(field.value));
    }
    return Text::list(values);
}

} // namespace swarf
