#pragma once

#include "base/value.h"
#include "units/quantity.h"

namespace swarf {

class Inputs;

/// A cutting tool. Its geometry, and anything in `extra`, fills the inputs of the same name that a step leaves out.
struct Tool {
    std::string id;
    std::string name;
    /// turning, boring, grooving, threading, drill, centre_drill, countersink, counterbore, reamer, tap, end_mill,
    /// face_mill, plain_mill, side_mill, shaping, broach, wheel, or any other word.
    std::string kind;
    /// hss, carbide, coated_carbide, cbn, abrasive, or any other for which there are cutting data.
    std::string toolMaterial;
    std::optional<Length> diameter; ///< of a tool that turns; a boring bar has `shankDiameter` instead
    std::optional<int> teeth;
    std::optional<Length> pitch;
    std::optional<Angle> cuttingEdgeAngle;
    std::optional<Angle> pointAngle;
    std::optional<Angle> rakeAngle;
    std::optional<Length> noseRadius;
    std::optional<Length> widthOfCut; ///< of a blade or a side mill
    std::optional<Length> cuttingLength;
    std::optional<Length> shankDiameter;
    std::optional<Length> smallestBore;
    std::optional<Length> wheelDiameter;
    std::optional<Length> wheelWidth;
    /// v·T^n = C for one work material, so only a plan's copy of a tool has them.
    std::optional<Ratio> taylorExponent;
    std::optional<CuttingSpeed> taylorConstant;
    std::string taylorSource;
    Money edgeCost;
    Time changeTime;
    std::string source;
    Record extra;

    bool operator==(const Tool&) const = default;
};

void declareFields(Inputs& in, Tool& tool);

} // namespace swarf
