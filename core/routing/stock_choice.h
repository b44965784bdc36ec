#pragma once

#include "parts/part_shape.h"
#include "planning/stock.h"

namespace swarf {

struct StockChoice {
    Stock stock;
    Text reason;
};

/// The smallest standard bar that leaves the allowances. The shape must be described and have no faults.
[[nodiscard]] StockChoice chooseStock(const PartShape& shape);

/// The face feature on that side, if the part has one.
[[nodiscard]] std::optional<std::size_t> faceOn(const PartShape& shape, PartSide side);

} // namespace swarf
