#pragma once

#include "costing/cost_sheet.h"

// The wording of a cost sheet that the terminal, the window and the PDF share.
namespace swarf {

struct WordedTable {
    std::vector<Text> headings;
    std::vector<std::vector<Text>> rows;
};

/// A row for each quantity.
[[nodiscard]] WordedTable priceTable(const Plan& plan, const CostSheet& sheet, UnitSystem units);

/// A row for each operation and the material, then the sums, at the plan's batch size.
[[nodiscard]] WordedTable operationCostTable(const Plan& plan, const Evaluation& evaluation);

/// What the prices and the bar rest on.
[[nodiscard]] std::vector<Text> costSheetNotes(const Plan& plan, const Evaluation& evaluation, const CostSheet& sheet);

/// Why the prices cannot be relied on; empty if they can.
[[nodiscard]] std::vector<Text> costSheetCautions(const Evaluation& evaluation);

} // namespace swarf
