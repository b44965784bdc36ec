#pragma once

#include "tooling/common/work_metal.h"

#include <vector>

namespace swarf {

enum class LatheToolUse : std::uint8_t { Turning, Parting, TwoWay };

struct RecommendedAnglesJob {
    WorkMetal metal;
    EdgeMaterial toolMaterial = EdgeMaterial::Carbide;
    CutterDuty stage = CutterDuty::Rough;
    LatheToolUse use = LatheToolUse::Turning;
    bool interrupted = false;
    std::optional<Length> length;
    std::optional<Length> diameter;
    std::optional<Angle> rake;
    std::optional<Angle> clearance;
    std::optional<Angle> cuttingEdgeAngle;
    std::optional<Angle> minorEdgeAngle;
    std::optional<Angle> inclination;
};

/// Each range is its low and its high end.
struct RecommendedAngles {
    std::optional<Ratio> lengthRatio;
    Angle rake;
    std::vector<Angle> rakeRange;
    Angle clearance;
    Angle cuttingEdgeAngle;
    std::vector<Angle> cuttingEdgeRange;
    Angle minorEdgeAngle;
    std::vector<Angle> minorEdgeRange;
    Angle inclination;
    std::optional<std::vector<Length>> noseRadiusRange;
};

/// Source: Mehta, §5.1.2, with the inclination turned to the sign of ISO 3002.
[[nodiscard]] RecommendedAngles recommendAngles(const RecommendedAnglesJob& job, Working& work);

} // namespace swarf
