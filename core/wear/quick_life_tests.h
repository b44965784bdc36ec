#pragma once

#include "wear/extended_taylor.h"

// Two ways to Taylor's constants that use far less stock than running edges to their end at constant speed.

namespace swarf {

struct FacingRun {
    SpindleSpeed spindleSpeed;
    Length failureDiameter;
};

struct FacingTestJob {
    std::vector<FacingRun> tests;
    Length bore;
    std::optional<Feed> feed;
    std::optional<Ratio> exponent;
    std::optional<SpindleSpeed> spindleSpeed; ///< to predict
};

struct FacingTest {
    Ratio exponent = 0;
    std::vector<CuttingSpeed> failureSpeeds;
    std::optional<CuttingSpeed> constant;
    std::optional<Length> failureDiameter;
};

/// A disc is faced outwards until the edge fails. Source: Mehta, Eq. 4.11 to 4.17, with the bore that they drop.
[[nodiscard]] FacingTest evaluateFacingTest(const FacingTestJob& job, Working& work);

struct VariableSpeedCut {
    CuttingSpeed speed;
    Time time;
    Length wearIncrease;
};

struct VariableSpeedJob {
    std::vector<VariableSpeedCut> cuts;
    std::optional<Length> wearLimit;
    Length initialWear;
};

struct VariableSpeedTest {
    std::vector<FeedRate> wearRates;
    TaylorLine line;
    FeedRate equivalentRate;
    CuttingSpeed equivalentSpeed;
    Time equivalentLife;
};

/// One run-in edge cuts at several speeds in turn. Source: Mehta, §4.5.2.
[[nodiscard]] VariableSpeedTest evaluateVariableSpeedTest(const VariableSpeedJob& job, Working& work);

} // namespace swarf
