#include "base/strings.h"
#include "planning/plan_record.h"
#include "planning/similar_parts.h"
#include "store/cells.h"
#include "store/store.h"

#include <span>

namespace swarf {
namespace {

QString now()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

/// Number, name, revision, material, search text and the time of saving.
Database::Row listCells(const Plan& plan)
{
    const Part& part = plan.part;
    const std::string words = joined(
        {part.number, part.name, part.revision, part.material.fullName(), joined(part.material.aliases, " ")}, " ");
    // SQLite folds the case of A to Z only.
    return {textCell(part.number),          textCell(part.name),
            textCell(part.revision),        textCell(part.material.fullName()),
            textCell(words).toCaseFolded(), now()};
}

void indexPlan(Database& database, qint64 id, const Plan& plan)
{
    database.execute("DELETE FROM plan_copies WHERE plan = ?", {id});
    const auto add = [&](const char* table, const auto& records) {
        for (const auto& record : records)
            database.execute("INSERT OR IGNORE INTO plan_copies (plan, kind, record) VALUES (?, ?, ?)",
                             {id, textCell(table), textCell(record.id)});
    };
    add("materials", std::span(&plan.part.material, 1));
    add("machines", plan.machines);
    add("tools", plan.tools);
    add("cutting_data", plan.cuttingData);

    const PartProfile profile = profileOf(plan.part);
    database.execute("INSERT OR REPLACE INTO plan_profiles (plan, cutting_group, form, across, length, features) "
                     "VALUES (?, ?, ?, ?, ?, ?)",
                     {id, textCell(profile.cuttingGroup), textCell(profile.form), profile.across.value(),
                      profile.length.value(), textCell(joined(profile.features, " "))});
}

std::vector<PlanEntry> entriesIn(const std::vector<Database::Row>& rows)
{
    std::vector<PlanEntry> entries;
    entries.reserve(rows.size());
    for (const Database::Row& row : rows)
        entries.push_back({row[0].toLongLong(), row[1].toString(), row[2].toString(), row[3].toString(),
                           row[4].toString(), QDateTime::fromString(row[5].toString(), Qt::ISODateWithMs)});
    return entries;
}

} // namespace

std::vector<PlanEntry> Store::plans(const QString& search, PlanShelf shelf, int most) const
{
    constexpr qsizetype mostWords = 20;
    std::string sql =
        "SELECT id, number, name, revision, material, saved_at FROM plans WHERE (deleted_at IS NOT NULL) = ?";
    Database::Row values{shelf == PlanShelf::Deleted ? 1 : 0};
    for (const QString& word : search.toCaseFolded().split(u' ', Qt::SkipEmptyParts).mid(0, mostWords)) {
        sql += " AND instr(search_text, ?) > 0";
        values.append(word);
    }
    sql += " ORDER BY saved_at DESC, id DESC LIMIT ?";
    values.append(most);
    return entriesIn(m_database->rows(sql.c_str(), values));
}

std::vector<PlanEntry> Store::plansUsing(std::string_view table, const std::string& id) const
{
    return entriesIn(m_database->rows(
        "SELECT id, number, name, revision, material, saved_at FROM plan_copies JOIN plans "
        "ON id = plan WHERE kind = ? AND record = ? AND deleted_at IS NULL ORDER BY saved_at DESC, id DESC",
        {textCell(std::string(table)), textCell(id)}));
}

std::optional<StoredPlan> Store::plan(qint64 id) const
{
    const std::vector<Database::Row> found = m_database->rows(
        "SELECT edition, body FROM plans JOIN plan_bodies ON plan = id WHERE id = ? AND deleted_at IS NULL", {id});
    if (found.empty())
        return std::nullopt;
    std::optional<Library> loaded;
    const auto source = [&]() -> const Library& { return loaded ? *loaded : loaded.emplace(library()); };
    return StoredPlan{{id, found.front()[0].toLongLong()}, planFrom(recordIn(found.front()[1], *m_database), source)};
}

PlanKey Store::addPlan(const Plan& plan)
{
    PlanKey key{.edition = 1};
    transaction([&] {
        m_database->execute("INSERT INTO plans (number, name, revision, material, search_text, saved_at, edition) "
                            "VALUES (?, ?, ?, ?, ?, ?, 1)",
                            listCells(plan));
        key.id = m_database->cell("SELECT last_insert_rowid()").toLongLong();
        m_database->execute("INSERT INTO plan_bodies (plan, body) VALUES (?, ?)", {key.id, jsonCell(recordOf(plan))});
        indexPlan(*m_database, key.id, plan);
    });
    return key;
}

std::optional<PlanKey> Store::savePlan(PlanKey key, const Plan& plan)
{
    std::optional<PlanKey> saved;
    const QString body = jsonCell(recordOf(plan));
    transaction([&] {
        const int changed = m_database->execute(
            "UPDATE plans SET number = ?, name = ?, revision = ?, material = ?, search_text = ?, saved_at = ?, edition "
            "= edition + 1 WHERE id = ? AND edition = ? AND deleted_at IS NULL",
            listCells(plan) << key.id << key.edition);
        if (changed == 0)
            return;
        m_database->execute("UPDATE plan_bodies SET body = ? WHERE plan = ?", {body, key.id});
        indexPlan(*m_database, key.id, plan);
        saved = {key.id, key.edition + 1};
    });
    return saved;
}

void Store::movePlan(qint64 id, PlanShelf shelf)
{
    m_database->execute("UPDATE plans SET deleted_at = ? WHERE id = ?",
                        {shelf == PlanShelf::Deleted ? QVariant(now()) : QVariant(), id});
}

} // namespace swarf
