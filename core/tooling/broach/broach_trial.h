#pragma once

#include "tooling/broach/broach.h"

namespace swarf {

/// The teeth for one rise and group size. They do not depend on the pitch, which is left unset.
struct BroachToothing {
    Length rise;
    int groupSize = 1;
    Length actualRise; ///< of the last section
    int roughingTeeth = 0;
    int finishingTeeth = 0;
    std::vector<BroachTooth> teeth;
    std::vector<Force> forceBefore; ///< the sum over the teeth ahead of each, and last over all
};

[[nodiscard]] BroachToothing broachToothing(const BroachDesignJob& job, const BroachBlank& blank, Length rise,
                                            int groupSize);

/// Empty if the gullets would be as deep as the pitch, or leave no core.
[[nodiscard]] std::optional<BroachTrial> tryBroachPitch(const BroachDesignJob& job, const BroachBlank& blank,
                                                        const BroachToothing& toothing, Length pitch, Working& work);

/// The four checks of the gullet and the teeth in the cut come first, and the length last.
[[nodiscard]] std::vector<LimitCheck> broachChecks(const BroachDesignJob& job, const BroachBlank& blank,
                                                   const BroachTrial& trial);

/// Opens the pitch, then cuts the rise, until a trial passes. Failing that it gives one that is only too long, or else
/// the least stressed. Whatever the job fixes is not varied.
[[nodiscard]] BroachTrial searchBroachTeeth(const BroachDesignJob& job, const BroachBlank& blank);

} // namespace swarf
