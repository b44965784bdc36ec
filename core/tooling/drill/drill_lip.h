#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"

namespace swarf {

struct DrillLipJob {
    Length diameter;
    std::optional<Length> core; ///< the thickness of the web
    Angle helix = 30_deg;
    Angle pointAngle = 118_deg;
    Angle chiselEdgeAngle = 55_deg;
    Angle clearance = 12_deg; ///< on the cylinder through the corner
    Angle innerClearance = 24_deg;
    std::optional<Angle> innerNormalClearance; ///< replaces `innerClearance`
    Feed feed;
    int points = 11;
    Ratio sectionPosition = 0.5; ///< 0 at the chisel edge, 1 at the corner
    AngleMethod method = AngleMethod::Exact;
};

struct DrillLipPoint {
    Length diameter;
    Angle inclination;
    Angle cuttingEdgeAngle;
    Angle sideRake;
    Angle rake;
    Angle normalRake;
    Angle clearance;
    Angle normalClearance;
    Angle feedAngle;
    Angle workingSideRake;
    Angle workingRake;
    Angle workingClearance;
};

struct DrillLip {
    Length core;
    Length fluteLead;
    DrillLipPoint inner;
    DrillLipPoint outer;
    DrillLipPoint section;
    std::vector<DrillLipPoint> points;
    Feed rubbingFeed;
    MarginChecks checks;
};

/// Rake and clearance along a straight lip. Source: Mehta, §5.3, Eqs 5.11 to 5.20.
/// The textbook method starts the lip at the web and takes the cutting edge angle as half the point angle all along.
[[nodiscard]] DrillLip drillLipAngles(const DrillLipJob& job, Working& work);

} // namespace swarf
