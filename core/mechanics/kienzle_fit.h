#pragma once

#include "mechanics/kienzle.h"

namespace swarf {

/// One of the thickness and the feed, and one of the width and the depth.
struct ForceTest {
    std::optional<Length> uncutThickness;
    std::optional<Feed> feed;
    std::optional<Length> widthOfCut;
    std::optional<Length> depthOfCut;
    Force cuttingForce;
};

struct KienzleFitJob {
    std::vector<ForceTest> tests;
    Angle cuttingEdgeAngle = 90_deg;
};

struct FittedForceTest {
    Length thickness;
    Length width;
    Stress specificForce;
    Force fittedForce;
};

struct KienzleFit {
    KienzleLaw law;
    std::optional<Ratio> rSquared; ///< of ln k_c, with three tests or more; that of ln F_c is near 1 for any data
    std::vector<FittedForceTest> points;
};

/// Fits ln k_c = ln k_c1.1 − m_c ln h. Refuses `tests` that were all made at one feed.
[[nodiscard]] KienzleFit fitKienzle(const KienzleFitJob& job, Working& work);

} // namespace swarf
