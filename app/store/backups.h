#pragma once

#include <QDateTime>
#include <QString>

#include <functional>
#include <optional>
#include <vector>

// Each of these opens the database by itself, so any thread may call it. A failure is a `Refusal` under "db".

namespace swarf {

struct Backup {
    QString path;
    QDateTime made;
    qint64 bytes = 0;
};

[[nodiscard]] QString backupFolder(const QString& database);

/// The newest first.
[[nodiscard]] std::vector<Backup> backupsOf(const QString& database);

/// The newest that passes the integrity check.
[[nodiscard]] std::optional<Backup> lastGoodBackup(const QString& database);

/// What SQLite's full integrity check finds; empty for a sound file.
[[nodiscard]] QString damageIn(const QString& database);

/// True if there is no backup, or the database has changed since the newest and that is an hour old.
[[nodiscard]] bool backupIsDue(const QString& database, const QDateTime& now = QDateTime::currentDateTimeUtc());

/// Adds a checked backup, then thins the others out: kept are the newest 5, and the last of each of 7 days and of 12
/// months. A damaged database is refused, and displaces none.
Backup backUp(const QString& database, const QDateTime& now = QDateTime::currentDateTimeUtc());

/// A checked, consistent copy, even while others write. It never replaces a file.
void copyDatabase(const QString& database, const QString& copy);

/// Puts `backup` in the place of the database, and returns where the former contents are kept: among the backups, or
/// if they are damaged in a file beside it. `letGo` is called before a damaged file is moved.
QString restoreBackup(const QString& database, const QString& backup, const std::function<void()>& letGo = {});

} // namespace swarf
