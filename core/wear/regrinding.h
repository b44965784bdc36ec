#pragma once

#include "wear/wear_curve.h"

namespace swarf {

enum class RegroundSurface : std::uint8_t { Flank, Face };

struct RegrindingJob {
    RegroundSurface surface = RegroundSurface::Flank;
    Length tipSize; ///< along the rake face if the flank is ground, else the tip's thickness
    Ratio usableShare = 2.0 / 3;
    Length allowance = 0.125_mm;
    Angle clearanceAngle;
    Angle rakeAngle;
    std::vector<WearReading> points; ///< they take precedence over the single reading
    std::optional<Length> wear;
    std::optional<Time> toolLife;
};

/// What a tip gives if it is always reground at this wear.
struct RegrindChoice {
    Length wear;
    Time toolLife;
    Length stock;
    int regrinds = 0;
    Time totalLife;
    Time serviceIndex;
};

struct Regrinding {
    Length usable;
    RegrindChoice best;
    std::vector<RegrindChoice> table; ///< empty for a single reading
    Length tangentIntercept;
};

/// The wear at which regrinding gets most cutting out of a tip. Source: Mehta, Eq. 4.4 to 4.8.
/// The total life counts the new edge too, which Eq. 4.4 leaves out.
[[nodiscard]] Regrinding planRegrinding(const RegrindingJob& job, Working& work);

} // namespace swarf
