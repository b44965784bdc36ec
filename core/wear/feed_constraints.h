#pragma once

#include "wear/cutting_conditions.h"

namespace swarf {

/// The greatest feed that each constraint allows a pass of known kind, diameter and depth. Source: Mehta, §4.9.2.
[[nodiscard]] std::vector<ConstrainedFeed> constrainedFeeds(const CuttingConditionsJob& job, const ConditionsPass& pass,
                                                            Working& work);

} // namespace swarf
