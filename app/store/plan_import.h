#pragma once

#include "store/store.h"

namespace swarf {

enum class ImportOutcome : std::uint8_t { Added, Unchanged, Replaced };

struct ImportedPlan {
    qint64 id = 0;
    ImportOutcome outcome = ImportOutcome::Added;
};

/// Adds the plan. A different one of the same number and revision goes to the deleted plans, from where it can be
/// restored.
ImportedPlan importPlan(Store& store, const Plan& plan);

} // namespace swarf
