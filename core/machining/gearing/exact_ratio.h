#pragma once

#include "units/quantity.h"

#include <cstdint>
#include <vector>

namespace swarf {

/// A fraction with a denominator above 0. Gear ratios and crank movements are compared as these, never as doubles.
struct ExactRatio {
    std::int64_t top = 0;
    std::int64_t bottom = 1;

    /// The product of `above` over the product of `below`, each taken as the decimal that it was written as.
    /// If that outgrows 64 bits, or a factor is π, it is the quotient's double value.
    [[nodiscard]] static ExactRatio ofDecimals(const std::vector<double>& above, const std::vector<double>& below = {});

    [[nodiscard]] ExactRatio reduced() const;
    [[nodiscard]] Ratio value() const { return static_cast<double>(top) / static_cast<double>(bottom); }
};

/// For fractions that are not negative. No product is formed, so nothing overflows.
[[nodiscard]] std::strong_ordering operator<=>(ExactRatio first, ExactRatio second);
[[nodiscard]] bool operator==(ExactRatio first, ExactRatio second);

} // namespace swarf
