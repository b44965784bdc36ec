#include "library/library_tab.h"

#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "job/job_spec.h"
#include "library/library_exchange.h"
#include "library/record_details.h"
#include "library/record_table_model.h"
#include "model/workspace.h"
#include "planning/proven_cuts.h"
#include "report/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>

namespace swarf {

LibraryTab::LibraryTab(Shell& shell)
    : m_shell(shell), m_tables(new QTabBar), m_tools(new QHBoxLayout), m_search(new QLineEdit), m_group(new QComboBox),
      m_shopOnly(new QCheckBox(tr("Only what I added or changed"))), m_list(new QTableView),
      m_count((new TextLabel({}, Tone::Muted))->wrapping()), m_details(new RecordDetails(shell))
{
    m_tables->setObjectName("library_tables");
    m_tables->setAccessibleName(tr("Tables of the library"));
    m_tables->setExpanding(false);
    m_tables->setDrawBase(false);
    for (const LibraryTable& table : libraryTables())
        m_tables->addTab(plainString(table.title, shell.presenter()));
    m_tools->addWidget(m_tables, 1);
    m_count->setObjectName("record_count");
    setUpList();

    auto* listSide = new QWidget;
    auto* column = new QVBoxLayout(listSide);
    column->setContentsMargins(0, 0, 8, 0);
    column->addLayout(makeFilters());
    column->addWidget(m_list, 1);
    column->addWidget(m_count);
    column->addLayout(makeButtons());
    m_details->layout()->setContentsMargins(8, 0, 0, 0);
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(listSide);
    sides->addWidget(m_details);
    sides->setSizes({6400, 3600});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 4, 14, 12);
    layout->addLayout(m_tools);
    layout->addWidget(sides, 1);

    connect(m_tables, &QTabBar::currentChanged, this, &LibraryTab::showTable);
    connect(&shell, &Shell::unitsChanged, this, [this] { filter(m_selectedId); });
    connect(&shell.workspace(), &Workspace::recordsChanged, this, &LibraryTab::takeChanges);
    connect(&shell.workspace(), &Workspace::libraryUndoFailed, this,
            [this](const Text& reason) { m_shell.notify(plainString(reason, m_shell.presenter())); });
    // Another plan hands Undo back to the plan.
    connect(&shell.workspace(), &Workspace::documentChanged, this, [this] {
        if (isVisible())
            m_shell.setUndoStack(&m_shell.workspace().libraryUndo());
    });
    showTable();
}

void LibraryTab::showEvent(QShowEvent* /*event*/)
{
    m_shell.setUndoStack(&m_shell.workspace().libraryUndo());
}

const LibraryTable& LibraryTab::table() const
{
    return libraryTables().at(m_tables->currentIndex());
}

std::vector<Record> LibraryTab::listedRecords() const
{
    std::vector<Record> records;
    for (int row = 0; row < m_model->rowCount(); ++row)
        records.push_back(m_model->entryAt(row)->record);
    return records;
}

void LibraryTab::showRecord(std::string_view table, const std::string& id)
{
    m_tables->setCurrentIndex(static_cast<int>(&libraryTable(table) - libraryTables().data()));
    if (m_model->rowOf(id) < 0) {
        m_search->clear();
        m_group->setCurrentIndex(0);
        m_shopOnly->setChecked(false);
    }
    select(id);
}

void LibraryTab::addTool(QWidget* tool)
{
    m_tools->addWidget(tool);
}

QBoxLayout* LibraryTab::makeFilters()
{
    m_search->setObjectName("search_library");
    m_search->setAccessibleName(tr("Search the library"));
    m_search->setPlaceholderText(tr("Search by any name"));
    m_search->setClearButtonEnabled(true);
    m_group->setObjectName("record_group");
    m_group->setAccessibleName(tr("Filter"));
    m_group->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_shopOnly->setObjectName("shop_only");
    connect(m_search, &QLineEdit::textChanged, this, [this] { filter({}); });
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_group, &QComboBox::currentIndexChanged, this, [this] { filter(m_selectedId); });
    connect(m_shopOnly, &QCheckBox::toggled, this, [this] { filter(m_selectedId); });
    auto* row = new QHBoxLayout;
    row->addWidget(m_search, 1);
    row->addWidget(m_group);
    row->addWidget(m_shopOnly);
    return row;
}

QBoxLayout* LibraryTab::makeButtons()
{
    auto* row = new QHBoxLayout;
    m_add = addRecordAction(*row, "new_record", tr("New…"), &LibraryTab::addRecord);
    m_edit = addRecordAction(*row, "edit_record", tr("Edit…"), &LibraryTab::editRecord);
    m_duplicate = addRecordAction(*row, "duplicate_record", tr("Duplicate"), &LibraryTab::duplicateRecord);
    m_remove = addRecordAction(*row, "remove_record", tr("Remove"), &LibraryTab::removeRecords);
    m_reset = addRecordAction(*row, "reset_record", tr("Reset to starter"), &LibraryTab::resetRecord);
    m_restore = addRecordAction(*row, "restore_starter", tr("Bring back removed"), &LibraryTab::restoreStarterRecords);
    row->addStretch(1);
    m_plans = addRecordAction(*row, "plans_using", tr("Plans that use it…"), &LibraryTab::showPlans);
    m_duplicate->setShortcut(Qt::CTRL | Qt::Key_D);
    m_remove->setShortcut(QKeySequence::Delete);
    connect(m_list, &QTableView::activated, m_edit, &QAction::trigger);
    return row;
}

QAction* LibraryTab::addRecordAction(QBoxLayout& row, const char* name, const QString& text,
                                     void (LibraryTab::*action)())
{
    auto* made = new QAction(text, this);
    made->setShortcutContext(Qt::WidgetShortcut);
    m_list->addAction(made);
    connect(made, &QAction::triggered, this, [this, action] { attempt(this, [&] { (this->*action)(); }); });
    auto* button = new QPushButton(text, this);
    button->setObjectName(name);
    row.addWidget(button);
    connect(button, &QPushButton::clicked, made, &QAction::trigger);
    connect(made, &QAction::changed, button, [made, button] {
        button->setEnabled(made->isEnabled());
        button->setVisible(made->isVisible());
    });
    return made;
}

void LibraryTab::setUpList()
{
    m_list->setObjectName("records");
    m_list->setAccessibleName(tr("Records"));
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->setTabKeyNavigation(false);
    m_list->setShowGrid(false);
    m_list->setWordWrap(false);
    m_list->verticalHeader()->hide();
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = m_list->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        const std::string kept = m_selectedId;
        m_model->sort(column, order);
        select(kept);
    });
}

void LibraryTab::showTable()
{
    RecordTableModel*& model = m_models[table().name];
    if (model == nullptr)
        model = new RecordTableModel(table(), m_shell.workspace().library(), this);
    m_model = model;
    const QItemSelectionModel* former = m_list->selectionModel();
    m_list->setModel(model);
    delete former;
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &LibraryTab::showSelected);

    QHeaderView* header = m_list->horizontalHeader();
    header->setSortIndicator(-1, Qt::AscendingOrder);
    model->sort(-1, Qt::AscendingOrder);
    m_group->clear();
    m_search->clear();
    fillGroups();
    filter({});
    header->setResizeContentsPrecision(60);
    header->setSectionResizeMode(QHeaderView::Interactive);
    for (int column = 1; column < model->columnCount(); ++column) {
        m_list->resizeColumnToContents(column);
        m_list->setColumnWidth(column, std::min(m_list->columnWidth(column) + 8,
                                                (model->columnCount() > 3 ? 10 : 26) * fontMetrics().height()));
    }
    header->setSectionResizeMode(0, QHeaderView::Stretch);
}

void LibraryTab::fillGroups()
{
    const QSignalBlocker blocker(m_group);
    const QVariant kept = m_group->currentData();
    const InputSpec* field = findField(table().fields(), layoutOf(table().name).groupField);
    m_group->clear();
    m_group->setVisible(field != nullptr);
    if (field == nullptr)
        return;
    m_group->addItem(plainString(msg("%1: any", field->label), m_shell.presenter()));
    for (const std::string& group : m_model->list().groups())
        m_group->addItem(plainString(cellText(*field, group), m_shell.presenter()).left(40),
                         QString::fromStdString(group));
    m_group->setCurrentIndex(std::max(m_group->findData(kept), 0));
}

void LibraryTab::filter(std::string keptId)
{
    m_model->setFilter({m_search->text(), m_group->currentData().toString().toStdString(), m_shopOnly->isChecked()},
                       m_shell.units());
    const Text count = msg("%1 of %2.", m_model->rowCount(), m_model->list().size());
    m_count->setWords(Text::list({count, layoutOf(table().name).hint}, " "), m_shell.presenter());
    select(keptId);
}

void LibraryTab::select(const std::string& id)
{
    const QModelIndex index = m_model->index(std::max(m_model->rowOf(id), 0), 0);
    if (index.isValid() && index != m_list->currentIndex())
        m_list->selectionModel()->setCurrentIndex(index,
                                                  QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    else
        showSelected();
}

const Record* LibraryTab::selected() const
{
    const RecordList::Entry* entry = m_model->entryAt(m_list->selectionModel()->currentIndex().row());
    return entry != nullptr ? &entry->record : nullptr;
}

void LibraryTab::showSelected()
{
    const Record* record = selected();
    m_selectedId = record != nullptr ? (*record)["id"].text() : std::string();
    const Record* starter = m_model->list().starter(m_selectedId);
    m_details->display(table(), record, starter);
    const TableLayout layout = layoutOf(table().name);
    for (QAction* action : {m_add, m_duplicate, m_remove})
        action->setVisible(!layout.fixedSet);
    m_plans->setVisible(layout.copiedIntoPlans);
    m_restore->setVisible(m_model->list().lacksStarterRecords());
    for (QAction* action : {m_edit, m_duplicate, m_remove, m_plans})
        action->setEnabled(record != nullptr);
    m_reset->setEnabled(starter != nullptr && *starter != withField(*record, {}, provenCutsField, {}));
}

void LibraryTab::takeChanges(const RecordChanges& changes)
{
    const std::string kept = m_selectedId;
    for (const auto& [name, model] : m_models)
        model->takeChanges(changes, m_shell.workspace().library());
    fillGroups();
    filter(kept);
    // What an undo brings back must be seen, wherever it is.
    if (isVisible() && changes.size() == 1 && changes.front().after)
        showRecord(changes.front().table, changes.front().id());
}

TabSpec libraryTab()
{
    return {.id = "library", .title = msg("Library"), .make = [](Shell& shell, const TabSpec&) {
                auto* tab = new LibraryTab(shell);
                addExchange(*tab);
                return tab;
            }};
}

} // namespace swarf
