#pragma once

#include "base/refusal.h"

#include <QString>
#include <QVariant>

#include <functional>
#include <memory>
#include <vector>

class QSqlError;

namespace swarf {

/// The statements that lead from one version of the schema to the next. The first migration makes version 1.
using Migration = std::vector<const char*>;

/// Who owns a Swarf database, in SQLite's header: "SWRF".
inline constexpr int databaseApplicationId = 0x53575246;

/// One SQLite file. Every failure is a `Refusal` under "db" that says what happened in plain words.
class Database {
public:
    using Row = QVariantList;

    /// Creates the file, or brings it up to the last of `migrations` after copying it to "FILE.v<version>.bak".
    /// A foreign, damaged or newer file is refused and left as it is.
    Database(const QString& path, const std::vector<Migration>& migrations);
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;
    ~Database();

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] int version() const;

    /// `values` stand for the question marks, in order.
    [[nodiscard]] std::vector<Row> rows(const char* sql, const Row& values = {}) const;
    /// The first cell; null if there is no row.
    [[nodiscard]] QVariant cell(const char* sql, const Row& values = {}) const;
    /// Returns how many rows it changed.
    int execute(const char* sql, const Row& values = {});

    /// All of `work` or none of it. It takes the write lock first, so that what it reads stays true. May be nested.
    void transaction(const std::function<void()>& work);

    /// How long to wait for another program's lock; five seconds at first.
    void setPatience(int milliseconds);
    /// Lets go of the file, so that it can be moved. Everything is refused afterwards.
    void close();

    [[noreturn]] void refuseAsDamaged(const Text& detail) const;

private:
    struct Connection;

    void checkOwnership(std::size_t newestVersion) const;
    void migrate(const std::vector<Migration>& migrations);
    void backUp(int ofVersion);
    [[noreturn]] void fail(const QSqlError& error) const;

    QString m_path;
    std::unique_ptr<Connection> m_connection;
    bool m_inTransaction = false;
};

} // namespace swarf
