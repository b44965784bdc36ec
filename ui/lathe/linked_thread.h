#pragma once

#include "common/shell.h"
#include "planning/step_evaluation.h"

namespace swarf {

/// The step of the open plan that cuts a thread with a set-up's change gears. It holds until the plan is next edited.
class LinkedThread {
public:
    /// Empty if the item is not such a set-up, or no step cuts its thread.
    [[nodiscard]] static std::optional<LinkedThread> ofGears(const Workspace& workspace, PlanItem gears);

    [[nodiscard]] StepPlace place() const { return m_place; }
    [[nodiscard]] const Step& step() const { return operation().steps[m_place.index]; }
    /// Those of the step's inputs that do not follow from the set-up's thread.
    [[nodiscard]] Record ownInputs() const;
    [[nodiscard]] StepResult evaluateWith(const Record& inputs) const;

private:
    LinkedThread(const Plan& plan, StepPlace place, std::size_t setup) : m_plan(&plan), m_place(place), m_setup(setup)
    {
    }

    [[nodiscard]] const Operation& operation() const { return m_plan->operations[m_place.operation]; }

    const Plan* m_plan;
    StepPlace m_place;
    std::size_t m_setup;
};

} // namespace swarf
