#pragma once

#include "diagram/chart.h"
#include "diagram/tooling/common/cutter_shapes.h"
#include "tooling/common/margin_checks.h"

// Pieces that the drawings of lathe tools, form tools, drills and milling cutters share.

namespace swarf {

/// An angle as a drawing names it. Without a value it is not known, and is neither marked nor drawn as true.
struct NamedAngle {
    const char* symbol = ""; ///< with "%1" for the value, as "γ_o %1"
    std::optional<Angle> value;
    const char* key = "";
};

inline constexpr Style toolInSection{Pen::Outline, Ink::Tool, Fill::Hatch};
inline constexpr Style toolEdgeLine{Pen::Bold, Ink::Tool};
inline constexpr Style toolThinLine{Pen::Thin, Ink::Tool};

/// The edge is at the origin, the work comes from above and the tool lies towards +x.
[[nodiscard]] Path wedgeOutline(Angle rake, Angle clearance, double size);

/// A true section of the edge with both angles marked. Dragging the face sets the rake, if it has a key.
[[nodiscard]] Scene wedgeSection(const NamedAngle& rake, const NamedAngle& clearance);

/// A section with the angles as ground, and as they are from the direction of cutting, which is turned by `shift`.
[[nodiscard]] Scene workingWedgeSection(const NamedAngle& rake, const NamedAngle& clearance, Angle shift);

/// The main edge seen from the work, with the tip at the left.
[[nodiscard]] Scene inclinationView(Angle inclination, const char* key);

/// How much of its limit each check uses.
[[nodiscard]] BarChart marginBars(const MarginChecks& checks);

} // namespace swarf
