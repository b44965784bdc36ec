#pragma once

#include "planning/evaluation.h"
#include "planning/workpiece.h"

// The findings that need the part's shape. Each appends to `findings`.
namespace swarf {

/// `input` for a faulty feature, and `stock`.
void checkPart(const Plan& plan, const PartShape& shape, std::vector<Finding>& findings);

/// Follows the workpiece through the route: `sequence`, `unmachined`, and a surface left outside its limits.
void checkSequence(const Plan& plan, const PartShape& shape, std::vector<Finding>& findings);

/// `tolerance`, `finish` and `deflection`, at the last cut of each feature.
void checkLastCuts(const Plan& plan, const Evaluation& evaluation, std::vector<Finding>& findings);

/// Why the stock does not contain the part; empty if it does, or has no sizes.
[[nodiscard]] Text stockShortfall(const Stock& stock, const PartShape& shape);

/// "semi-finish turning".
[[nodiscard]] Text processLabel(std::string_view process);

} // namespace swarf
