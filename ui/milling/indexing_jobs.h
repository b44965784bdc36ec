#pragma once

#include "job/job_spec.h"

namespace swarf {

/// Dividing a circle, indexing an angle and milling a helix.
[[nodiscard]] std::vector<JobSpec> indexingJobs();

} // namespace swarf
