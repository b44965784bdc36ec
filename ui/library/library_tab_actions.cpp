#include "common/record_editor.h"
#include "common/shell.h"
#include "library/library_tab.h"
#include "library/plans_using_dialog.h"
#include "library/record_table_model.h"
#include "model/workspace.h"
#include "planning/proven_cuts.h"
#include "store/starter_data.h"

#include <QTableView>

namespace swarf {

void LibraryTab::addRecord()
{
    openEditor({});
}

void LibraryTab::editRecord()
{
    if (const Record* record = selected())
        openEditor(*record);
}

void LibraryTab::openEditor(const Record& record)
{
    RecordEditor(m_shell.workspace(), table().name, record, m_shell.units(), this).exec();
}

void LibraryTab::duplicateRecord()
{
    Record copy = *selected();
    const std::string name = tr("%1 (copy)").arg(QString::fromStdString(copy["name"].text())).toStdString();
    copy.set("name", name);
    copy.set("id", m_shell.workspace().freshId(table().name, name));
    // A shared alias would make the name ambiguous, and nothing has been proven with the copy.
    copy.erase("aliases");
    copy.erase(provenCutsField);
    m_shell.workspace().changeRecords(tr("Duplicate"), {{table().name, std::nullopt, copy}});
}

void LibraryTab::removeRecords()
{
    RecordChanges changes;
    int nextRow = m_model->rowCount();
    for (const QItemSelectionRange& range : m_list->selectionModel()->selection()) {
        nextRow = std::min(nextRow, range.top());
        for (int row = range.top(); row <= range.bottom(); ++row)
            changes.push_back({table().name, m_model->entryAt(row)->record, std::nullopt});
    }
    if (changes.empty())
        return;
    m_shell.workspace().changeRecords(tr("Remove from the library"), changes);
    m_list->selectRow(std::min(nextRow, m_model->rowCount() - 1));
    m_shell.notify(
        tr("Removed from the library: %1. Plans keep their own copies, and Undo brings it back.").arg(changes.size()));
}

void LibraryTab::resetRecord()
{
    Record starter = *m_model->list().starter(m_selectedId);
    if (const Value& proven = (*selected())[provenCutsField]; !proven.isNull())
        starter.set(provenCutsField, proven);
    m_shell.workspace().changeRecords(tr("Reset to starter"), {{table().name, *selected(), starter}});
}

void LibraryTab::restoreStarterRecords()
{
    RecordChanges changes;
    for (const Record& record : table().records(starterLibrary())) {
        if (!findRecord(m_shell.workspace().library(), table().name, record["id"].text()))
            changes.push_back({table().name, std::nullopt, record});
    }
    m_shell.workspace().changeRecords(tr("Bring back starter records"), changes);
}

void LibraryTab::showPlans()
{
    PlansUsingDialog(m_shell, table().name, *selected(), this).exec();
}

} // namespace swarf
