#pragma once

#include "planning/evaluation.h"

namespace swarf {

struct CostSheetRequest {
    std::vector<int> quantities;     ///< none for 1, 10, 100, 1000 and the plan's batch
    Ratio margin = 0.2;              ///< the share of the price that is not cost
    std::optional<Length> barLength; ///< as bought; the planning rules have the usual one
    Record extra;
};

void declareFields(Inputs& in, CostSheetRequest& request);

/// With the defaults written out.
[[nodiscard]] CostSheetRequest usualCostSheetRequest(const Plan& plan);

/// How blanks are cut from bar.
struct BarUse {
    Length barLength;
    Length remnant; ///< of each bar, which cannot be used
    Length blank;
    Length kerf;
    int blanksPerBar = 0;
};

struct BarNeed {
    int bars = 0;
    Length length; ///< the whole bars and what is used of the last
    std::optional<Mass> mass;
    Ratio yield = 0; ///< the share of that length that is in the blanks
};

struct QuotedQuantity {
    int quantity = 1;
    Money cost;  ///< a piece
    Money price; ///< a piece, rounded up to a hundredth
    Money total;
    Time batchTime;
    std::optional<BarNeed> bar;
};

struct CostSheet {
    Ratio margin = 0;
    std::optional<BarUse> bar; ///< empty for a casting, a forging or no stock
    std::vector<QuotedQuantity> quantities;
};

/// Refuses a bar that is too short for one blank.
[[nodiscard]] CostSheet costSheetOf(const Plan& plan, const Evaluation& evaluation, const CostSheetRequest& request);

} // namespace swarf
