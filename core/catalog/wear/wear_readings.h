#pragma once

#include "base/value.h"
#include "diagram/geometry.h"

namespace swarf {

/// Where each row of `points` lies in the chart, for these inputs of `wear.curve`. Throws `Refusal`.
[[nodiscard]] std::vector<Point> wearReadingPlaces(const Record& given);

} // namespace swarf
