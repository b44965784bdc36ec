#pragma once

#include "tooling/mill/mill_teeth.h"

namespace swarf {

struct CutterGeometryJob {
    MillCutterKind kind = MillCutterKind::Plain;
    std::optional<Length> diameter; ///< this and the teeth may be left out for a face mill
    std::optional<int> teeth;
    std::optional<Ratio> chipRatio;
    MillToothRequest request;
};

struct RelievedMillTeeth {
    MillToothCircle circle;
    Angle rake;
    Angle clearance;
    Length relief; ///< the drop of the relieving cam over one pitch
};

/// Has the teeth of one of the three kinds.
struct CutterGeometry {
    std::optional<MillConstruction> construction;
    std::optional<PlainMillTeeth> plain;
    std::optional<FaceMillTeeth> face;
    std::optional<RelievedMillTeeth> relieved;
    std::optional<Angle> empiricalRake;
};

/// Source: Mehta, §5.4, Eqs 5.21 to 5.23.
[[nodiscard]] CutterGeometry cutterGeometry(const CutterGeometryJob& job, Working& work);

} // namespace swarf
