#pragma once

#include "machining/cut_blocks.h"
#include "wear/extended_taylor.h"
#include "wear/turned_finish.h"

namespace swarf {

/// F = C·t^x·f^y, with t and f in mm. Source: Mehta, Eq. 3.61.
struct PowerLawForce {
    Force constant;
    Ratio depthExponent = 1;
    Ratio feedExponent = 0.75;

    [[nodiscard]] Force at(Length depth, Feed feed) const;
    [[nodiscard]] Feed feedFor(Force force, Length depth) const;
};

/// Each limit applies only if it is given.
struct LatheLimits {
    std::vector<Feed> feeds;
    std::optional<Feed> maxFeed;
    std::vector<SpindleSpeed> speeds;
    std::optional<SpindleSpeed> minSpeed;
    std::optional<SpindleSpeed> maxSpeed;
    std::optional<Power> motorPower;
    Ratio efficiency = usualEfficiency;
    std::optional<Torque> maxTorque;
    std::optional<Force> maxFeedForce;
    Ratio loadFactor = 0.9;

    [[nodiscard]] std::optional<SpindleSpeed> lowestSpeed() const;
    [[nodiscard]] std::optional<SpindleSpeed> highestSpeed() const;
};

enum class BarHolding : std::uint8_t { Centres, ChuckAndCentre, Chuck };

struct BarLimits {
    std::optional<Length> maxDeflection;
    BarHolding holding = BarHolding::Centres;
    std::optional<Ratio> supportFactor;
    std::optional<Length> span;
    Stress modulus = 210000_mpa;
};

struct ShankLimits {
    std::optional<Length> maxDeflection;
    std::optional<Stress> maxStress;
    std::optional<Length> width;
    std::optional<Length> height;
    std::optional<Length> overhang;
    Stress modulus = 210000_mpa;
};

enum class LifeGoal : std::uint8_t { ToolLife, MinCost, MaxProduction };

struct CuttingConditionsJob {
    Length diameter;
    Length finalDiameter;
    Length length;
    Length maxDepth;
    Length semiFinishDepth;
    Length finishDepth;
    PowerLawForce force;
    Ratio radialForceRatio = 0.4;
    std::optional<Force> feedForceConstant;
    Ratio feedForceDepthExponent = 1;
    Ratio feedForceFeedExponent = 0.5;
    Ratio feedForceRatio = 0.35;
    LatheLimits lathe;
    BarLimits bar;
    ShankLimits shank;
    FinishingTip tip;
    FinishTargets finish;
    std::optional<Roughness> semiFinishPeakToValley;
    TaylorRequest law;
    LifeGoal goal = LifeGoal::ToolLife;
    Time toolLife = 60_min;
    Time toolChangeTime;
    HourlyRate machineRate;
    Money edgeCost;
    int shownPass = 1; ///< the one that the drawing explains
};

enum class ConditionsPassKind : std::uint8_t { Rough, SemiFinish, Finish };
enum class FeedConstraint : std::uint8_t {
    MaxFeed,
    MotorPower,
    SpindleTorque,
    FeedForce,
    WorkDeflection,
    ToolDeflection,
    ToolStrength,
    NoseRadius,
    SurfaceFinish
};
enum class SpeedConstraint : std::uint8_t { ToolLife, MotorPower, MaxSpindleSpeed, MinSpindleSpeed };

[[nodiscard]] Text labelOf(FeedConstraint constraint);
[[nodiscard]] Text labelOf(SpeedConstraint constraint);

struct ConstrainedFeed {
    int pass = 0;
    FeedConstraint constraint = FeedConstraint::MaxFeed;
    Feed feed;
};

struct ConditionsPass {
    int number = 0; ///< from 1
    bool last = false;
    ConditionsPassKind kind = ConditionsPassKind::Rough;
    Length diameter; ///< before the pass
    Length depth;
    Feed feed;
    FeedConstraint feedLimitedBy = FeedConstraint::MaxFeed;
    Speeds speeds;
    SpeedConstraint speedLimitedBy = SpeedConstraint::ToolLife;
    SpindleSpeed lifeSpeed; ///< at which the edge would last the target life
    Force cuttingForce;
    Torque torque;
    Power power;
    Time toolLife;
    Time machiningTime;
};

struct CuttingConditions {
    std::vector<ConditionsPass> passes;
    std::vector<ConstrainedFeed> feedLimits;
    Time targetLife;
    Time machiningTime;
    Ratio edgesPerPiece = 0;
};

/// Depth first, then feed, then speed, each as great as its constraints allow. Source: Mehta, §4.9.1 to 4.9.4.
[[nodiscard]] CuttingConditions chooseCuttingConditions(const CuttingConditionsJob& job, Working& work);

} // namespace swarf
