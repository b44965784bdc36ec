#pragma once

#include "base/value.h"

namespace swarf {

struct Library;

/// One record of the library added (no `before`), removed (no `after`) or replaced. Both have the same id.
struct RecordChange {
    std::string table;
    std::optional<Record> before;
    std::optional<Record> after;

    [[nodiscard]] const std::string& id() const;
};
using RecordChanges = std::vector<RecordChange>;

/// As the library keeps it, with defaults filled in. Refuses a faulty one under the field's name.
[[nodiscard]] Record checkedRecord(std::string_view table, const Record& record);

[[nodiscard]] std::optional<Record> findRecord(const Library& library, std::string_view table, std::string_view id);

/// The changes that undo these.
[[nodiscard]] RecordChanges reversed(RecordChanges changes);

void applyChanges(Library& library, const RecordChanges& changes);

} // namespace swarf
