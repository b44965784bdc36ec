#pragma once

#include "base/presenter.h"
#include "planning/evaluation.h"

namespace swarf {

/// A plan's steps, totals and findings, for a terminal.
[[nodiscard]] std::string evaluationReport(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter);

} // namespace swarf
