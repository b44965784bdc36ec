#pragma once

#include "wear/wear_limit.h"

namespace swarf {

enum class CraterMaterial : std::uint8_t { Carbide, Hss };
enum class WornFace : std::uint8_t { Flank, Crater };

struct WearCheckJob {
    std::optional<Length> flankWear;
    WearLimitRequest limit;
    std::optional<Angle> clearanceAngle;
    std::optional<Length> craterDepth;
    std::optional<Length> craterWidth;
    Length craterDistance; ///< from the edge to the near rim
    CraterMaterial toolMaterial = CraterMaterial::Carbide;
    Feed feed = 0.25_mm_rev;
};

struct WearCheck {
    std::optional<Length> wearLimit;
    std::optional<Length> diameterError;
    std::optional<Ratio> craterIndex;
    std::optional<Ratio> craterLimit;
    std::optional<Length> craterDepthLimit;
    std::optional<Ratio> flankShare;
    std::optional<Ratio> indexShare;
    std::optional<Ratio> depthShare;
    Ratio usedShare = 0;
    WornFace governing = WornFace::Flank;
    bool wornOut = false;
};

/// How much of the wear allowed an edge has used. Source: Mehta, §4.3.1; the limit on a crater's depth is ISO 3685's.
[[nodiscard]] WearCheck checkWear(const WearCheckJob& job, Working& work);

} // namespace swarf
