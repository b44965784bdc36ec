#pragma once

#include "report/pdf/document.h"

namespace swarf {

struct Plan;
struct Evaluation;

struct RouteCardOptions {
    UnitSystem units = UnitSystem::Metric;
    pdf::Paper paper = pdf::Paper::A4;
    bool costs = false;                   ///< off for the shop floor
    std::optional<std::size_t> operation; ///< only this operation's sheet and tools; counts from 0
};

/// The route sheet, a sheet for each operation that cuts or has a set-up, and the tool list.
/// `evaluation` must be the plan's. The document keeps no reference to either.
[[nodiscard]] pdf::Document routeCard(const Plan& plan, const Evaluation& evaluation,
                                      const RouteCardOptions& options = {});

} // namespace swarf
