#pragma once

#include "tooling/drill/twist_drill.h"

namespace swarf {

/// Sets the drill's diameter from the hole, the thread or the size given, and what goes with that choice.
void chooseDrillDiameter(const TwistDrillJob& job, TwistDrill& drill, Working& work);

/// Sets the shank, the series and the lengths for the diameter that `drill` has, and checks its reach.
void chooseDrillLengths(const TwistDrillJob& job, TwistDrill& drill, Working& work);

} // namespace swarf
