#include "plan/similar_plans_dialog.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/difference_view.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/plan_text.h"
#include "planning/similar_parts.h"
#include "planning/step_kinds.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>

namespace swarf {

SimilarPlansDialog::SimilarPlansDialog(PlanSession& session, QWidget* parent)
    : QDialog(parent), m_session(session),
      m_list(columnList("similar_plans", tr("Similar plans"),
                        {tr("Alike"), tr("Number"), tr("Name"), tr("Revision"), tr("Material")}, 2)),
      m_route(columnList("similar_route", tr("Its route"), {tr("Operation"), tr("Steps")}, 1))
{
    constexpr std::size_t mostListed = 50;
    wrapCells(*m_route);
    m_route->header()->setSectionResizeMode(0, QHeaderView::Interactive);
    m_route->setColumnWidth(0, 15 * fontMetrics().height());
    setWindowTitle(tr("Plans of similar parts"));
    Workspace& workspace = session.workspace();
    m_similar =
        similarPlans(workspace.store(), session.plan().part, workspace.document()->id().value_or(0), mostListed);
    for (const auto& [entry, likeness] : m_similar)
        m_list->addTopLevelItem(new QTreeWidgetItem(
            {tr("%1 %").arg(std::lround(100 * likeness)), entry.number, entry.name, entry.revision, entry.material}));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addButton = [&](const char* name, const QString& text, void (SimilarPlansDialog::*action)()) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        button->setEnabled(!m_similar.empty());
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, action] { attempt(this, [&] { (this->*action)(); }); });
    };
    addButton("take_route", session.plan().operations.empty() ? tr("Copy its route") : tr("Replace my route with it"),
              &SimilarPlansDialog::takeRoute);
    addButton("open_similar", tr("Open it"), &SimilarPlansDialog::openPlan);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { attempt(this, [this] { showRoute(); }); });

    const QString summary = m_similar.empty() ? tr("No plan is like this one. Parts are compared by material, stock "
                                                   "and features: give this part those first.")
                                              : tr("Compared with this part by material, stock and features.");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget((new TextLabel(summary))->wrapping());
    layout->addWidget(m_list, 1);
    layout->addWidget(m_route, 2);
    layout->addWidget(buttons);
    resize(QSize(50, 30) * fontMetrics().height());
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

StoredPlan SimilarPlansDialog::selected() const
{
    const qint64 id = m_similar.at(std::max(m_list->currentIndex().row(), 0)).entry.id;
    std::optional<StoredPlan> stored = m_session.workspace().store().plan(id);
    if (!stored)
        refuse("plan", msg("This plan has been deleted meanwhile."));
    return std::move(*stored);
}

void SimilarPlansDialog::showRoute()
{
    m_route->clear();
    const Plan plan = selected().plan;
    for (const Operation& operation : plan.operations) {
        std::vector<Text> steps;
        for (const Step& step : operation.steps)
            steps.push_back(stepTitle(step));
        auto* row = new QTreeWidgetItem(
            m_route, {m_session.words(notation("%1 %2", operation.number, operationTitle(plan, operation))),
                      m_session.words(Text::list(steps, " · "))});
        row->setToolTip(1, plainToolTip(row->text(1)));
    }
}

void SimilarPlansDialog::takeRoute()
{
    const Plan model = selected().plan;
    m_session.edit(tr("Copy a route"), [&](Plan& plan) { copyRoute(plan, model, m_session.library()); });
    m_session.shell().notify(
        tr("The route is copied with the other part’s sizes and typed speeds. Go through its steps."));
    accept();
}

void SimilarPlansDialog::openPlan()
{
    m_session.workspace().openPlan(selected().key.id);
    accept();
}

} // namespace swarf
