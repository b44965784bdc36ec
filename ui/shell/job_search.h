#pragma once

#include "common/search_popup.h"
#include "job/job_spec.h"

namespace swarf {

/// Every job, every calculator that is not a job by itself, and every tab, with the id that opens it.
[[nodiscard]] std::vector<SearchEntry> searchEntries(const std::vector<TabSpec>& tabs);

} // namespace swarf
