#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"

namespace swarf {

enum class LatheFeedDirection : std::uint8_t { Longitudinal, Cross };

struct WorkingAnglesJob {
    Length diameter;
    Feed feed;
    Length heightOffset; ///< positive above the work's axis
    Angle rake;
    Angle clearance = 8_deg;
    std::optional<Angle> endClearance;
    Angle cuttingEdgeAngle = 90_deg;
    LatheFeedDirection direction = LatheFeedDirection::Longitudinal;
    TurnedSide side = TurnedSide::External;
    AngleMethod method = AngleMethod::Exact;
    std::optional<Length> finalDiameter;
};

/// The angles of a tool without inclination, measured from the true direction of cutting.
struct AnglesAtDiameter {
    Angle heightAngle;
    Angle feedAngle;
    Angle shift;
    Angle rake;
    Angle clearance;
};

struct WorkingAngles {
    AnglesAtDiameter start;
    std::optional<AnglesAtDiameter> end;
    std::optional<Ratio> clearanceRatio;
    std::optional<Length> rubbingDiameter;
    std::optional<Angle> endFlankClearance;
    MarginChecks checks;
};

/// `diameter` must be more than twice the height offset.
[[nodiscard]] AnglesAtDiameter anglesAtDiameter(const WorkingAnglesJob& job, Length diameter, Working& work);

/// Source: Mehta, §5.1.1, Eqs 5.1 to 5.10. The book lets the height act through sin κ for either feed. That holds for
/// cross feed only: height tilts the velocity radially, and when turning the edge's normal is radial by cos κ.
[[nodiscard]] WorkingAngles workingAngles(const WorkingAnglesJob& job, Working& work);

} // namespace swarf
