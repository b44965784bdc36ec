#include "store/cells.h"
#include "store/starter_data.h"
#include "store/store.h"

namespace swarf {
namespace {

void writeRecord(Database& database, const std::string& table, const std::string& id, const QString& body)
{
    database.execute("INSERT INTO library (kind, id, body) VALUES (?, ?, ?) ON CONFLICT (kind, id) DO UPDATE SET "
                     "body = excluded.body",
                     {textCell(table), textCell(id), body});
}

bool holds(const QVariant& cell, const std::string& table, const std::optional<Record>& record,
           const Database& database)
{
    if (cell.isNull() || !record)
        return cell.isNull() && !record;
    const Record stored = recordIn(cell, database);
    return stored == *record || checkedRecord(table, stored) == checkedRecord(table, *record);
}

[[noreturn]] void refuseAsConflict(const RecordChange& change)
{
    const std::string& name = (change.before ? *change.before : change.after.value())["name"].text();
    refuse("conflict", msg("“%1” was changed elsewhere meanwhile. That version is kept, and your change is not saved.",
                           name.empty() ? change.id() : name));
}

} // namespace

std::vector<Record> Store::records(const LibraryTable& table) const
{
    std::vector<Record> all;
    for (const Database::Row& row : m_database->rows(
             "SELECT body FROM library WHERE kind = ? AND body IS NOT NULL ORDER BY rowid", {textCell(table.name)}))
        all.push_back(recordIn(row[0], *m_database));
    return all;
}

Library Store::library() const
{
    Library library;
    for (const LibraryTable& table : libraryTables()) {
        for (const Record& record : records(table)) {
            try {
                table.append(library, record);
            } catch (const Refusal& fault) {
                m_database->refuseAsDamaged(
                    notation("%1, “%2”: %3", table.title, record["id"].text(), fault.message()));
            }
        }
    }
    return library;
}

void Store::saveRecord(const LibraryTable& table, const Record& record)
{
    const Record checked = checkedRecord(table.name, record);
    writeRecord(*m_database, table.name, checked["id"].text(), jsonCell(checked));
}

void Store::changeRecords(const RecordChanges& changes)
{
    transaction([&] {
        for (const RecordChange& change : changes) {
            const std::vector<Database::Row> found =
                m_database->rows("SELECT body, starter FROM library WHERE kind = ? AND id = ?",
                                 {textCell(change.table), textCell(change.id())});
            const Database::Row stored = found.empty() ? Database::Row(2) : found.front();
            if (!holds(stored[0], change.table, change.before, *m_database))
                refuseAsConflict(change);
            if (!change.after) {
                removeRecord(libraryTable(change.table), change.id());
                continue;
            }
            // A record that is back at its starter values follows later starter data again.
            const bool asStarter = holds(stored[1], change.table, change.after, *m_database);
            writeRecord(*m_database, change.table, change.id(),
                        asStarter ? stored[1].toString() : jsonCell(*change.after));
        }
    });
}

bool Store::hasRecord(const LibraryTable& table, const std::string& id) const
{
    return !m_database->cell("SELECT 1 FROM library WHERE kind = ? AND id = ?", {textCell(table.name), textCell(id)})
                .isNull();
}

qint64 Store::libraryEdition() const
{
    return m_database->cell("SELECT edition FROM library_edition").toLongLong();
}

void Store::removeRecord(const LibraryTable& table, const std::string& id)
{
    const Database::Row key{textCell(table.name), textCell(id)};
    transaction([&] {
        m_database->execute("DELETE FROM library WHERE kind = ? AND id = ? AND starter IS NULL", key);
        m_database->execute("UPDATE library SET body = NULL WHERE kind = ? AND id = ?", key);
    });
}

void Store::updateStarterRecords(const LibraryTable& table, const List& starter)
{
    transaction([&] {
        for (const Value& record : starter) {
            const QString body = jsonCell(record);
            m_database->execute(
                "INSERT INTO library (kind, id, body, starter) VALUES (?, ?, ?, ?) ON CONFLICT (kind, id) DO UPDATE "
                "SET starter = excluded.starter, body = CASE WHEN body = starter THEN excluded.body ELSE body END",
                {textCell(table.name), textCell(record["id"].text()), body, body});
        }
    });
}

void Store::updateStarterData()
{
    const QString key = QStringLiteral("starter_digest");
    const QString digest = QString::fromLatin1(starterDigest());
    const QString known = setting(key);
    if (known == digest)
        return;
    try {
        transaction([&] {
            for (const LibraryTable& table : libraryTables())
                updateStarterRecords(table, starterRecords(table));
            setSetting(key, digest);
        });
    } catch (const Refusal&) {
        // A read-only or busy database can still be read with the starter data that it has.
        if (known.isEmpty())
            throw;
    }
}

} // namespace swarf
