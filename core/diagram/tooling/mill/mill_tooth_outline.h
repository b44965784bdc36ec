#pragma once

#include "diagram/scene.h"
#include "tooling/mill/mill_teeth.h"

// A cutter seen along its axis turns anticlockwise about the origin, and its first tooth points up.

namespace swarf {

/// From the first tooth's edge over its land and back, round the root and up the face to the second tooth's edge.
[[nodiscard]] Path plainToothOutline(const PlainMillTeeth& teeth);

/// One pitch of outline, which ends where the next begins, repeated clockwise for `count` teeth.
[[nodiscard]] Path repeatedTeeth(const Path& onePitch, Angle pitchAngle, int count);

/// The closed outline of a whole cutter.
[[nodiscard]] Path wholeCutterOutline(const Path& onePitch, MillToothCircle circle);

/// Two teeth, enlarged and dimensioned.
[[nodiscard]] Scene plainToothDetail(const PlainMillTeeth& teeth);

} // namespace swarf
