#pragma once

#include "catalog/machining/cut_fields.h"
#include "machining/feed_block.h"

namespace swarf {

void feedInputs(Inputs& in, FeedRequest& feed);
void feedOutputs(Outputs& out, const ToothFeeds& feeds);

/// The most holes or lanes of one step, so that a count of cuts cannot overflow.
inline constexpr int mostRepeats = 1'000'000;

} // namespace swarf
