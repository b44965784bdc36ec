#pragma once

#include "catalog/field_spec.h"

namespace swarf {

/// How the Library tab lists one table.
struct TableLayout {
    std::vector<std::string> columns;
    std::string groupField; ///< what it can be filtered by; empty for nothing
    Text hint;
    bool copiedIntoPlans = false;
    bool fixedSet = false; ///< Swarf asks for its records by id, so none is added or removed
};

[[nodiscard]] TableLayout layoutOf(std::string_view table);

/// With its condition, if it has one.
[[nodiscard]] std::string recordTitle(const Record& record);

/// As a cell shows it: a band as "37–49 m/min", a kind of tool in words.
[[nodiscard]] Text cellText(const InputSpec& field, const Value& value);

} // namespace swarf
