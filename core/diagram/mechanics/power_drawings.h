#pragma once

#include "diagram/drawing.h"
#include "mechanics/kienzle.h"
#include "mechanics/motor_power.h"

namespace swarf {

/// Empty log-log axes of specific cutting force against uncut thickness.
[[nodiscard]] Chart kienzleAxes();

[[nodiscard]] Drawing drawKienzle(const KienzleJob& job, const KienzleForces& result);
[[nodiscard]] Drawing drawMotorPower(const MotorPowerJob& job, const MotorPowerNeed& need);

} // namespace swarf
