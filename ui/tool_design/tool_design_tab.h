#pragma once

#include "job/job_spec.h"

namespace swarf {

[[nodiscard]] TabSpec toolDesignTab();

} // namespace swarf
