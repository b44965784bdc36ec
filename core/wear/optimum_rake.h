#pragma once

#include "base/working.h"

namespace swarf {

enum class RakePair : std::uint8_t { Hss, CarbideCastIron, CarbideSteel };

struct OptimumRakeJob {
    RakePair pair = RakePair::Hss;
    Ratio chipRatio = 0; ///< at 10° of rake, 0.5 mm of thickness and 10 m/min
    Hardness hardness;
    Stress tensileStrength;
    bool interrupted = false;
};

struct OptimumRake {
    Angle rake;
};

/// The rake that gives the longest life, held to a range that can be ground and used. Source: Mehta, Eq. 4.21 to 4.23.
[[nodiscard]] OptimumRake optimumRake(const OptimumRakeJob& job, Working& work);

} // namespace swarf
