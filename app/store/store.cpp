#include "store/store.h"

#include "exchange/json.h"
#include "store/cells.h"
#include "store/schema.h"

#include <QStandardPaths>

namespace swarf {

QString textCell(const std::string& text)
{
    return text.empty() ? QStringLiteral("") : QString::fromStdString(text);
}

QString jsonCell(const Value& value)
{
    return textCell(writeJson(value, JsonLayout::Compact));
}

Record recordIn(const QVariant& cell, const Database& database)
{
    try {
        return parseJson(cell.toString().toStdString(), "db").record();
    } catch (const Refusal& fault) {
        database.refuseAsDamaged(fault.message());
    }
}

QString databasePath(const QString& given)
{
    if (!given.isEmpty())
        return given;
    if (!qEnvironmentVariableIsEmpty("SWARF_DB"))
        return qEnvironmentVariable("SWARF_DB");
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + QLatin1String("/swarf/swarf.db");
}

Store::Store(const QString& path) : m_database(std::make_unique<Database>(path, schemaMigrations()))
{
    updateStarterData();
}

Store::~Store() = default;

const QString& Store::path() const
{
    return m_database->path();
}

void Store::transaction(const std::function<void()>& work)
{
    m_database->transaction(work);
}

void Store::reopen(const QString& path)
{
    m_database = std::make_unique<Database>(path, schemaMigrations());
    updateStarterData();
}

void Store::saveDocument(const QString& kind, const QString& name, const Record& body)
{
    if (name.trimmed().isEmpty())
        refuse("name", msg("Give it a name to save it under."));
    m_database->execute("INSERT OR REPLACE INTO documents (kind, name, body) VALUES (?, ?, ?)",
                        {kind, name, jsonCell(body)});
}

std::optional<Record> Store::document(const QString& kind, const QString& name) const
{
    const QVariant body = m_database->cell("SELECT body FROM documents WHERE kind = ? AND name = ?", {kind, name});
    return body.isNull() ? std::nullopt : std::optional(recordIn(body, *m_database));
}

QStringList Store::documentNames(const QString& kind) const
{
    QStringList names;
    for (const Database::Row& row :
         m_database->rows("SELECT name FROM documents WHERE kind = ? ORDER BY name COLLATE NOCASE", {kind}))
        names.append(row[0].toString());
    return names;
}

void Store::removeDocument(const QString& kind, const QString& name)
{
    m_database->execute("DELETE FROM documents WHERE kind = ? AND name = ?", {kind, name});
}

QString Store::setting(const QString& name) const
{
    return m_database->cell("SELECT value FROM settings WHERE name = ?", {name}).toString();
}

void Store::setSetting(const QString& name, const QString& value)
{
    m_database->execute("INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)",
                        {name, textCell(value.toStdString())});
}

} // namespace swarf
