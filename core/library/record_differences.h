#pragma once

#include "base/value.h"

namespace swarf {

/// A field in which two records differ; null where one has none.
struct FieldDifference {
    std::string name;
    Value before;
    Value after;
};

[[nodiscard]] std::vector<FieldDifference> differingFields(const Record& before, const Record& after);

/// `base` with the fields changed that differ between `before` and `after`.
[[nodiscard]] Record withDifferences(Record base, const Record& before, const Record& after);

} // namespace swarf
