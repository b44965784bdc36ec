#pragma once

#include "tooling/broach/broach.h"

// The tables of Mehta, §5.5 and §6.5.

namespace swarf {

struct RiseRange {
    Length least;
    Length most;
};

struct BroachRakes {
    Angle roughing;
    Angle finishing;
};

/// Table 6.14.
[[nodiscard]] RiseRange broachRiseRange(ToolingMetal metal, BroachShape shape);
/// Table 6.15, and the book's values for progressive broaches in steel.
[[nodiscard]] Ratio broachSpaceFactor(const BroachDesignJob& job, Length rise);
/// Table 6.16, extended linearly; or from the job's specific cutting force.
[[nodiscard]] Stiffness broachEdgeForce(const BroachDesignJob& job, Length rise);
/// Table 6.17, for high-speed steel. A spline's core is the same bar as a round one's, so its printed 10 is not used.
[[nodiscard]] Stress broachAllowableStress(BroachShape shape);
/// Table 5.3.
[[nodiscard]] BroachRakes broachRakes(ToolingMetal metal, Hardness hardness);
/// On a round tooth; empty where the book's table does not reach.
[[nodiscard]] std::optional<int> broachGrooves(Length diameter);

} // namespace swarf
