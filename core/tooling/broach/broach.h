#pragma once

#include "tooling/common/limit_checks.h"
#include "tooling/common/tooling_basics.h"

// A "size" is a diameter or, on a keyway broach, the height of a tooth above the back of the bar.

namespace swarf {

enum class BroachShape : std::uint8_t { Round, Spline, Keyway };
enum class BroachScheme : std::uint8_t { RisingTooth, Progressive };
enum class BroachAction : std::uint8_t { Pull, Push };

struct BroachDesignJob {
    BroachShape shape = BroachShape::Round;
    Length diameter;
    Length length;
    std::optional<Length> initialDiameter;
    Length holeTolerance;
    Length lowerDeviation;
    int splines = 0;
    Length slotWidth;
    std::optional<Length> minorDiameter;
    Length keywayDepth;
    std::optional<Length> bodyHeight;
    std::optional<Length> bodyWidth;
    ToolingMetal metal = ToolingMetal::CarbonSteel;
    Hardness hardness{200};

    BroachScheme scheme = BroachScheme::RisingTooth;
    std::optional<Length> rise;
    std::optional<int> groupSize;
    std::optional<Length> pitch;
    std::optional<Length> gulletDepth;
    std::optional<Ratio> spaceFactor;
    std::optional<Length> semiFinishingAllowance;
    int semiFinishingTeeth = 3;
    int finishingTeeth = 5;
    std::optional<Angle> rake;
    std::optional<Angle> finishingRake;
    Angle clearance{3};
    Angle finishingClearance{2};
    std::optional<int> chipBreakers;

    BroachAction action = BroachAction::Pull;
    std::optional<Length> shankLength;
    Length rearSupportLength;
    std::optional<Length> rearPilotLength;
    std::optional<Length> gripLength;
    std::optional<Length> platenThickness;
    std::optional<Length> flangeThickness;
    Length taperLength{15};
    std::optional<Area> shankArea;

    std::optional<Stress> specificCuttingForce;
    std::optional<Stress> allowableStress;
    std::optional<Force> machineForce;
    std::optional<Length> machineStroke;
    std::optional<CuttingSpeed> cuttingSpeed;
    Ratio returnFactor = 1.45;
    int partsPerStroke = 1;
    Length overtravel{40};

    [[nodiscard]] bool progressive() const { return scheme == BroachScheme::Progressive; }
    /// How many times the rise counts in a size.
    [[nodiscard]] int sides() const { return shape == BroachShape::Keyway ? 1 : 2; }
};

/// Teeth of one shape that take the work from one size to another.
struct BroachSection {
    BroachShape shape = BroachShape::Round;
    Length from;
    Length to;
};

/// All that is settled before the teeth are chosen.
struct BroachBlank {
    std::optional<Length> leastAllowance;
    std::optional<Length> mostAllowance;
    Length startSize;
    Length finalSize;
    Length semiFinishingAllowance;
    std::vector<BroachSection> sections;
    std::optional<Length> bodyWidth; ///< of a keyway broach
    std::optional<Length> neckLength;
    Length shankLength;
    Length rearPilotLength;
    Length rearSupportLength;
    Stress allowableStress;
    Length lengthLimit;
};

struct BroachTooth {
    int number = 0;
    BroachShape section = BroachShape::Round;
    ToothDuty kind = ToothDuty::Rough;
    Length size;
    Length rise;
    Length pitch; ///< to the tooth behind it
    Force force;
};

/// What one choice of rise, group size and pitch leads to.
struct BroachTrial {
    Length rise;
    int groupSize = 1;
    Length pitch;
    Ratio spaceFactor = 0;
    Area chipArea;
    Area chipSpace;
    Length requiredGulletDepth;
    Length gulletDepth;
    Length finishingPitch;
    int teethInCut = 0;
    Force cuttingForce;
    Stress stress;
    Length frontPilotLength;
    Length toothedLength;
    Length overallLength;
};

struct BroachDesign {
    BroachShape shape = BroachShape::Round;
    BroachBlank blank;
    BroachTrial trial;
    std::vector<BroachTooth> teeth;
    int roughingTeeth = 0;
    Length actualRise;
    Stiffness edgeForce; ///< for each mm of edge
    Length landWidth;
    Length gulletRadius;
    std::optional<Length> backRadius;
    Length rootSize;
    std::optional<int> broachesNeeded;
    Angle rake;
    Angle finishingRake;
    Angle clearance;
    Angle finishingClearance;
    int chipBreakers = 0;
    std::optional<Length> shankDiameter;
    Length stroke;
    std::optional<Time> machiningTime;
    std::optional<Power> power;
    LimitChecks checks;
};

/// An internal broach, tooth by tooth. Source: Mehta, §5.5 and §6.5, Eqs. 5.24 and 6.19–6.23.
/// Unlike Example 6.7, it looks for the weakest core at every tooth.
[[nodiscard]] BroachDesign designBroach(const BroachDesignJob& job, Working& work);

} // namespace swarf
