#pragma once

#include "catalog/calculator.h"

namespace swarf {

/// One way of holding, with the dimension taken from one datum.
struct HoldingOption {
    std::string calc;
    Record inputs;
    Length error;
    std::optional<bool> passed; ///< empty without a tolerance
};

struct HoldingWay {
    Text name;
    bool current = false;
    std::vector<HoldingOption> options; ///< one for each datum
};

struct HoldingComparison {
    std::vector<Text> datums;
    std::size_t ownDatum = 0;
    std::vector<HoldingWay> ways; ///< the best for the own datum first
    Text remark;
};

/// The ways in which the part of a locating result could be held, its own among them.
[[nodiscard]] HoldingComparison compareHoldings(const Calculator& calculator, const Result& result);

} // namespace swarf
