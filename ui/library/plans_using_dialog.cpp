#include "library/plans_using_dialog.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/difference_view.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "library/table_layouts.h"
#include "model/workspace.h"
#include "planning/plan_comparison.h"
#include "store/backups.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QProgressDialog>
#include <QPushButton>

namespace swarf {
namespace {

constexpr int stateColumn = 3;
constexpr int sliceMilliseconds = 30;

qint64 idOf(const QTreeWidgetItem& row)
{
    return row.data(0, Qt::UserRole).toLongLong();
}

} // namespace

PlansUsingDialog::PlansUsingDialog(Shell& shell, std::string table, const Record& record, QWidget* parent)
    : QDialog(parent), m_shell(shell), m_table(std::move(table)), m_id(record["id"].text()),
      m_plans(columnList("plans", tr("Plans"), {tr("Number"), tr("Name"), tr("Revision"), tr("Its copy")}, 1)),
      m_differences(new DifferenceView), m_summary((new TextLabel)->wrapping())
{
    setWindowTitle(tr("Plans that use %1").arg(QString::fromStdString(recordTitle(record))));
    m_summary->setObjectName("summary");
    m_differences->setSides(tr("In the plan now"), tr("After the update"));
    if (PlanDocument* open = shell.workspace().document())
        open->save();
    for (const PlanEntry& entry : shell.workspace().store().plansUsing(m_table, m_id))
        (new QTreeWidgetItem(m_plans, {entry.number, entry.name, entry.revision}))->setData(0, Qt::UserRole, entry.id);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_update = buttons->addButton(tr("Update the ticked plans"), QDialogButtonBox::ActionRole);
    m_update->setObjectName("update_plans");
    m_update->setAutoDefault(false);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addWidget(m_plans, 2);
    layout->addWidget(m_differences, 3);
    layout->addWidget((new TextLabel(tr("Released revisions never change. Only the open plan’s update can be undone; a "
                                        "backup is made before others are updated."),
                                     Tone::Muted))
                          ->wrapping());
    layout->addWidget(buttons);
    resize(QSize(48, 36) * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_update, &QPushButton::clicked, this, [this] { attempt(this, [this] { updateTicked(); }); });
    connect(m_plans, &QTreeWidget::currentItemChanged, this, [this] { attempt(this, [this] { preview(); }); });
    m_plans->setCurrentItem(m_plans->topLevelItem(0));
    checkSomePlans();
}

std::optional<Plan> PlansUsingDialog::planOf(const QTreeWidgetItem& row) const
{
    if (const PlanDocument* open = m_shell.workspace().document(); open != nullptr && open->id() == idOf(row))
        return open->plan();
    std::optional<StoredPlan> stored = m_shell.workspace().store().plan(idOf(row));
    return stored ? std::optional(std::move(stored->plan)) : std::nullopt;
}

Plan PlansUsingDialog::updated(const Plan& plan) const
{
    return withUpdatedCopy(plan, m_shell.workspace().library(), m_table, m_id);
}

/// A slice at a time: a common tool is in thousands of plans.
void PlansUsingDialog::checkSomePlans()
{
    const int count = m_plans->topLevelItemCount();
    QElapsedTimer clock;
    for (clock.start(); m_checked < count && clock.elapsed() < sliceMilliseconds; ++m_checked) {
        QTreeWidgetItem& row = *m_plans->topLevelItem(m_checked);
        try {
            const std::optional<Plan> plan = planOf(row);
            const bool outdated = plan && updated(*plan) != *plan;
            row.setText(stateColumn, outdated ? tr("differs from the library") : tr("up to date"));
            if (outdated)
                row.setCheckState(0, Qt::Checked);
            m_outdated += outdated ? 1 : 0;
        } catch (const Refusal&) {
            row.setText(stateColumn, tr("cannot be read"));
        }
    }
    m_update->setEnabled(m_checked == count && m_outdated > 0);
    if (m_checked < count) {
        m_summary->setWords(tr("Checking plan %1 of %2…").arg(m_checked + 1).arg(count));
        QTimer::singleShot(0, this, &PlansUsingDialog::checkSomePlans);
    } else if (count == 0) {
        m_summary->setWords(tr("No plan uses it."));
    } else {
        m_summary->setWords(tr("Plans with a copy of it: %1. Of those, out of date: %2.").arg(count).arg(m_outdated));
    }
}

void PlansUsingDialog::preview()
{
    const std::optional<Plan> plan = m_plans->currentItem() != nullptr ? planOf(*m_plans->currentItem()) : std::nullopt;
    m_differences->display(plan ? comparePlans(*plan, updated(*plan)) : std::vector<PlanDifference>(),
                           m_shell.presenter());
}

void PlansUsingDialog::updateTicked()
{
    backUp(m_shell.workspace().store().path());
    QProgressDialog progress(tr("Updating the plans…"), tr("Stop"), 0, m_plans->topLevelItemCount(), this);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(200);
    for (int index = 0; index < m_plans->topLevelItemCount() && !progress.wasCanceled(); ++index) {
        if (QTreeWidgetItem& row = *m_plans->topLevelItem(index); row.checkState(0) == Qt::Checked)
            updatePlan(row);
        progress.setValue(index + 1);
    }
    checkSomePlans();
    preview();
}

void PlansUsingDialog::updatePlan(QTreeWidgetItem& row)
{
    Store& store = m_shell.workspace().store();
    if (PlanDocument* open = m_shell.workspace().document(); open != nullptr && open->id() == idOf(row)) {
        open->edit(tr("Update from the library"), [this](Plan& plan) { plan = updated(plan); });
    } else {
        store.transaction([&] {
            if (const std::optional<StoredPlan> stored = store.plan(idOf(row)))
                std::ignore = store.savePlan(stored->key, updated(stored->plan));
        });
    }
    row.setData(0, Qt::CheckStateRole, {});
    row.setText(stateColumn, tr("updated"));
    --m_outdated;
}

} // namespace swarf
