#include "model/record_list.h"

#include "store/starter_data.h"

#include <QStringList>

#include <algorithm>
#include <numeric>
#include <set>

namespace swarf {
namespace {

/// Stands round each name, so that a search neither runs across two nor takes a part for the whole.
constexpr char nameBreak = '\n';

std::string folded(const QString& text)
{
    std::string key = text.toCaseFolded().toStdString();
    std::erase_if(key,
                  [](char letter) { return letter == ' ' || letter == '-' || letter == '_' || letter == nameBreak; });
    std::ranges::replace(key, ',', '.');
    return key;
}

void addNames(std::string& words, const Value& value)
{
    if (!value.text().empty())
        words += folded(QString::fromStdString(value.text())) + nameBreak;
    for (const Value& item : value.list())
        addNames(words, item);
}

/// Each whole number is padded, so that M8 comes before M10; decimals are not, so that 2.25 comes before 2.5.
std::string naturalKey(const std::string& text)
{
    constexpr std::size_t digitsPadded = 12;
    const std::string lower = QString::fromStdString(text).toCaseFolded().toStdString();
    std::string key;
    for (std::size_t at = 0; at < lower.size();) {
        const std::size_t digits = std::min(lower.find_first_not_of("0123456789", at), lower.size()) - at;
        if (digits > 0 && digits < digitsPadded && (at == 0 || lower[at - 1] != '.'))
            key.append(digitsPadded - digits, '0');
        const std::size_t taken = std::max<std::size_t>(digits, 1);
        key.append(lower, at, taken);
        at += taken;
    }
    return key;
}

} // namespace

RecordList::RecordList(const LibraryTable& table, std::string groupField, const Library& library)
    : m_table(table.name), m_groupField(std::move(groupField))
{
    for (const Record& record : table.records(starterLibrary()))
        m_starter.emplace(record["id"].text(), record);
    for (Record& record : table.records(library))
        m_entries.push_back(entryOf(std::move(record)));
    sort({}, false);
}

RecordList::Entry RecordList::entryOf(Record record) const
{
    Entry entry{.group = record[m_groupField].text(), .words = {nameBreak}};
    for (const Field& field : record) {
        if (field.name != "source")
            addNames(entry.words, field.value);
    }
    if (const Record* original = starter(record["id"].text()))
        entry.state = *original == record ? RecordState::Starter : RecordState::Changed;
    entry.record = std::move(record);
    return entry;
}

void RecordList::apply(const RecordChanges& changes)
{
    std::unordered_map<std::string, const RecordChange*> latest;
    for (const RecordChange& change : changes) {
        if (change.table == m_table)
            latest[change.id()] = &change;
    }
    if (latest.empty())
        return;
    for (Entry& entry : m_entries) {
        if (const auto found = latest.extract(entry.record["id"].text()))
            entry = found.mapped()->after ? entryOf(*found.mapped()->after) : Entry();
    }
    for (const RecordChange& change : changes) {
        if (const auto found = latest.find(change.id());
            change.after && found != latest.end() && found->second == &change)
            m_entries.push_back(entryOf(*change.after));
    }
    std::erase_if(m_entries, [](const Entry& entry) { return entry.record.empty(); });
    sort(std::string(m_sortField), m_descending);
}

void RecordList::sort(const std::string& field, bool descending)
{
    m_sortField = field;
    m_descending = descending;
    m_order.resize(m_entries.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    if (field.empty())
        return;
    std::vector<std::optional<std::pair<double, std::string>>> keys;
    keys.reserve(m_entries.size());
    for (const Entry& entry : m_entries) {
        const Value& whole = entry.record[field];
        const Value& value = whole.list().empty() ? whole : whole.list().front();
        keys.emplace_back();
        if (!value.isNull())
            keys.back().emplace(value.isFlag() ? static_cast<double>(value.flag()) : value.number(),
                                naturalKey(value.text()));
    }
    std::ranges::stable_sort(m_order, [&](std::size_t first, std::size_t second) {
        if (!keys[first] || !keys[second])
            return keys[first] && !keys[second];
        return descending ? *keys[second] < *keys[first] : *keys[first] < *keys[second];
    });
}

std::vector<const RecordList::Entry*> RecordList::matching(const Filter& filter) const
{
    std::vector<std::string> words;
    for (const QString& word : filter.search.split(u' ', Qt::SkipEmptyParts))
        words.push_back(folded(word));
    // People write "AISI 1045", where the alias is the number alone.
    if (words.size() > 1 && std::set<std::string>{"aisi", "sae", "astm", "din"}.contains(words.front()))
        words.erase(words.begin());
    const std::string whole = nameBreak + std::accumulate(words.begin(), words.end(), std::string()) + nameBreak;

    std::vector<const Entry*> exact;
    std::vector<const Entry*> others;
    for (const std::size_t place : m_order) {
        const Entry& entry = m_entries[place];
        const auto holds = [&entry](const std::string& word) { return entry.words.find(word) != std::string::npos; };
        const bool passes = (filter.group.empty() || entry.group == filter.group) &&
                            (!filter.shopOnly || entry.state != RecordState::Starter);
        if (passes && std::ranges::all_of(words, holds))
            (!words.empty() && holds(whole) ? exact : others).push_back(&entry);
    }
    exact.insert(exact.end(), others.begin(), others.end());
    return exact;
}

std::vector<std::string> RecordList::groups() const
{
    std::set<std::string> groups;
    for (const Entry& entry : m_entries)
        groups.insert(entry.group);
    groups.erase("");
    return {groups.begin(), groups.end()};
}

bool RecordList::lacksStarterRecords() const
{
    return m_entries.size() - std::ranges::count(m_entries, RecordState::Own, &Entry::state) < m_starter.size();
}

const Record* RecordList::starter(const std::string& id) const
{
    const auto found = m_starter.find(id);
    return found != m_starter.end() ? &found->second : nullptr;
}

} // namespace swarf
