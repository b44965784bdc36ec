#pragma once

#include "parts/part_shape.h"
#include "planning/plan.h"

namespace swarf {

/// How the outside of a turned part is shared between its two clampings.
struct TurningOrder {
    PartEnd first = PartEnd::Right;
    Length split;         ///< what lies right of it is cut from the right end, the rest from the left
    Length chuckingPiece; ///< extra stock to hold in the first clamping, where the part offers nothing
    Text reason;
};

/// `spareLength` is how much longer than the part its stock is; empty if the stock is still to be chosen.
[[nodiscard]] TurningOrder turningOrderOf(const PartShape& shape, std::optional<Length> spareLength);

/// Length over mean diameter.
[[nodiscard]] Ratio slendernessOf(const PartShape& shape);

[[nodiscard]] constexpr PartEnd otherEnd(PartEnd end)
{
    return end == PartEnd::Left ? PartEnd::Right : PartEnd::Left;
}

[[nodiscard]] constexpr PartSide sideOf(PartEnd end)
{
    return end == PartEnd::Left ? PartSide::Left : PartSide::Right;
}

} // namespace swarf
