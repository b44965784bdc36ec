#pragma once

#include "common/shell.h"
#include "planning/step_evaluation.h"

#include <QCoreApplication>
#include <QWidget>

class QPushButton;

namespace swarf {

class JobPage;
class JobSession;
class TextLabel;

/// The bar above a job that is showing a step or set-up of the plan. While it is there, the plan's own material,
/// machine and tool stand in for the picks.
class PlanLink final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanLink)

public:
    explicit PlanLink(JobPage& page);

    /// False if the job cannot take the item.
    bool open(PlanItem item);
    /// The page keeps its values, and the plan is left as it is.
    void detach();

private:
    [[nodiscard]] std::optional<StepResult> evaluateWith(const Record& inputs) const;
    void updatePlan();
    void followPlan();

    JobPage& m_page;
    std::optional<PlanItem> m_item;
    Setup m_stored; ///< its calculator and inputs, to tell whether the item is still the one that was opened
    TextLabel* m_title;
    QPushButton* m_update;
};

/// Gives `session` the suggestions and checks of a plan's step, whenever `evaluate` finds one for its values.
void followStep(JobSession& session, const std::function<std::optional<StepResult>(const Record& inputs)>& evaluate);

/// The calculator and inputs of a step or set-up; empty if the open plan has none there.
[[nodiscard]] std::optional<Setup> calculationAt(const Workspace& workspace, PlanItem item);

} // namespace swarf
