#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

/// The feed and radial forces are positive when they oppose the feed and push the tool off the work.
struct ObliqueCutJob {
    Force cuttingForce;
    Force feedForce;
    Force radialForce;
    Angle cuttingEdgeAngle = 90_deg;
    Angle inclinationAngle;
    Angle rakeAngle;
    std::optional<Angle> normalRakeAngle; ///< overrules the orthogonal rake
};

struct ObliqueForces {
    Force alongEdgeInPlan;
    Force alongEdge; ///< away from the tip
    Force thrust;
    Force normalCutting;
    Force resultant;
    Angle normalRake;
    Force normal;
    Force friction;
    Ratio frictionCoefficient = 0;
    Angle chipFlow; ///< positive away from the machined surface
    Ratio stablerFriction = 0;
    Angle effectiveRake;
};

/// Turns three dynamometer forces into the edge's and the face's directions.
/// Source: Chattopadhyay, Manufacturing Processes II, Lecture 9, Eq. 18 to 26.
[[nodiscard]] ObliqueForces resolveOblique(const ObliqueCutJob& job, Working& work);

} // namespace swarf
