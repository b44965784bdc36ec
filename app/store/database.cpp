#include "store/database.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <map>

namespace swarf {
namespace {

/// Checking every page of a larger file would slow each start; damage there is reported where it is met.
constexpr qint64 largestCheckedBytes = qint64{32} * 1024 * 1024;

// SQLite's primary result codes.
enum SqliteCode : std::uint8_t {
    Busy = 5,
    Locked = 6,
    ReadOnly = 8,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

/// SQLite takes a file shorter than its header for an empty database, and would write over it.
void checkHeader(const QString& path)
{
    if (QFileInfo(path).isDir())
        refuse("db", msg("“%1” is a folder, not a database.", path.toStdString()));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.size() == 0)
        return;
    constexpr qsizetype headerBytes = 100;
    const QByteArray header = file.read(headerBytes);
    if (header.size() < headerBytes || !header.startsWith("SQLite format 3"))
        refuse("db",
               msg("“%1” is not a Swarf database, or its start is damaged. It was left as it is.", path.toStdString()));
}

} // namespace

struct Database::Connection {
    QString name = QStringLiteral("swarf-%1").arg(reinterpret_cast<quintptr>(this));
    QSqlDatabase sql = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), name);
    std::map<std::string, QSqlQuery, std::less<>> prepared;

    ~Connection()
    {
        prepared.clear();
        sql = QSqlDatabase();
        QSqlDatabase::removeDatabase(name);
    }

    /// The caller must finish the query, which holds a lock until then.
    QSqlQuery& run(const Database& owner, const char* statement, const Row& values)
    {
        auto known = prepared.find(std::string_view(statement));
        if (known == prepared.end()) {
            QSqlQuery fresh(sql);
            fresh.setForwardOnly(true);
            if (!fresh.prepare(QString::fromUtf8(statement)))
                owner.fail(fresh.lastError());
            known = prepared.emplace(statement, std::move(fresh)).first;
        }
        QSqlQuery& query = known->second;
        for (int place = 0; place < values.size(); ++place)
            query.bindValue(place, values[place]);
        if (!query.exec()) {
            const QSqlError error = query.lastError();
            prepared.erase(known);
            owner.fail(error);
        }
        return query;
    }
};

Database::Database(const QString& path, const std::vector<Migration>& migrations)
    : m_path(QFileInfo(path).absoluteFilePath()), m_connection(std::make_unique<Connection>())
{
    checkHeader(m_path);
    QDir().mkpath(QFileInfo(m_path).path());
    m_connection->sql.setDatabaseName(m_path);
    m_connection->sql.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=5000"));
    if (!m_connection->sql.open())
        fail(m_connection->sql.lastError());
    checkOwnership(migrations.size());
    execute("PRAGMA foreign_keys = ON");
    if (static_cast<std::size_t>(version()) < migrations.size())
        migrate(migrations);
}

Database::~Database() = default;

int Database::version() const
{
    return cell("PRAGMA user_version").toInt();
}

std::vector<Database::Row> Database::rows(const char* sql, const Row& values) const
{
    QSqlQuery& query = m_connection->run(*this, sql, values);
    const auto finish = qScopeGuard([&query] { query.finish(); });
    const int columns = query.record().count();
    std::vector<Row> all;
    while (query.next()) {
        Row& row = all.emplace_back();
        row.reserve(columns);
        for (int column = 0; column < columns; ++column)
            row.append(query.value(column));
    }
    if (query.lastError().isValid())
        fail(query.lastError());
    return all;
}

QVariant Database::cell(const char* sql, const Row& values) const
{
    const std::vector<Row> all = rows(sql, values);
    return all.empty() ? QVariant() : all.front().value(0);
}

int Database::execute(const char* sql, const Row& values)
{
    QSqlQuery& query = m_connection->run(*this, sql, values);
    const int changed = query.numRowsAffected();
    query.finish();
    return changed;
}

void Database::transaction(const std::function<void()>& work)
{
    if (m_inTransaction) {
        work();
        return;
    }
    execute("BEGIN IMMEDIATE");
    m_inTransaction = true;
    const auto leave = qScopeGuard([this] { m_inTransaction = false; });
    auto undo = qScopeGuard([this] { m_connection->sql.rollback(); });
    work();
    execute("COMMIT");
    undo.dismiss();
}

void Database::setPatience(int milliseconds)
{
    execute(("PRAGMA busy_timeout = " + std::to_string(milliseconds)).c_str());
}

void Database::close()
{
    m_connection->prepared.clear();
    m_connection->sql.close();
}

void Database::refuseAsDamaged(const Text& detail) const
{
    refuse("db", msg("The database “%1” is damaged (%2). It was left as it is: restore a backup, or name another file.",
                     m_path.toStdString(), detail));
}

void Database::checkOwnership(std::size_t newestVersion) const
{
    // One statement, so that another Swarf that is just creating the file cannot come between its parts.
    const Row marks = rows("SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) FROM "
                           "pragma_application_id, pragma_user_version")
                          .at(0);
    const int found = marks[1].toInt();
    const bool blank = marks[0].toInt() == 0 && found == 0 && marks[2].toInt() == 0;
    if (!blank && marks[0].toInt() != databaseApplicationId)
        refuse("db", msg("“%1” is another program’s database. It was left as it is.", m_path.toStdString()));
    if (found > static_cast<int>(newestVersion))
        refuse("db", msg("“%1” was saved by a newer Swarf, in format %2; this one reads up to format %3. It was left "
                         "as it is: update Swarf to open it.",
                         m_path.toStdString(), found, newestVersion));
    if (!blank && found < 1)
        refuseAsDamaged(msg("it has no version"));
    if (QFileInfo(m_path).size() > largestCheckedBytes)
        return;
    if (const QString verdict = cell("PRAGMA quick_check(1)").toString(); verdict != u"ok")
        refuseAsDamaged(Text::verbatim(verdict.simplified().toStdString()));
}

void Database::migrate(const std::vector<Migration>& migrations)
{
    if (const int found = version(); found > 0)
        backUp(found);
    transaction([&] {
        for (auto done = static_cast<std::size_t>(version()); done < migrations.size(); ++done) {
            for (const char* statement : migrations[done])
                execute(statement);
        }
        // A pragma takes no bound values.
        execute(("PRAGMA application_id = " + std::to_string(databaseApplicationId)).c_str());
        execute(("PRAGMA user_version = " + std::to_string(migrations.size())).c_str());
    });
}

void Database::backUp(int ofVersion)
{
    QString name = QStringLiteral("%1.v%2.bak").arg(m_path, QString::number(ofVersion));
    for (int copy = 2; QFileInfo::exists(name); ++copy)
        name = QStringLiteral("%1.v%2-%3.bak").arg(m_path, QString::number(ofVersion), QString::number(copy));
    execute("VACUUM INTO ?", {name});
}

void Database::fail(const QSqlError& error) const
{
    const std::string name = m_path.toStdString();
    const Text detail =
        Text::verbatim((error.databaseText().isEmpty() ? error.text() : error.databaseText()).toStdString());
    switch (error.nativeErrorCode().toInt() & 0xff) {
    case Busy:
    case Locked:
        refuse("db", msg("The database “%1” is locked by another program. Close that, and try again.", name));
    case ReadOnly:
        refuse("db", msg("The database “%1” is read-only, so nothing can be saved in it.", name));
    case Full:
        refuse("db", msg("The disk that holds “%1” is full.", name));
    case CannotOpen:
        refuse("db", msg("The database “%1” cannot be opened or created. Check the folder and its permissions.", name));
    case Corrupt:
    case NotADatabase:
        refuseAsDamaged(detail);
    default:
        refuse("db", msg("The database “%1” cannot be used: %2.", name, detail));
    }
}

} // namespace swarf
