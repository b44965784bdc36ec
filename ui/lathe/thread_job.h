#pragma once

#include "job/job_spec.h"

namespace swarf {

/// The change gears for a thread, with the passes that cut it and the lathe's wall chart.
[[nodiscard]] JobSpec threadJob();
/// The cut alone, with all that there is to say about its tool. A plan's threading step opens here.
[[nodiscard]] JobSpec threadPassesJob();

} // namespace swarf
