#pragma once

#include "library/material.h"
#include "mechanics/kienzle.h"

namespace swarf {

/// The tool that a law was measured with.
struct TestedTool {
    Angle rakeAngle;
    Ratio wearFactor = 1;
};

/// `material` with the measured law, marked as such. The library holds constants for a sharp tool of no rake, and plans
/// correct them for their own tool, so the tested tool's share is taken out. Refuses an exponent that no metal has.
[[nodiscard]] Material withMeasuredLaw(Material material, const KienzleLaw& law, const TestedTool& tool);

} // namespace swarf
