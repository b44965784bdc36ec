#pragma once

#include "job/job_spec.h"

namespace swarf {

/// The tabs of tab_list.h. No widget is built.
[[nodiscard]] std::vector<TabSpec> standardTabs();

} // namespace swarf
