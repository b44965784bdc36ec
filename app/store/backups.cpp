#include "store/backups.h"

#include "store/database.h"
#include "store/schema.h"

#include <QCoreApplication>
#include <QDir>
#include <QScopeGuard>
#include <sqlite3.h>

#include <set>

namespace swarf {
namespace {

const QString stampFormat = QStringLiteral("yyyy-MM-dd_HH-mm-ss-zzz");

/// Qt's driver does not offer SQLite's backup interface.
class SqliteFile {
public:
    SqliteFile(const QString& path, int flags) : m_path(path.toStdString())
    {
        sqlite3* opened = nullptr;
        const int code = sqlite3_open_v2(m_path.c_str(), &opened, flags, nullptr);
        m_handle.reset(opened);
        require(code);
        constexpr int patienceMilliseconds = 5000;
        sqlite3_busy_timeout(opened, patienceMilliseconds);
    }

    /// The first cell of the answer, or for a damaged file SQLite's words for that.
    [[nodiscard]] QString ask(const char* sql) const
    {
        sqlite3_stmt* statement = nullptr;
        const auto finish = qScopeGuard([&statement] { sqlite3_finalize(statement); });
        int code = sqlite3_prepare_v2(m_handle.get(), sql, -1, &statement, nullptr);
        if (code == SQLITE_OK)
            code = sqlite3_step(statement);
        if (code == SQLITE_ROW)
            return QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(statement, 0)));
        if (code != SQLITE_CORRUPT && code != SQLITE_NOTADB)
            require(code);
        return QString::fromUtf8(sqlite3_errstr(code));
    }

    /// One transaction: other windows see the old contents or the new.
    void fillFrom(const SqliteFile& source)
    {
        sqlite3_backup* backup = sqlite3_backup_init(m_handle.get(), "main", source.m_handle.get(), "main");
        if (backup == nullptr)
            require(sqlite3_errcode(m_handle.get()));
        const int code = sqlite3_backup_step(backup, -1);
        sqlite3_backup_finish(backup);
        if (code != SQLITE_DONE)
            refuse("db", msg("“%1” cannot be copied to “%2”: %3.", source.m_path, m_path, sqlite3_errstr(code)));
    }

private:
    void require(int code) const
    {
        if (code != SQLITE_OK)
            refuse("db", msg("The database “%1” cannot be used: %2.", m_path, sqlite3_errstr(code)));
    }

    std::string m_path;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle{nullptr, sqlite3_close};
};

Backup addBackup(const QString& database, QDateTime now)
{
    const QDir folder(backupFolder(database));
    folder.mkpath(QStringLiteral("."));
    const auto pathAt = [&](const QDateTime& time) {
        return folder.filePath(time.toUTC().toString(stampFormat) + "Z.db");
    };
    while (QFileInfo::exists(pathAt(now)))
        now = now.addMSecs(1);
    copyDatabase(database, pathAt(now));
    return {pathAt(now), now, QFileInfo(pathAt(now)).size()};
}

void thinOut(const std::vector<Backup>& backups, const Backup& fresh)
{
    constexpr std::size_t newestKept = 5;
    constexpr std::size_t daysKept = 7;
    constexpr std::size_t monthsKept = 12;
    std::set<QDate> days;
    std::set<QDate> months;
    for (std::size_t index = 0; index < backups.size(); ++index) {
        const QDate day = backups[index].made.date();
        const bool daily = days.size() < daysKept && days.insert(day).second;
        const bool monthly = months.size() < monthsKept && months.emplace(day.year(), day.month(), 1).second;
        // The fresh one is not the newest if the clock has been put back.
        if (index >= newestKept && !daily && !monthly && backups[index].path != fresh.path)
            QFile::remove(backups[index].path);
    }
}

void checkRestorable(const QString& backup)
{
    if (const QString damage = damageIn(backup); !damage.isEmpty())
        refuse("db",
               msg("The backup “%1” is damaged (%2). Choose another.", backup.toStdString(), damage.toStdString()));
    const SqliteFile file(backup, SQLITE_OPEN_READONLY);
    if (file.ask("PRAGMA application_id").toInt() != databaseApplicationId)
        refuse("db", msg("“%1” is not a Swarf database.", backup.toStdString()));
    if (file.ask("PRAGMA user_version").toULongLong() > schemaMigrations().size())
        refuse("db", msg("“%1” was saved by a newer Swarf. Update Swarf to restore it.", backup.toStdString()));
}

void move(const QString& from, const QString& to)
{
    if (!QFile::rename(from, to))
        refuse("db", msg("“%1” cannot be renamed to “%2”. Check the folder and its permissions.", from.toStdString(),
                         to.toStdString()));
}

} // namespace

QString backupFolder(const QString& database)
{
    return QFileInfo(database).absoluteFilePath() + ".backups";
}

std::vector<Backup> backupsOf(const QString& database)
{
    std::vector<Backup> backups;
    for (const QFileInfo& file :
         QDir(backupFolder(database)).entryInfoList({"*Z.db"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QString stamp = file.baseName().chopped(1);
        const QDateTime made(QDate::fromString(stamp.section(u'_', 0, 0), Qt::ISODate),
                             QTime::fromString(stamp.section(u'_', 1), stampFormat.section(u'_', 1)), Qt::UTC);
        if (made.isValid())
            backups.push_back({file.filePath(), made, file.size()});
    }
    return backups;
}

std::optional<Backup> lastGoodBackup(const QString& database)
{
    for (const Backup& backup : backupsOf(database)) {
        if (damageIn(backup.path).isEmpty())
            return backup;
    }
    return std::nullopt;
}

QString damageIn(const QString& database)
{
    if (QFileInfo(database).size() == 0)
        return QCoreApplication::translate("backups", "the file is missing or empty");
    // Writable where it may be, so that the journal of a killed writer is rolled back first.
    const QString verdict = SqliteFile(database, SQLITE_OPEN_READWRITE).ask("PRAGMA integrity_check(1)");
    return verdict == u"ok" ? QString() : verdict.simplified();
}

bool backupIsDue(const QString& database, const QDateTime& now)
{
    constexpr qint64 intervalSeconds = 3600;
    for (const Backup& backup : backupsOf(database)) {
        if (backup.made <= now)
            return backup.made.secsTo(now) >= intervalSeconds && QFileInfo(database).lastModified() >= backup.made;
    }
    return true;
}

Backup backUp(const QString& database, const QDateTime& now)
{
    Backup fresh = addBackup(database, now);
    thinOut(backupsOf(database), fresh);
    return fresh;
}

void copyDatabase(const QString& database, const QString& copy)
{
    if (QFileInfo::exists(copy))
        refuse("db", msg("“%1” exists already, and a database never replaces a file. Choose a new name.",
                         copy.toStdString()));
    const QString partial = QStringLiteral("%1.%2.part").arg(copy, QString::number(QCoreApplication::applicationPid()));
    const auto tidy = qScopeGuard([&partial] { QFile::remove(partial); });
    SqliteFile(partial, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE)
        .fillFrom(SqliteFile(database, SQLITE_OPEN_READWRITE));
    if (const QString damage = damageIn(partial); !damage.isEmpty())
        refuse("db", msg("The database “%1” is damaged (%2), so no copy was made.", database.toStdString(),
                         damage.toStdString()));
    move(partial, copy);
}

QString restoreBackup(const QString& database, const QString& backup, const std::function<void()>& letGo)
{
    checkRestorable(backup);
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (damageIn(database).isEmpty()) {
        const Backup former = addBackup(database, now);
        SqliteFile(database, SQLITE_OPEN_READWRITE).fillFrom(SqliteFile(backup, SQLITE_OPEN_READONLY));
        return former.path;
    }
    // The copy comes first, so that a full disk leaves everything where it was.
    const QString restored = database + ".restored-" + now.toString(stampFormat);
    copyDatabase(backup, restored);
    if (letGo)
        letGo();
    const QString kept = database + ".damaged-" + now.toString(stampFormat);
    // A journal left behind would be played into the restored file.
    for (const char* ending : {"-journal", ""}) {
        if (QFileInfo::exists(database + ending))
            move(database + ending, kept + ending);
    }
    move(restored, database);
    return QFileInfo::exists(kept) ? kept : QString();
}

} // namespace swarf
