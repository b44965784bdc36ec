#include "library/record_changes.h"

#include "base/refusal.h"
#include "catalog/records.h"
#include "library/library.h"

#include <algorithm>
#include <unordered_map>

namespace swarf {
namespace {

/// Calls `visit(name, records)` for each table.
template <class AnyLibrary, class Visit>
void eachTable(AnyLibrary& library, Visit visit)
{
    visit("materials", library.materials);
    visit("cutting_data", library.cuttingData);
    visit("tools", library.tools);
    visit("machines", library.machines);
    visit("dividing_heads", library.dividingHeads);
    visit("tool_lives", library.measuredLives);
    visit("time_standards", library.timeStandards);
}

template <class T>
void applyToTable(std::string_view table, std::vector<T>& records, const RecordChanges& changes)
{
    if (std::ranges::count(changes, table, &RecordChange::table) == 0)
        return;
    std::unordered_map<std::string, std::size_t> places;
    for (std::size_t place = 0; place < records.size(); ++place)
        places.emplace(records[place].id, place);
    for (const RecordChange& change : changes) {
        if (change.table != table)
            continue;
        const auto [found, isNew] = places.emplace(change.id(), records.size());
        if (isNew)
            records.emplace_back();
        records[found->second] = change.after ? fromRecord<T>(*change.after) : T();
    }
    std::erase_if(records, [](const T& record) { return record.id.empty(); });
}

} // namespace

const std::string& RecordChange::id() const
{
    return (after ? *after : before.value())["id"].text();
}

Record checkedRecord(std::string_view table, const Record& record)
{
    const LibraryTable& kind = libraryTable(table);
    Library single;
    kind.append(single, record);
    Record checked = std::move(kind.records(single).front());
    if (checked["id"].text().empty())
        refuse("id", msg("A record of the library needs an id."));
    return checked;
}

std::optional<Record> findRecord(const Library& library, std::string_view table, std::string_view id)
{
    std::optional<Record> found;
    eachTable(library, [&](std::string_view name, const auto& records) {
        if (const auto* record = name == table ? findById(records, id) : nullptr)
            found = toRecord(*record);
    });
    return found;
}

RecordChanges reversed(RecordChanges changes)
{
    std::ranges::reverse(changes);
    for (RecordChange& change : changes)
        std::swap(change.before, change.after);
    return changes;
}

void applyChanges(Library& library, const RecordChanges& changes)
{
    eachTable(library, [&](std::string_view name, auto& records) { applyToTable(name, records, changes); });
}

} // namespace swarf
