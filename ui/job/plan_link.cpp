#include "job/plan_link.h"

#include "common/dialogs.h"
#include "common/text_label.h"
#include "job/job_companion.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "model/workspace.h"
#include "planning/plan_text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {

std::optional<Setup> calculationAt(const Workspace& workspace, PlanItem item)
{
    const PlanDocument* document = workspace.document();
    if (document == nullptr || item.operation >= document->plan().operations.size())
        return std::nullopt;
    const Operation& operation = document->plan().operations[item.operation];
    if (item.kind == PlanItem::Kind::Step && item.index < operation.steps.size())
        return Setup{operation.steps[item.index].calc, operation.steps[item.index].inputs};
    if (item.kind == PlanItem::Kind::Setup && item.index < operation.setups.size())
        return Setup{operation.setups[item.index].calc, operation.setups[item.index].inputs};
    return std::nullopt;
}

void followStep(JobSession& session, const std::function<std::optional<StepResult>(const Record& inputs)>& evaluate)
{
    session.addAdviser([evaluate](const Calculator&, const Record& given) {
        SuggestedValues values;
        for (const auto& suggestion : evaluate(given).value_or(StepResult()).suggested)
            values.push_back({suggestion.name, suggestion.value, suggestion.origin});
        return values;
    });
    session.addReviewer([evaluate, &session](const Record&, Result& result) {
        if (const std::optional<StepResult> step = evaluate(session.values()))
            adoptStepResult(result, *step);
    });
}

PlanLink::PlanLink(JobPage& page)
    : m_page(page), m_title((new TextLabel)->wrapping()), m_update(new QPushButton(tr("Update the plan")))
{
    m_title->setObjectName("link");
    m_update->setObjectName("link.update");
    m_update->setDefault(true);
    auto* leave = new QPushButton(tr("Leave it as it is"));
    leave->setObjectName("link.detach");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 6, 14, 6);
    layout->addWidget(m_title, 1);
    layout->addWidget(leave);
    layout->addWidget(m_update);
    setBackgroundRole(QPalette::Midlight);
    setAutoFillBackground(true);
    hide();

    JobSession& session = page.session();
    connect(m_update, &QPushButton::clicked, this, &PlanLink::updatePlan);
    connect(leave, &QPushButton::clicked, this, &PlanLink::detach);
    connect(&page.shell().workspace(), &Workspace::documentChanged, this, &PlanLink::detach);
    connect(&page.shell().workspace(), &Workspace::planChanged, this, &PlanLink::followPlan);
    connect(&session, &JobSession::changed, this, [this, &session] {
        m_update->setEnabled(session.result() != nullptr && session.variant().calc == m_stored.calc);
    });
    followStep(session, [this](const Record& inputs) { return evaluateWith(inputs); });
}

bool PlanLink::open(PlanItem item)
{
    const Workspace& workspace = m_page.shell().workspace();
    const std::optional<Setup> stored = calculationAt(workspace, item);
    const std::optional<std::size_t> variant =
        stored ? variantFor(m_page.session().job(), stored->calc, stored->inputs) : std::nullopt;
    if (!variant)
        return false;
    m_item = item;
    m_stored = *stored;
    m_page.picks().setPickersEnabled(false);
    m_page.picks().setAside(true);
    m_page.session().load(*variant, stored->inputs);
    if (JobCompanion* companion = JobCompanion::of(m_page))
        companion->link(item);

    const Plan& plan = workspace.document()->plan();
    const std::string number = std::to_string(plan.operations[item.operation].number);
    m_title->setWords(item.kind == PlanItem::Kind::Step
                          ? msg("You are changing step %1.%2 of “%3”.", number, item.index + 1, planTitle(plan.part))
                          : msg("You are changing a set-up of operation %1 of “%2”.", number, planTitle(plan.part)),
                      m_page.shell().presenter());
    show();
    return true;
}

void PlanLink::detach()
{
    if (!std::exchange(m_item, std::nullopt))
        return;
    hide();
    if (JobCompanion* companion = JobCompanion::of(m_page))
        companion->link(std::nullopt);
    JobSession& session = m_page.session();
    session.load(session.variantIndex(), session.effectiveValues());
    m_page.picks().setPickersEnabled(true);
    session.recalculate();
}

std::optional<StepResult> PlanLink::evaluateWith(const Record& inputs) const
{
    const Workspace& workspace = m_page.shell().workspace();
    const bool isStep = m_item && m_item->kind == PlanItem::Kind::Step && calculationAt(workspace, *m_item);
    if (!isStep || m_page.session().variant().calc != m_stored.calc)
        return std::nullopt;
    const Plan& plan = workspace.document()->plan();
    const Operation& operation = plan.operations[m_item->operation];
    Step step = operation.steps[m_item->index];
    step.inputs = applicableInputs(m_page.session().calculator().inputs(), inputs);
    return evaluateStep(plan, operation, step, {m_item->operation, m_item->index});
}

void PlanLink::updatePlan()
{
    const PlanItem item = m_item.value();
    const bool isStep = item.kind == PlanItem::Kind::Step;
    const JobSession& session = m_page.session();
    Record inputs = session.effectiveValues();
    for (const auto& supplied : evaluateWith(session.values()).value_or(StepResult()).suggested)
        inputs.erase(supplied.name);
    Shell& shell = m_page.shell();
    const bool updated = attempt(this, [&] {
        const JobCompanion* companion = JobCompanion::of(m_page);
        const auto step = companion != nullptr ? companion->changedStep() : std::nullopt;
        shell.workspace().document()->edit(isStep ? tr("Change step") : tr("Change set-up"), [&](Plan& plan) {
            Operation& operation = plan.operations[item.operation];
            (isStep ? operation.steps[item.index].inputs : operation.setups[item.index].inputs) = inputs;
            if (step)
                operation.steps[step->index].inputs = step->inputs;
        });
    });
    if (!updated)
        return;
    detach();
    shell.open("plan");
    shell.setUndoStack(nullptr);
}

void PlanLink::followPlan()
{
    if (m_item && calculationAt(m_page.shell().workspace(), *m_item) != m_stored)
        detach();
    else if (m_item)
        m_page.session().recalculate();
}

} // namespace swarf
