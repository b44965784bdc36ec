#pragma once

#include "library/record_changes.h"

#include <QString>

#include <unordered_map>

namespace swarf {

struct LibraryTable;

enum class RecordState : std::uint8_t { Starter, Changed, Own };

/// The records of one table of the library, kept ready to search and sort.
class RecordList {
public:
    struct Entry {
        Record record;
        RecordState state = RecordState::Own;
        std::string group; ///< its value of `groupField`
        std::string words; ///< all its names, folded
    };

    struct Filter {
        QString search;
        std::string group;     ///< empty for any
        bool shopOnly = false; ///< without the untouched starter records
    };

    RecordList(const LibraryTable& table, std::string groupField, const Library& library);

    void apply(const RecordChanges& changes);
    /// Numbers within names count as numbers, and records without the field come last. No field is the library's order.
    void sort(const std::string& field, bool descending);

    /// In the sorted order, but first those with a name or alias that is exactly the search. Case, spaces and hyphens
    /// do not count. The pointers last until the next `apply`.
    [[nodiscard]] std::vector<const Entry*> matching(const Filter& filter) const;
    [[nodiscard]] std::vector<std::string> groups() const;
    [[nodiscard]] std::size_t size() const { return m_entries.size(); }
    [[nodiscard]] bool lacksStarterRecords() const;
    /// Null for a record of the shop's own.
    [[nodiscard]] const Record* starter(const std::string& id) const;

private:
    [[nodiscard]] Entry entryOf(Record record) const;

    std::string m_table;
    std::string m_groupField;
    std::unordered_map<std::string, Record> m_starter;
    std::vector<Entry> m_entries;
    std::vector<std::size_t> m_order;
    std::string m_sortField;
    bool m_descending = false;
};

} // namespace swarf
