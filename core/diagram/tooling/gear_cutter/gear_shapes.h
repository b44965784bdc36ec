#pragma once

#include "diagram/tooling/common/cutter_shapes.h"
#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

/// The flank on the right of a tooth that stands on the y axis, outwards from `from` to `to`, round the gear's centre.
/// Its arcs keep within a ten-thousandth of a module of the involute. Inside the base circle it is radial.
[[nodiscard]] Path involuteFlank(const InvoluteGear& gear, Length from, Length to);

/// That tooth from root to root, left to right. A tooth that comes to a point ends there.
[[nodiscard]] Path involuteTooth(const InvoluteGear& gear, Length rootRadius, Length tipRadius);

/// Replaces the corner at `index`, which lies between two straight lines, with an arc.
void roundCornerAt(Path& path, std::size_t index, double radius);

/// One tooth of a form-relieved cutter, seen along the axis.
struct RelievedTooth {
    RelievedBody body;
    Angle rake;
    Angle fluteAngle;
    std::optional<Length> secondRelief; ///< behind the half of the tooth that is ground

    [[nodiscard]] Angle spacing() const { return 360_deg / body.teeth; }
    /// From its tip on the y axis, anticlockwise over its back and through the flute to the next tip.
    [[nodiscard]] Path outline() const;
    /// Adds K, H and the flute's radius and angle to the flute behind that tooth.
    void addDimensions(Scene& scene) const;
};

} // namespace swarf
