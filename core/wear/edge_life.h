#pragma once

#include "wear/extended_taylor.h"

namespace swarf {

/// A cut whose life is known; it fixes Taylor's constant. Its feed and depth default to the job's.
struct KnownCut {
    std::optional<CuttingSpeed> speed;
    std::optional<Time> life;
    std::optional<Feed> feed;
    std::optional<Length> depth;
};

struct EdgeLifeJob {
    TaylorRequest law;
    KnownCut reference;
    std::optional<Feed> feed;
    std::optional<Length> depthOfCut;
    std::optional<CuttingSpeed> cuttingSpeed;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Time> toolLife;
    std::optional<Length> diameter;
    std::optional<Length> length;
    std::optional<Density> density;
};

struct EdgeLife {
    ExtendedTaylor law;
    TaylorLine line;
    CuttingSpeed cuttingSpeed;
    Time toolLife;
    std::optional<Ratio> lifeRatio;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Length> lengthPerEdge;
    std::optional<Ratio> piecesPerEdge; ///< whole, but it may be past the range of an int
    std::optional<Volume> volumePerEdge;
    std::optional<Mass> massPerEdge;
};

/// The life at a speed, or the speed for a life, and the work that one edge does. Source: Mehta, Eq. 4.9 and 4.10.
[[nodiscard]] EdgeLife edgeLife(const EdgeLifeJob& job, Working& work);

} // namespace swarf
