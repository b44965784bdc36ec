#pragma once

#include "diagram/drawing.h"
#include "tooling/mill/cutter_geometry.h"
#include "tooling/mill/face_mill.h"
#include "tooling/mill/plain_mill.h"

namespace swarf {

[[nodiscard]] Drawing drawCutterGeometry(const CutterGeometryJob& job, const CutterGeometry& cutter);
[[nodiscard]] Drawing drawPlainMill(const PlainMillJob& job, const PlainMill& mill);
[[nodiscard]] Drawing drawFaceMill(const FaceMillJob& job, const FaceMill& mill);

/// A cutter's outline with its axis, its direction of turning and its diameter.
[[nodiscard]] Scene cutterEndView(const Path& onePitch, MillToothCircle circle);

/// The corner of a face mill's tooth in the plane through the axis: main, transition and minor edges.
[[nodiscard]] Scene faceToothCorner(const FaceMillTeeth& teeth);

} // namespace swarf
