#include "base/refusal.h"
#include "base/strings.h"
#include "model/workspace.h"

#include <QUndoStack>

namespace swarf {

/// Pushed once its changes are written, so that a refusal never passes through the stack.
class Workspace::LibraryEdit final : public QUndoCommand {
public:
    LibraryEdit(Workspace& workspace, const QString& text, RecordChanges changes)
        : QUndoCommand(text), m_workspace(workspace), m_changes(std::move(changes))
    {
    }

    void undo() override { write(reversed(m_changes)); }

    void redo() override
    {
        if (std::exchange(m_pushed, true))
            write(m_changes);
    }

private:
    void write(const RecordChanges& changes)
    {
        try {
            m_workspace.writeRecords(changes);
        } catch (const Refusal& fault) {
            setObsolete(true);
            emit m_workspace.libraryUndoFailed(fault.message());
        }
    }

    Workspace& m_workspace;
    RecordChanges m_changes;
    bool m_pushed = false;
};

const Library& Workspace::library()
{
    if (m_library)
        return *m_library;
    // The edition first: a change between the two then costs a reload, and is not missed.
    m_libraryEdition = m_store.libraryEdition();
    return m_library.emplace(m_store.library());
}

void Workspace::changeRecords(const QString& text, RecordChanges changes)
{
    for (RecordChange& change : changes) {
        if (change.after)
            change.after = checkedRecord(change.table, *change.after);
    }
    std::erase_if(changes, [](const RecordChange& change) { return change.before == change.after; });
    if (changes.empty())
        return;
    writeRecords(changes);
    m_libraryUndo->push(new LibraryEdit(*this, text, std::move(changes)));
}

void Workspace::saveRecord(std::string_view table, const Record& record)
{
    changeRecords(tr("Save “%1”").arg(QString::fromStdString(record["name"].text())),
                  {{std::string(table), findRecord(library(), table, record["id"].text()), record}});
}

void Workspace::removeRecord(std::string_view table, const std::string& id)
{
    if (const std::optional<Record> record = findRecord(library(), table, id))
        changeRecords(tr("Remove “%1”").arg(QString::fromStdString((*record)["name"].text())),
                      {{std::string(table), record, std::nullopt}});
}

void Workspace::writeRecords(const RecordChanges& changes)
{
    bool upToDate = false;
    qint64 edition = 0;
    try {
        m_store.transaction([&] {
            upToDate = m_library && m_store.libraryEdition() == m_libraryEdition;
            m_store.changeRecords(changes);
            edition = m_store.libraryEdition();
        });
    } catch (const Refusal& fault) {
        if (fault.input() == "conflict")
            reloadLibrary();
        throw;
    }
    if (!upToDate) {
        reloadLibrary();
        return;
    }
    m_libraryEdition = edition;
    applyChanges(*m_library, changes);
    emit recordsChanged(changes);
    emit libraryChanged();
}

void Workspace::reloadLibrary()
{
    const qint64 edition = m_store.libraryEdition();
    m_library = m_store.library();
    m_libraryEdition = edition;
    emit recordsChanged({});
    emit libraryChanged();
}

void Workspace::takeOutsideChanges()
{
    if (m_library && m_store.libraryEdition() != m_libraryEdition)
        reloadLibrary();
}

std::string Workspace::freshId(std::string_view table, const std::string& name)
{
    // The prefix keeps it clear of starter records that a later version may bring.
    const std::string stem = "my-" + replaced(lowerCase(trimmed(name)), " ", "-");
    std::string id = stem;
    for (int copy = 2; m_store.hasRecord(libraryTable(table), id); ++copy)
        id = stem + "-" + std::to_string(copy);
    return id;
}

} // namespace swarf
