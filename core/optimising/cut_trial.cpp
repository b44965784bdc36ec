#include "optimising/cut_trial.h"

#include "planning/editing.h"
#include "planning/holding_checks.h"
#include "planning/holding_loads.h"
#include "planning/standard_times.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

void addFaults(const std::vector<Finding>& findings, CutTrial& trial)
{
    for (const Finding& finding : findings) {
        if (finding.severity != Severity::Note)
            trial.faults.emplace_back(finding.code);
    }
}

} // namespace

bool CutTrial::has(std::string_view code) const
{
    return std::ranges::count(faults, code) > 0;
}

CutJudge::CutJudge(const StepContext& context, const PartLimits& part, const Library& library, Aim aim,
                   std::shared_ptr<const StepResult> start)
    : m_context(context), m_part(part), m_library(library), m_aim(aim)
{
    const std::vector<Setup>& setups = context.plan.operations.at(context.place.operation).setups;
    if (std::ranges::any_of(setups, takesCutLoads, &Setup::calc)) {
        m_holding = Plan{.operations = {{.setups = setups}}};
        if (context.tool != nullptr)
            m_holding->tools = {*context.tool};
        std::vector<Finding> unused;
        m_unloadedSetups = evaluateOperation(*m_holding, 0, unused).setups;
    }
    m_start = judged(context.step, std::move(start), true);
}

bool CutJudge::gripDependsOnSpeed() const
{
    const auto hasJaws = [](const Setup& setup) { return setup.inputs.has("jaw_mass"); };
    return m_holding && std::ranges::any_of(m_holding->operations.front().setups, hasJaws);
}

Time CutJudge::standardTime(const StepResult& result) const
{
    return standardAuxiliaryTime(m_context.machine, m_context.step, cutsOf(m_context.step, result), m_library);
}

CutTrial CutJudge::tried(Step step, bool withHolding) const
{
    const Operation& operation = m_context.plan.operations.at(m_context.place.operation);
    auto result = std::make_shared<StepResult>(evaluateStep(m_context.plan, operation, step, m_context.place));
    if (result->passes != m_start.result->passes && (isSuggested(step.suggested, "auxiliary_time") ||
                                                     nearlyEqual(step.auxiliaryTime, standardTime(*m_start.result))))
        step.auxiliaryTime = standardTime(*result);
    return judged(std::move(step), std::move(result), withHolding);
}

Ratio CutJudge::score(Time machining, Time auxiliary, Ratio edges) const
{
    const Tool* tool = m_context.tool;
    const Time changing = tool != nullptr ? edges * tool->changeTime : 0_min;
    const Time time = (machining + auxiliary + changing) * (1 + m_context.plan.timeAllowance);
    if (m_aim == Aim::Time)
        return time.value();
    return Money(m_context.machine->rate * time + (tool != nullptr ? edges * tool->edgeCost : Money())).value();
}

CutTrial CutJudge::judged(Step step, std::shared_ptr<const StepResult> result, bool withHolding) const
{
    CutTrial trial{std::move(step), std::move(result)};
    const StepResult& cut = *trial.result;
    trial.score = score(cut.machiningTime, trial.step.auxiliaryTime, cut.edges);
    addFaults(cut.findings, trial);
    if (cut.feed && m_part.coarsestFeed && exceeds(*cut.feed, *m_part.coarsestFeed))
        trial.faults.emplace_back("finish");
    const std::optional<Force> radial = cut.load ? cut.load->radialForce : std::nullopt;
    if (radial && m_part.greatestRadialForce && exceeds(*radial, *m_part.greatestRadialForce))
        trial.faults.emplace_back("deflection");
    if (withHolding && m_holding)
        addHoldingFaults(trial);
    std::ranges::sort(trial.faults);
    return trial;
}

/// The holding is checked for an operation's heaviest cut, so it takes them all if it takes each alone.
void CutJudge::addHoldingFaults(CutTrial& trial) const
{
    Plan alone = *m_holding;
    alone.operations.front().steps = {trial.step};
    OperationResult result{.steps = {trial.result}, .setups = m_unloadedSetups};
    checkHolding(alone, 0, result);
    for (const auto& setup : result.setups) {
        for (const Finding& finding : setup->findings) {
            if (finding.severity != Severity::Note)
                trial.faults.emplace_back(finding.step ? "clamping" : "setup");
        }
    }
}

} // namespace swarf
