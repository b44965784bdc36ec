#pragma once

#include "machining/feed_block.h"

// Source: Mehta, §1.5; the chip and the finish after Dixit, Mechanics of Machining, lecture 16.

namespace swarf {

/// What every milling cut is given.
struct MillingCut {
    Length diameter;
    std::optional<int> teeth;
    std::optional<Length> length;
    PassRequest passes;
    bool finishing = false; ///< the cutter leaves the work wholly
    int lanes = 1;
    SpeedRequest speed;
    FeedRequest feed;
    Overruns overruns;
    Idle idle;
};

/// What every milling cut gives.
struct MillingRun {
    Speeds speeds;
    ToothFeeds feeds;
    Passes passes;
    Length entry;
    std::optional<Length> travel;
    std::optional<Time> machiningTime;
    std::optional<Time> totalTime;
    std::optional<RemovalRate> removalRate;
    Angle engagementAngle;
    Length chipLength;
    std::optional<Length> maxUncutThickness;
    std::optional<Length> meanUncutThickness;
    std::optional<Ratio> teethInCut;
    std::optional<Roughness> peakToValley;
};

enum class MillingDirection : std::uint8_t { Up, Down };

/// The periphery of the cutter makes the surface. The depth of cut is radial.
struct SlabMillingJob : MillingCut {
    std::optional<Length> widthOfCut;
    MillingDirection direction = MillingDirection::Up;
};

struct SlabMilling : MillingRun {
    Roughness waviness;
    std::optional<Length> approximateMeanThickness;
    std::optional<Roughness> approximatePeakToValley;
};

[[nodiscard]] SlabMilling millSlab(const SlabMillingJob& job, Working& work);

enum class FaceMillingOperation : std::uint8_t { Face, Edge, Slot, Keyway };

/// The cutter's axis is square to the surface. The depth of cut is axial.
struct FaceMillingJob : MillingCut {
    FaceMillingOperation operation = FaceMillingOperation::Face;
    Length widthOfCut;
    Length offset; ///< of the axis from the work's centre line
    Angle cuttingEdgeAngle = 90_deg;
    std::optional<Angle> minorCuttingEdgeAngle;
    Length noseRadius;
};

/// One side of a cut, from the cutter's axis, and how far ahead of the axis the rim crosses it.
struct CutSide {
    Length across;
    Length ahead;
};

struct FaceMilling : MillingRun {
    Length widthOfCut;
    CutSide nearSide; ///< `ahead` is the radius when the axis is over the cut
    CutSide farSide;
};

[[nodiscard]] FaceMilling millFace(const FaceMillingJob& job, Working& work);

} // namespace swarf
