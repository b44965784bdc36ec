#pragma once

#include "units/angle.h"

namespace swarf {

/// One side of the groove that a tool tip leaves: the nose arc, then a straight edge at `angle` to the feed.
/// Heights count from the bottom of the groove. This reproduces Mehta, table 4.9.
struct GrooveSide {
    Length radius;
    Angle angle; ///< at most 90°

    /// Where the arc ends and the straight edge begins.
    [[nodiscard]] Length arcHeight() const;
    [[nodiscard]] Length width(Length height) const;
    [[nodiscard]] Area area(Length height) const;
};

struct FeedGroove {
    GrooveSide major;
    GrooveSide minor;

    [[nodiscard]] Length width(Length height) const { return major.width(height) + minor.width(height); }
    [[nodiscard]] Area area(Length height) const { return major.area(height) + minor.area(height); }
    /// The height of the ridge between two grooves that lie one feed apart.
    [[nodiscard]] Length ridgeHeight(Feed feed) const;
    /// The line with as much metal above it as air below it.
    [[nodiscard]] Length meanLine(Length ridge) const;
    [[nodiscard]] Length averageRoughness(Length ridge) const;
    [[nodiscard]] Length ridgeForAverage(Length average) const;
};

} // namespace swarf
