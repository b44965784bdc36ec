#pragma once

#include "mechanics/chip.h"

namespace swarf {

enum class BreakerScheme : std::uint8_t { Step, Clamped, Groove };
enum class ContactRule : std::uint8_t { ChipThickness, Strain };

struct ChipBreakerJob {
    BreakerScheme scheme = BreakerScheme::Step;
    ChipData chip;
    std::optional<Length> contactLength;
    ContactRule contactRule = ContactRule::ChipThickness;
    Ratio contactFactor = 1;
    Length height;
    std::optional<Length> distance; ///< from the edge to the top of the breaker; or the curl radius
    std::optional<Length> curlRadius;
    Angle angle = 45_deg; ///< of a clamped breaker's front
    std::optional<RemovalRate> removalRate;
};

struct BreakerObstacle {
    Length distance;
    Length curlRadius;
};

struct BreakerGroove {
    Length landMin;
    Length landMax;
    Length depth = 0.2_mm;
    Length widthMin = 1.5_mm;
    Length widthMax = 2_mm;
    Length radiusMin = 0.8_mm;
    Length radiusMax = 1.8_mm;
    std::optional<Length> lengthMin;
    std::optional<Length> lengthMax;
};

/// The volume of bin that the chips fill in a minute.
struct ChipBulk {
    RemovalRate ribbons;
    RemovalRate wound;
    RemovalRate broken;
};

struct ChipBreaker {
    ChipState chip;
    std::optional<Length> contactLength;
    std::optional<BreakerObstacle> obstacle;
    std::optional<BreakerGroove> groove;
    std::optional<ChipBulk> bulk;
};

/// Source: Mehta, §2.5.2, Eq. 2.44 and 2.45.
[[nodiscard]] ChipBreaker placeChipBreaker(const ChipBreakerJob& job, Working& work);

} // namespace swarf
