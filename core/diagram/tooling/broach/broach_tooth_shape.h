#pragma once

#include "diagram/tooling/common/cutter_shapes.h"
#include "tooling/broach/broach.h"

namespace swarf {

/// One pitch of a broach that moves to the left.
struct BroachToothShape {
    Length pitch;
    Length depth;
    Length land;
    Length radius;
    std::optional<Length> backRadius;
    Length band; ///< the part of the land that has no clearance
    Angle rake;
    Angle clearance;

    /// Finishing teeth are the cutting teeth in proportion to their own pitch.
    [[nodiscard]] static BroachToothShape of(const BroachDesign& broach, ToothDuty kind);

    /// Less than `radius` if a gullet this shallow cannot hold it.
    [[nodiscard]] Length drawnRadius() const;
    /// Of the gullet ahead of the cutting edge at `tip`.
    [[nodiscard]] Point gulletCentre(Point tip) const;
    /// From one cutting edge to the end of its land.
    [[nodiscard]] Path landFrom(Point tip) const;
    /// From the end of a land through the gullet and up the face to the next cutting edge.
    [[nodiscard]] Path gulletBetween(Point heel, Point tip) const;
};

} // namespace swarf
