#pragma once

#include "diagram/chart.h"
#include "planning/evaluation.h"

// A bar for each operation, which add up to the plan's totals. In a long route the smallest share one bar.
namespace swarf {

/// A piece's time, with its share of the set-ups.
[[nodiscard]] BarChart timeBreakdown(const Plan& plan, const Evaluation& evaluation);

/// A piece's cost; the material has a bar of its own.
[[nodiscard]] BarChart costBreakdown(const Plan& plan, const Evaluation& evaluation);

[[nodiscard]] Amount totalOf(const BarChart::Bar& bar, Measure measure);

/// Which bar and which kind of cost are the largest, in a sentence.
[[nodiscard]] Text breakdownSummary(const Plan& plan, const Evaluation& evaluation);

/// "20 Turn the drive end".
[[nodiscard]] Text numberedTitle(const Plan& plan, const Operation& operation);

} // namespace swarf
