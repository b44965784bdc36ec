#include "costing/optimise_dialog.h"

#include "common/dialogs.h"
#include "common/text_label.h"
#include "costing/read_only_table.h"
#include "optimising/optimisation_text.h"
#include "plan/plan_session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QProgressDialog>
#include <QPushButton>
#include <QTableWidget>

namespace swarf {
namespace {

constexpr int firstValueColumn = 1;
constexpr int timeColumn = 4;

Text twoLines(const Text& upper, const Text& lower)
{
    return lower.empty() ? upper : Text::list({upper, lower}, "\n");
}

} // namespace

Optimisation optimiseInView(const Plan& plan, Aim aim, const Library& library, QWidget* parent)
{
    constexpr int whole = 1000;
    QProgressDialog progress(OptimiseDialog::tr("Optimising…"), OptimiseDialog::tr("Stop"), 0, whole, parent);
    progress.setWindowModality(Qt::ApplicationModal);
    progress.setMinimumDuration(400);
    return optimise(plan, aim, library, [&](Ratio done) {
        progress.setValue(static_cast<int>(whole * done));
        return !progress.wasCanceled();
    });
}

OptimiseDialog::OptimiseDialog(PlanSession& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_start(session.plan()), m_aim(new QComboBox),
      m_summary((new TextLabel({}, Tone::Accent))->banner()), m_table(readOnlyTable("cuts", tr("Cuts")))
{
    setWindowTitle(tr("Optimise the cuts"));
    m_aim->setObjectName("aim");
    m_aim->addItem(tr("Least cost"), "cost");
    m_aim->addItem(tr("Least time"), "time");
    m_summary->setObjectName("summary");
    m_table->setColumnCount(timeColumn + 1);
    m_table->setHorizontalHeaderLabels({tr("Step"), tr("Speed"), tr("Feed"), tr("Passes"), tr("Cutting time")});
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_table->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 12);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_apply = buttons->addButton(tr("Apply"), QDialogButtonBox::AcceptRole);
    m_apply->setObjectName("apply");
    auto* aimLabel = new QLabel(tr("&Aim"));
    aimLabel->setBuddy(m_aim);
    auto* top = new QHBoxLayout;
    top->addWidget(aimLabel);
    top->addWidget(m_aim);
    top->addSpacing(12);
    top->addWidget((new TextLabel(tr("Under each value is what holds it back. Tick a value to lock it as it is now."),
                                  Tone::Muted))
                       ->wrapping(),
                   1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_summary);
    layout->addWidget(m_table, 1);
    layout->addWidget(buttons);
    resize(roomyDialogSize(*this));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_aim, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
    connect(m_table, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) { takeLock(item); });
    refresh();
}

void OptimiseDialog::refresh()
{
    const Aim aim = m_aim->currentIndex() == 0 ? Aim::Cost : Aim::Time;
    m_found = optimiseInView(m_start, aim, m_session.library(), isVisible() ? this : parentWidget());
    m_summary->setWords(summaryOf(m_found), m_session.presenter());
    m_apply->setEnabled(m_found.plan != m_session.plan());
    const QSignalBlocker quiet(m_table);
    m_table->setRowCount(static_cast<int>(m_found.steps.size()));
    for (int row = 0; row < m_table->rowCount(); ++row)
        showStep(row, m_found.steps[static_cast<std::size_t>(row)]);
    for (int column = firstValueColumn; column <= timeColumn; ++column)
        fitColumn(*m_table, column);
}

void OptimiseDialog::showStep(int row, const OptimisedStep& step)
{
    const bool changed = m_found.plan.operations[step.place.operation].steps[step.place.index] !=
                         m_start.operations[step.place.operation].steps[step.place.index];
    const Tone steady = changed ? Tone::Normal : Tone::Muted;
    const auto show = [&](int column, const Text& text) -> QTableWidgetItem& {
        QTableWidgetItem& item = setCell(*m_table, row, column, m_session.words(text));
        item.setForeground(toneColour(step.outcome == StepOutcome::Unsound ? Tone::Warning : steady, *this));
        return item;
    };
    QTableWidgetItem& title = show(0, twoLines(numberedTitle(m_start, step.place), outcomeRemark(step.outcome)));
    title.setToolTip(plainToolTip(title.text()));
    int column = firstValueColumn;
    for (const CutValue value : cutValues) {
        const Limit limit = step.limitOn(value);
        QTableWidgetItem& item = show(column++, twoLines(changeOf(m_found, step, value), limitLabel(limit)));
        const bool locked = isLocked(m_start.operations[step.place.operation].steps[step.place.index], value);
        if (limit != Limit::None)
            item.setCheckState(locked ? Qt::Checked : Qt::Unchecked);
    }
    show(timeColumn, machiningTimeChange(m_found, step));
}

void OptimiseDialog::takeLock(const QTableWidgetItem* item)
{
    const StepPlace place = m_found.steps.at(static_cast<std::size_t>(item->row())).place;
    setLocked(m_start.operations[place.operation].steps[place.index],
              cutValues.at(static_cast<std::size_t>(item->column() - firstValueColumn)),
              item->checkState() == Qt::Checked);
    refresh();
}

void OptimiseDialog::accept()
{
    const QString text = m_aim->currentIndex() == 0 ? tr("Optimise for cost") : tr("Optimise for time");
    if (attempt(this, [&] { m_session.edit(text, [&](Plan& plan) { plan = m_found.plan; }); }))
        QDialog::accept();
}

} // namespace swarf
