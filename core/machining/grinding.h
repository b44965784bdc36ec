#pragma once

#include "machining/cut_blocks.h"

// Source: Mehta, §1.7.

namespace swarf {

enum class GrindingStage : std::uint8_t { Finish, Rough };
enum class InfeedPer : std::uint8_t { Stroke, DoubleStroke };

/// What every grinding cut is given.
struct GrindingCut {
    GrindingStage stage = GrindingStage::Finish;
    Length allowance; ///< a side
    Length depthOfCut;
    std::optional<Length> wheelWidth;
    std::optional<Ratio> feedFraction; ///< of the wheel's width
    std::optional<Ratio> timeFactor;   ///< for spark-out and gauging
    std::optional<Length> wheelDiameter;
    SpeedRequest wheelSpeed; ///< at most one of the two
};

/// What every grinding cut gives.
struct GrindingRun {
    Ratio timeFactor = 1;
    std::optional<Speeds> wheel;
    std::optional<int> infeeds; ///< a plunge cut feeds in without a break
    Time machiningTime;
    RemovalRate removalRate;
};

enum class CylindricalGrindingOperation : std::uint8_t { Traverse, Plunge, Internal, Planetary };

struct CylindricalGrindingJob : GrindingCut {
    CylindricalGrindingOperation operation = CylindricalGrindingOperation::Traverse;
    Length diameter;
    Length length;
    SpeedRequest workSpeed;
    std::optional<InfeedPer> infeedPer;

    [[nodiscard]] bool inBore() const;
};

struct CylindricalGrinding : GrindingRun {
    Speeds work;
    std::optional<Feed> feed;
    FeedRate feedRate;
    std::optional<int> strokes;
};

[[nodiscard]] CylindricalGrinding grindCylinder(const CylindricalGrindingJob& job, Working& work);

enum class SurfaceGrindingOperation : std::uint8_t { Peripheral, Face };

struct SurfaceGrindingJob : GrindingCut {
    SurfaceGrindingOperation operation = SurfaceGrindingOperation::Peripheral;
    Length length; ///< of the whole chuck load, like the width
    Length width;
    int parts = 1;
    CuttingSpeed workSpeed;
    InfeedPer infeedPer = InfeedPer::Stroke;
    std::optional<Length> approach;
    std::optional<Length> overtravel;
    Length sideAllowance = 5_mm;
};

struct SurfaceGrinding : GrindingRun {
    Overruns overruns;
    std::optional<FeedPerStroke> feed;
    Length strokeLength;
    std::optional<Length> crossTravel;
    Ratio strokes = 0;
    Time timePerPart;
};

[[nodiscard]] SurfaceGrinding grindSurface(const SurfaceGrindingJob& job, Working& work);

} // namespace swarf
