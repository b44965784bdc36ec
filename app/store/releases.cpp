#include "store/releases.h"

#include "base/strings.h"
#include "planning/plan_record.h"
#include "store/cells.h"

#include <algorithm>

namespace swarf {
namespace {

QVariant releaseCell(const Store& store, const char* sql, qint64 release)
{
    QVariant cell = store.database().cell(sql, {release});
    if (cell.isNull())
        refuse("release", msg("The database has no such release."));
    return cell;
}

/// Counts up the signs up to `highest` that end `revision`, as an odometer does. `carried` is put in front on overflow.
std::string countedUp(std::string revision, std::string_view alphabet, char highest, char carried)
{
    std::size_t place = revision.size();
    const auto belongs = [&](char sign) { return sign >= alphabet.front() && sign <= highest; };
    for (; place > 0 && belongs(revision[place - 1]); --place) {
        const auto next = std::ranges::upper_bound(alphabet, revision[place - 1]);
        revision[place - 1] = next != alphabet.end() ? *next : alphabet.front();
        if (next != alphabet.end())
            return revision;
    }
    return revision.insert(place, 1, carried);
}

} // namespace

Release addRelease(Store& store, qint64 planId, const Plan& plan, const QByteArray& card)
{
    Release release{0, textCell(trimmed(plan.part.number)), textCell(trimmed(plan.part.revision)),
                    textCell(trimmed(plan.approver)), textCell(plan.date)};
    if (release.number.isEmpty())
        refuse("number", msg("Give the part a number before you release its plan."));
    if (release.revision.isEmpty())
        refuse("revision", msg("Name the revision, such as A."));
    if (release.approver.isEmpty())
        refuse("approver", msg("Name who approves this revision."));
    Database& database = store.database();
    store.transaction([&] {
        if (!database
                 .cell("SELECT 1 FROM releases WHERE number = ? AND revision = ? COLLATE NOCASE",
                       {release.number, release.revision})
                 .isNull())
            refuse("revision", msg("Revision %1 of %2 has been released already. Name the next one.",
                                   plan.part.revision, plan.part.number));
        database.execute(
            "INSERT INTO releases (plan, number, revision, approver, date, body, card) VALUES (?, ?, ?, ?, ?, ?, ?)",
            {planId, release.number, release.revision, release.approver, release.date, jsonCell(recordOf(plan)), card});
        release.id = database.cell("SELECT last_insert_rowid()").toLongLong();
    });
    return release;
}

std::vector<Release> releasesOf(const Store& store, qint64 planId, const std::string& number)
{
    std::vector<Release> releases;
    for (const Database::Row& row : store.database().rows(
             "SELECT id, number, revision, approver, date FROM releases WHERE plan = ? OR number = ? ORDER BY id DESC",
             {planId, textCell(trimmed(number))}))
        releases.push_back(
            {row[0].toLongLong(), row[1].toString(), row[2].toString(), row[3].toString(), row[4].toString()});
    return releases;
}

Plan releasedPlan(const Store& store, qint64 release)
{
    const Library none;
    const QVariant body = releaseCell(store, "SELECT body FROM releases WHERE id = ?", release);
    return planFrom(recordIn(body, store.database()), [&none]() -> const Library& { return none; });
}

QByteArray releasedCard(const Store& store, qint64 release)
{
    return releaseCell(store, "SELECT card FROM releases WHERE id = ?", release).toByteArray();
}

std::string nextRevision(std::string revision)
{
    const char last = revision.empty() ? 'A' : revision.back();
    if (last >= 'A' && last <= 'Z')
        return countedUp(std::move(revision), "ABCDEFGHJKLMNPRTUVWY", 'Z', 'A');
    if (last >= 'a' && last <= 'z')
        return countedUp(std::move(revision), "abcdefghjklmnprtuvwy", 'z', 'a');
    return countedUp(std::move(revision), "0123456789", '9', '1');
}

} // namespace swarf
