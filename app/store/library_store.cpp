#include "store/cells.h"
#include "store/starter_data.h"
#include "store/store.h"

namespace swarf {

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
    Library check;
    table.append(check, record);
    const Record plain = table.records(check).front();
    if (plain["id"].text().empty())
        refuse("id", msg("A record of the library needs an id."));
    m_database->execute("INSERT INTO library (kind, id, body) VALUES (?, ?, ?) ON CONFLICT (kind, id) DO UPDATE SET "
                        "body = excluded.body",
                        {textCell(table.name), textCell(plain["id"].text()), jsonCell(plain)});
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
