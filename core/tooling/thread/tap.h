#pragma once

#include "tooling/common/limit_checks.h"
#include "tooling/thread/screw_thread.h"

namespace swarf {

enum class TapType : std::uint8_t { Hand, Machine, Nut, Gauge };
enum class TapRole : std::uint8_t { Rough, Medium, Finishing };

struct TapSetJob {
    Length diameter;
    std::optional<Length> pitch;
    TapType type = TapType::Hand;
    ToolingMetal metal = ToolingMetal::CarbonSteel;
    bool through = true;
    WindingHand hand = WindingHand::Right;
    int tapClass = 2;
    std::optional<int> tapsInSet;
    std::optional<int> flutes;
    std::optional<Length> majorDiameter;
    std::optional<Length> pitchDiameter;
    std::optional<Length> minorDiameter;
    std::optional<Length> uncutThickness;
    int sizingThreads = 8;
    std::optional<Angle> rake;
    std::optional<Angle> clearance;
    std::optional<Length> shankLength;
    std::optional<Length> faceRadius;
    std::optional<Length> backRadius;
    std::optional<Ratio> coreShare;
    std::optional<Ratio> landShare;
};

struct TapOfSet {
    TapRole role = TapRole::Finishing;
    Length majorDiameter;
    Length pitchDiameter;
    Length minorDiameter;
    Length coreDiameter;
    Length landWidth;
    Length chamferLength;
    Angle chamferAngle;
    Length relief;
    Ratio share = 1;

    [[nodiscard]] Length height() const { return (majorDiameter - minorDiameter) / 2; }
};

struct TapSet {
    Length pitch;
    Length basicPitchDiameter;
    Length drillDiameter;
    Length lowerDeviation;
    Length upperDeviation;
    TapOfSet finishing; ///< its three diameters only
    int tapsInSet = 1;
    int flutes = 3;
    WindingHand fluteHand = WindingHand::Right;
    Angle rake;
    Angle clearance;
    Length uncutThickness;
    Length chamferLength; ///< of the first tap
    Length sizingLength;
    Length threadLength;
    Length shankLength;
    Length overallLength;
    Length backTaper;
    Length shankDiameter;
    Length squareSize;
    Length faceRadius;
    Length backRadius;
    Ratio coreShare = 0;
    Ratio landShare = 0;
    std::vector<TapOfSet> taps;
    LimitChecks checks;
};

/// Sources: Mehta, §5.6.3 and §6.6.1; the tolerance unit follows ISO 2857 and 965, whose tables are rounded.
[[nodiscard]] TapSet designTapSet(const TapSetJob& job, Working& work);

} // namespace swarf
