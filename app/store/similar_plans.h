#pragma once

#include "store/store.h"

namespace swarf {

struct SimilarPlan {
    PlanEntry entry;
    Ratio likeness = 0;
};

/// The likest first, without the plan `except` and those less than half alike.
[[nodiscard]] std::vector<SimilarPlan> similarPlans(const Store& store, const Part& part, qint64 except,
                                                    std::size_t most);

} // namespace swarf
