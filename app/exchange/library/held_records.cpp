#include "exchange/library/held_records.h"

#include "exchange/library/found_records.h"

namespace swarf {
namespace {

/// Numbers are compared to 12 digits, since a spreadsheet does not keep all 17.
void appendKey(std::string& key, const Value& value)
{
    if (value.isNumber()) {
        const double number = withoutDust(value.number());
        key.append("#").append(reinterpret_cast<const char*>(&number), sizeof number);
    } else if (value.isFlag()) {
        key += value.flag() ? "+" : "-";
    } else {
        key += std::to_string(value.text().size()) + "(" + value.text();
        for (const Value& item : value.list())
            appendKey(key, item);
        for (const Field& field : value.record())
            appendKey(key += field.name, field.value);
        key += ")";
    }
}

std::string valuesOf(const Record& record, const Record& fields)
{
    std::string key;
    for (const Field& field : fields) {
        if (field.name != "id")
            appendKey(key, record[field.name]);
    }
    return key;
}

} // namespace

HeldRecords::HeldRecords(const std::vector<Record>& records)
{
    for (const Record& record : records) {
        m_all.records.push_back(&record);
        m_byName[record["name"].text()].records.push_back(&record);
    }
}

bool HeldRecords::has(const Record& record)
{
    const auto named = m_byName.find(record["name"].text());
    if (record.has("name") && named == m_byName.end())
        return false;
    Group& group = record.has("name") ? named->second : m_all;
    std::string names;
    for (const Field& field : record)
        names += field.name + '\n';
    const auto [known, isNew] = group.values.try_emplace(names);
    if (isNew) {
        for (const Record* held : group.records)
            known->second.insert(valuesOf(*held, record));
    }
    return known->second.contains(valuesOf(record, record));
}

} // namespace swarf
