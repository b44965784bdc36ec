#pragma once

#include "wear/extended_taylor.h"

namespace swarf {

struct LifeComparisonJob {
    TaylorLine a;
    TaylorLine b; ///< the standard
    Time toolLife = 60_min;
    std::optional<CuttingSpeed> cuttingSpeed;
};

enum class Contender : std::uint8_t { A, B, Equal };

struct TaylorCrossover {
    Time life;
    CuttingSpeed speed;
    Contender longerAbove = Contender::A;
};

struct LifeComparison {
    CuttingSpeed speedA;
    CuttingSpeed speedB;
    Ratio index = 0;
    Contender faster = Contender::Equal;
    std::optional<Time> lifeA;
    std::optional<Time> lifeB;
    std::optional<TaylorCrossover> crossover;
};

/// Two tools, or two work materials, at the same life. Source: Mehta, §4.7.2.
[[nodiscard]] LifeComparison compareLives(const LifeComparisonJob& job, Working& work);

} // namespace swarf
