#pragma once

#include "library/record_changes.h"
#include "planning/plan.h"

#include <QDateTime>
#include <QStringList>

#include <functional>
#include <memory>

namespace swarf {

class Database;

/// A plan in the database, as of one save.
struct PlanKey {
    qint64 id = 0;
    qint64 edition = 0;
};

struct PlanEntry {
    qint64 id = 0;
    QString number;
    QString name;
    QString revision;
    QString material;
    QDateTime saved;
};

struct StoredPlan {
    PlanKey key;
    Plan plan;
};

enum class PlanShelf : std::uint8_t { Current, Deleted };

/// `given` if it is not empty, else $SWARF_DB, else swarf.db in the user's data folder.
[[nodiscard]] QString databasePath(const QString& given = {});

/// The library, the plans and saved work, in one database. Anything here may throw `Refusal`.
class Store {
public:
    /// Creates and fills the file on first use.
    explicit Store(const QString& path);
    ~Store();

    [[nodiscard]] const QString& path() const;
    void transaction(const std::function<void()>& work);
    /// For the other files of this folder.
    [[nodiscard]] Database& database() const { return *m_database; }
    /// Goes on with the file at `path`; with the present one if that is refused.
    void reopen(const QString& path);

    [[nodiscard]] Library library() const;
    [[nodiscard]] std::vector<Record> records(const LibraryTable& table) const;
    /// Adds the record, or replaces the one of its id. Refuses a faulty one under the field's name.
    void saveRecord(const LibraryTable& table, const Record& record);
    void removeRecord(const LibraryTable& table, const std::string& id);
    /// All or none. Each `after` must come from `checkedRecord`. Refuses under "conflict" if a record is no longer as
    /// its `before` says, so that nobody writes over what they have not seen.
    void changeRecords(const RecordChanges& changes);
    [[nodiscard]] bool hasRecord(const LibraryTable& table, const std::string& id) const;
    /// Rises with every change to the library, whoever makes it.
    [[nodiscard]] qint64 libraryEdition() const;
    /// Brings the table up to these starter records, except where the user has changed or removed one.
    void updateStarterRecords(const LibraryTable& table, const List& starter);

    /// Those whose number, name, revision or material hold every word of `search`, the last saved first.
    [[nodiscard]] std::vector<PlanEntry> plans(const QString& search = {}, PlanShelf shelf = PlanShelf::Current,
                                               int most = -1) const;
    /// Those with a copy of this record of the library, the last saved first.
    [[nodiscard]] std::vector<PlanEntry> plansUsing(std::string_view table, const std::string& id) const;
    /// Empty if there is no such plan, or it has been deleted.
    [[nodiscard]] std::optional<StoredPlan> plan(qint64 id) const;
    PlanKey addPlan(const Plan& plan);
    /// Empty, and nothing is written, if someone else has saved or deleted the plan since `key`.
    [[nodiscard]] std::optional<PlanKey> savePlan(PlanKey key, const Plan& plan);
    /// A deleted plan is only set aside, and can be restored.
    void movePlan(qint64 id, PlanShelf shelf);

    /// Saved work other than plans, by name: a tool design, a lesson, a fixture study.
    void saveDocument(const QString& kind, const QString& name, const Record& body);
    [[nodiscard]] std::optional<Record> document(const QString& kind, const QString& name) const;
    [[nodiscard]] QStringList documentNames(const QString& kind) const;
    void removeDocument(const QString& kind, const QString& name);

    /// Empty if it was never set.
    [[nodiscard]] QString setting(const QString& name) const;
    void setSetting(const QString& name, const QString& value);

private:
    void updateStarterData();

    std::unique_ptr<Database> m_database;
};

} // namespace swarf
