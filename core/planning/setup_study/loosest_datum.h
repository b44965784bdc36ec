#pragma once

#include "catalog/calculator.h"

namespace swarf {

/// How coarse the feature that the part is located by may be, with all else as it is.
struct LoosestDatum {
    Text feature;
    Length present;
    std::optional<Length> loosest; ///< to the micron; empty if not even a perfect feature would pass
    bool unlimited = false;        ///< its tolerance does not reach the dimension
    std::optional<int> grade;      ///< the coarsest of ISO 286 inside `loosest`
};

/// Empty for a locating result without a tolerance. A size keeps its maximum-material limit, so pins still enter.
[[nodiscard]] std::optional<LoosestDatum> loosestDatum(const Calculator& calculator, const Result& result);

[[nodiscard]] Text loosestDatumText(const std::optional<LoosestDatum>& datum);

} // namespace swarf
