#include "lathe/linked_thread.h"

#include "catalog/machining/gearing/thread_cutting_inputs.h"
#include "job/plan_link.h"
#include "model/workspace.h"
#include "planning/thread_gears.h"

namespace swarf {

std::optional<LinkedThread> LinkedThread::ofGears(const Workspace& workspace, PlanItem gears)
{
    if (gears.kind != PlanItem::Kind::Setup || !calculationAt(workspace, gears))
        return std::nullopt;
    const Plan& plan = workspace.document()->plan();
    const std::optional<std::size_t> step = stepCutWithGears(plan.operations[gears.operation], gears.index);
    if (!step)
        return std::nullopt;
    return LinkedThread(plan, {gears.operation, *step}, gears.index);
}

Record LinkedThread::ownInputs() const
{
    Record own = step().inputs;
    for (const Field& named : threadCuttingInputs(operation().setups[m_setup].inputs, step().inputs)) {
        if (own[named.name] == named.value)
            own.erase(named.name);
    }
    for (const char* ofThePage : {"pitch", "starts", "length"})
        own.erase(ofThePage);
    return own;
}

StepResult LinkedThread::evaluateWith(const Record& inputs) const
{
    Step changed = step();
    changed.inputs = inputs;
    return evaluateStep(*m_plan, operation(), changed, m_place);
}

} // namespace swarf
