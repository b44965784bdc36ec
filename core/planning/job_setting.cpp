#include "planning/job_setting.h"

#include "library/equipment_map.h"
#include "library/material_map.h"
#include "planning/editing.h"
#include "planning/step_suggestions.h"
#include "planning/tool_choice.h"

#include <algorithm>

namespace swarf {
namespace {

/// A plan of one step.
class Trial {
public:
    Trial(const Calculator& calculator, const JobSetting& setting, const Library& library, const Record& inputs)
        : step{.calc = std::string(calculator.id()), .inputs = inputs}, m_calculator(calculator)
    {
        if (setting.material)
            setMaterial(m_plan, *setting.material, library);
        if (setting.machine)
            m_operation.machine = useMachine(m_plan, *setting.machine);
        if (setting.tool) {
            step.tool = useTool(m_plan, *setting.tool, library);
        } else if (const auto usual =
                       setting.material ? chooseTool(step, *setting.material, machine(), library) : std::nullopt) {
            // Only its kind and material count: the sizes are the user's.
            const Tool bare{
                .id = usual->id, .name = usual->name, .kind = usual->kind, .toolMaterial = usual->toolMaterial};
            step.tool = useTool(m_plan, bare, library);
        }
    }

    [[nodiscard]] auto suggestions() const
    {
        return suggestInputs({m_plan, machine(), findById(m_plan.tools, step.tool), step}, m_calculator);
    }

    [[nodiscard]] StepResult evaluate() const { return evaluateStep(m_plan, m_operation, step); }

    Step step;

private:
    [[nodiscard]] const Machine* machine() const { return findById(m_plan.machines, m_operation.machine); }

    const Calculator& m_calculator;
    Plan m_plan;
    Operation m_operation;
};

/// A later value replaces an earlier suggestion; a later "no data" does not.
void overlay(SuggestedValues& all, const SuggestedValue& later)
{
    const auto earlier = std::ranges::find(all, later.name, &SuggestedValue::name);
    if (earlier == all.end())
        all.push_back(later);
    else if (!later.value.isNull())
        *earlier = later;
}

SuggestedValues recordSuggestions(const Calculator& calculator, const JobSetting& setting, const Library& library,
                                  const Record& given)
{
    const Tool* tool = setting.tool ? &*setting.tool : nullptr;
    const Material* material = setting.material ? &*setting.material : nullptr;
    const SuggestedValues none;
    SuggestedValues all;
    for (const SuggestedValues& some :
         {material != nullptr ? materialInputs(calculator, given, *material, tool, library) : none,
          tool != nullptr ? toolInputs(calculator, *tool, material) : none,
          setting.machine ? machineInputs(calculator, *setting.machine) : none,
          setting.head ? headInputs(calculator, *setting.head) : none}) {
        for (const SuggestedValue& suggestion : some)
            overlay(all, suggestion);
    }
    return all;
}

void eraseWithRivals(Record& values, const Calculator& calculator, const std::string& name)
{
    assignInput(values, calculator.inputs(), name, true);
    values.erase(name);
}

void addCuttingData(SuggestedValues& all, const Calculator& calculator, Trial trial, const Record& typed)
{
    Record open = trial.step.inputs;
    for (const char* name : {"cutting_speed", "feed", "feed_per_tooth", "work_speed", "depth_of_cut"})
        eraseWithRivals(trial.step.inputs, calculator, name);
    for (const auto& suggestion : trial.suggestions()) {
        overlay(all, {suggestion.name, suggestion.value, suggestion.origin});
        eraseWithRivals(open, calculator, suggestion.name);
    }
    // Evaluating lightens a cut that the motor could not pull.
    assignInputs(open, calculator.inputs(), typed);
    trial.step.inputs = open;
    for (const auto& suggestion : trial.evaluate().suggested)
        overlay(all, {suggestion.name, suggestion.value, suggestion.origin});
}

} // namespace

bool isKindOfStep(const Calculator& calculator)
{
    return std::ranges::count(stepKinds(), calculator.id(), &StepKind::calc) > 0;
}

SuggestedValues suggestionsFor(const Calculator& calculator, const JobSetting& setting, const Library& library,
                               const Record& given, const Record& typed)
{
    SuggestedValues all = recordSuggestions(calculator, setting, library, given);
    if (!setting.material || !isKindOfStep(calculator))
        return all;
    Record values = given;
    assignInputs(values, calculator.inputs(), withSuggestions(calculator.inputs(), typed, all));
    addCuttingData(all, calculator, Trial(calculator, setting, library, values), typed);
    const bool speedOfWheelOrBlade = calculator.id().starts_with("grinding.") || calculator.id().starts_with("sawing.");
    if (!speedOfWheelOrBlade && calculator.input("cutting_speed") != nullptr)
        overlay(all,
                {"cutting_speed", {}, msg("The library has no speed for this tool in %1.", setting.material->name)});
    return all;
}

std::optional<StepResult> tryOnMachine(const Calculator& calculator, const JobSetting& setting, const Library& library,
                                       const Record& inputs)
{
    if (!setting.machine || !isKindOfStep(calculator))
        return std::nullopt;
    StepResult step = Trial(calculator, setting, library, inputs).evaluate();
    if (step.result && !setting.material && setting.machine->motorPower)
        step.result->working.note(msg("With no material picked, the cut is not checked against the motor."));
    return step;
}

void adoptStepResult(Result& result, const StepResult& step)
{
    if (!step.result)
        return;
    const Value wantedFeed = result.inputs["feed"];
    result = *step.result;
    if (const Value feed = result.inputs["feed"]; feed.isNumber() && wantedFeed.isNumber() && feed != wantedFeed)
        result.working.note(
            msg("The machine has no feed of %1, so %2 is used.", Feed(wantedFeed.number()), Feed(feed.number())));
    for (const Finding& finding : step.findings) {
        if (finding.severity != Severity::Note && std::string_view(finding.code) != "calculator")
            result.working.warn(finding.message);
    }
    if (step.load)
        result.working.note(msg("The heaviest pass takes %1 of cutting force and %2 at the motor.",
                                step.load->cuttingForce, step.load->motorPower));
    if (step.toolLife)
        result.working.note(msg("An edge lasts about %1.", *step.toolLife));
}

Record inputsForStep(const Calculator& calculator, const JobSetting& setting, const Library& library, Record inputs,
                     const Record& own)
{
    for (const auto& suggestion : Trial(calculator, setting, library, own).suggestions())
        inputs.erase(suggestion.name);
    return inputs;
}

} // namespace swarf
