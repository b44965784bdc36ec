#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"

namespace swarf {

enum class DrillShank : std::uint8_t { Cylindrical, Taper };
enum class DrillSeries : std::uint8_t { Short, Normal, Long };

/// Of `holeDiameter`, `threadDiameter` and `diameter`, exactly one is given. Other optionals replace a table's value.
struct TwistDrillJob {
    std::optional<Length> holeDiameter;
    Length finishingAllowance; ///< on the diameter
    std::optional<Length> threadDiameter;
    std::optional<Length> pitch;
    std::optional<Length> diameter;
    Length holeDepth;
    WorkMetal metal;
    EdgeMaterial toolMaterial = EdgeMaterial::Hss;
    std::optional<DrillShank> shank;
    std::optional<DrillSeries> series;
    std::optional<Length> fluteAllowance;
    std::optional<Angle> helix;
    std::optional<Angle> pointAngle;
    std::optional<Angle> clearance;
    std::optional<Angle> innerClearance;
    std::optional<Angle> chiselEdgeAngle;
    std::optional<Length> core;
    std::optional<Ratio> coreTaper;
    std::optional<Ratio> reverseTaper;
    std::optional<Length> bladeThickness;
    std::optional<Length> marginWidth;
    std::optional<Length> marginHeight;
    std::optional<Length> fluteLength;
    std::optional<Length> length;
    std::optional<int> morseTaper;
    std::optional<Length> fluteCutterDiameter;
};

/// The fluted part, as seen from the point.
struct DrillBlades {
    Length diameter;
    Angle helix;
    Angle pointAngle;
    Angle chiselEdgeAngle;
    Length core;
    Length thickness; ///< square to the helix
    Length marginWidth;
    Length marginHeight;
};

struct DrillMorseShank {
    int number = 0;
    Angle halfAngle;
    Length gaugeDiameter;
};

struct DrillFluteCutter {
    Length radius;
    Length noseRadius;
    Length width;
};

struct TwistDrill {
    std::optional<Length> pitch;
    std::optional<Length> remainingAllowance;
    DrillBlades blades;
    Angle clearance;
    Angle innerClearance;
    Length fluteLead;
    Length pointLength;
    Ratio coreTaper = 0;    ///< mm in 100 mm, thickening towards the shank
    Ratio reverseTaper = 0; ///< mm in 100 mm
    DrillShank shank = DrillShank::Cylindrical;
    DrillSeries series = DrillSeries::Normal;
    Length fluteAllowance;
    Length fluteLength;
    Length length;
    std::optional<DrillMorseShank> morse;
    DrillFluteCutter fluteCutter;
    MarginChecks checks;
};

inline constexpr Angle fluteCutterFlank(10);

/// Source: Mehta, §5.3 and §6.3, Eqs 6.9 to 6.15, Tables 5.1, 5.2 and 6.5 to 6.7.
[[nodiscard]] TwistDrill designTwistDrill(const TwistDrillJob& job, Working& work);

} // namespace swarf
