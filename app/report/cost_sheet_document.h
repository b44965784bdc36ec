#pragma once

#include "costing/cost_sheet.h"
#include "report/pdf/document.h"

namespace swarf {

/// Prices at several quantities, the bar needed, and where the cost goes.
[[nodiscard]] pdf::Document costSheetDocument(const Plan& plan, const Evaluation& evaluation, const CostSheet& sheet,
                                              const Presenter& presenter, pdf::Paper paper);

} // namespace swarf
