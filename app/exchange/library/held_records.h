#pragma once

#include "base/value.h"

#include <unordered_map>
#include <unordered_set>

namespace swarf {

/// Tells whether a table has a record already, in a time that does not grow with the table.
class HeldRecords {
public:
    /// Keeps pointers into `records`.
    explicit HeldRecords(const std::vector<Record>& records);

    /// Whether one of them is equal in every field that `record` has, apart from the id.
    [[nodiscard]] bool has(const Record& record);

private:
    struct Group {
        std::vector<const Record*> records;
        /// For each set of field names that was asked about, the records' values in those fields.
        std::unordered_map<std::string, std::unordered_set<std::string>> values;
    };

    Group m_all;
    std::unordered_map<std::string, Group> m_byName;
};

} // namespace swarf
