#include "plan/plan_browser.h"

#include "common/dialogs.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/plan_file.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "store/starter_data.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace swarf {
namespace {

constexpr int mostListed = 300;
constexpr int margin = 22;

} // namespace

PlanBrowser::PlanBrowser(PlanSession& session, QAction* newPlan, QAction* importPlan)
    : m_session(session), m_search(new QLineEdit), m_deleted(new QCheckBox(tr("Deleted plans"))),
      m_list(new QTreeWidget), m_count((new TextLabel({}, Tone::Muted))->wrapping())
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeStarts(newPlan, importPlan));
    layout->addWidget(hairline(Qt::Vertical));
    layout->addWidget(makeList(), 1);
    connect(m_search, &QLineEdit::textChanged, this, &PlanBrowser::fill);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { withCurrent(&PlanBrowser::openPlan); });
    // A restored backup has other plans.
    connect(&session.workspace(), &Workspace::documentChanged, this, [this] {
        if (isVisible())
            fill();
    });
    connect(m_deleted, &QCheckBox::toggled, this, &PlanBrowser::fill);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &PlanBrowser::enableButtons);
    connect(m_list, &QTreeWidget::itemActivated, this, [this] { withCurrent(&PlanBrowser::openPlan); });
}

void PlanBrowser::showEvent(QShowEvent* /*event*/)
{
    fill();
}

QWidget* PlanBrowser::makeStarts(QAction* newPlan, QAction* importPlan)
{
    auto* starts = new QWidget;
    starts->setFixedWidth(22 * fontMetrics().height());
    auto* layout = new QVBoxLayout(starts);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->addWidget(headingLabel(tr("Plan a part"), 1.4));
    layout->addWidget((new TextLabel(tr("List its operations and steps. Swarf puts speeds and feeds on your machines’ "
                                        "own steps, adds up time and cost, and prints the route card."),
                                     Tone::Muted))
                          ->wrapping());
    layout->addSpacing(6);
    for (QAction* action : {newPlan, importPlan}) {
        auto* button = new QPushButton(action->text());
        button->setObjectName(action->objectName());
        button->setDefault(action == newPlan);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        layout->addWidget(button);
    }
    layout->addSpacing(margin);
    layout->addWidget(headingLabel(tr("Or open an example")));
    for (const QString& path : examplePlanPaths()) {
        const Value part = parseJson(readFile(path).toStdString(), "file")["part"];
        auto* button = new QPushButton(QString::fromStdString(part["name"].text()));
        connect(button, &QPushButton::clicked, this, [this, path] {
            attempt(this, [&] { m_session.workspace().openUnsaved(readPlanFile(path, starterLibrary)); });
        });
        layout->addWidget(button);
    }
    layout->addStretch(1);
    return starts;
}

QWidget* PlanBrowser::makeList()
{
    m_search->setObjectName("search_plans");
    m_search->setAccessibleName(tr("Search the plans"));
    m_search->setPlaceholderText(tr("Search by number, name or material"));
    m_search->setClearButtonEnabled(true);
    m_deleted->setObjectName("deleted_plans");
    m_list->setObjectName("plans");
    m_list->setAccessibleName(tr("Plans"));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setHeaderLabels({tr("Number"), tr("Name"), tr("Revision"), tr("Material"), tr("Saved")});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    for (const auto& [column, lines] : {std::pair(0, 9), {2, 5}, {3, 18}, {4, 10}})
        m_list->setColumnWidth(column, lines * fontMetrics().height());

    auto* top = new QHBoxLayout;
    top->addWidget(m_search, 1);
    top->addWidget(m_deleted);
    auto* buttons = new QHBoxLayout;
    m_currentButtons = {addButton(*buttons, "open_plan", tr("Open"), &PlanBrowser::openPlan),
                        addButton(*buttons, "duplicate_plan", tr("Duplicate"), &PlanBrowser::duplicatePlan),
                        addButton(*buttons, "delete_plan", tr("Delete"), &PlanBrowser::deletePlan)};
    m_restore = addButton(*buttons, "restore_plan", tr("Restore"), &PlanBrowser::restorePlan);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    buttons->addWidget(m_count, 1);

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->addWidget(headingLabel(tr("Your plans"), 1.4));
    layout->addLayout(top);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    return page;
}

QPushButton* PlanBrowser::addButton(QBoxLayout& row, const char* name, const QString& text,
                                    void (PlanBrowser::*action)(qint64))
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, [this, action] { withCurrent(action); });
    row.addWidget(button);
    return button;
}

void PlanBrowser::fill()
{
    std::vector<PlanEntry> entries;
    attempt(this, [&] {
        entries = m_session.workspace().store().plans(
            m_search->text(), m_deleted->isChecked() ? PlanShelf::Deleted : PlanShelf::Current, mostListed);
    });
    m_list->clear();
    for (const PlanEntry& entry : entries) {
        auto* row = new QTreeWidgetItem(m_list, {entry.number, entry.name, entry.revision, entry.material,
                                                 entry.saved.toLocalTime().toString(u"yyyy-MM-dd HH:mm")});
        row->setData(0, Qt::UserRole, entry.id);
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    const bool unfiltered = m_search->text().isEmpty() && !m_deleted->isChecked();
    if (entries.empty())
        m_count->setWords(unfiltered ? tr("No plans yet. Every plan is saved here as you type.") : tr("None found."));
    else
        m_count->setWords(entries.size() == mostListed
                              ? tr("These are the latest %1. Search to find others.").arg(mostListed)
                              : QString());
    enableButtons();
}

void PlanBrowser::enableButtons()
{
    for (QPushButton* button : m_currentButtons) {
        button->setVisible(!m_deleted->isChecked());
        button->setEnabled(m_list->currentItem() != nullptr);
    }
    m_restore->setVisible(m_deleted->isChecked());
    m_restore->setEnabled(m_list->currentItem() != nullptr);
}

void PlanBrowser::withCurrent(void (PlanBrowser::*action)(qint64))
{
    if (const QTreeWidgetItem* row = m_list->currentItem())
        attempt(this, [&, id = row->data(0, Qt::UserRole).toLongLong()] { (this->*action)(id); });
}

void PlanBrowser::openPlan(qint64 id)
{
    if (!m_deleted->isChecked())
        m_session.workspace().openPlan(id);
}

void PlanBrowser::duplicatePlan(qint64 id)
{
    Workspace& workspace = m_session.workspace();
    std::optional<StoredPlan> original = workspace.store().plan(id);
    if (!original) {
        fill();
        return;
    }
    Plan& copy = original->plan;
    copy.part.number = tr("%1 copy").arg(QString::fromStdString(copy.part.number)).trimmed().toStdString();
    // Nobody has approved the copy.
    copy.approver.clear();
    copy.date = QDate::currentDate().toString(Qt::ISODate).toStdString();
    workspace.openPlan(workspace.store().addPlan(copy).id);
    m_session.reveal({}, "number");
}

void PlanBrowser::deletePlan(qint64 id)
{
    m_session.workspace().store().movePlan(id, PlanShelf::Deleted);
    fill();
    m_session.shell().notify(tr("The plan is now among the deleted plans."), tr("Restore"),
                             [this, id] { attempt(this, [&] { restorePlan(id); }); });
}

void PlanBrowser::restorePlan(qint64 id)
{
    m_session.workspace().store().movePlan(id, PlanShelf::Current);
    fill();
}

} // namespace swarf
