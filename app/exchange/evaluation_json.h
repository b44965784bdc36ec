#pragma once

#include "base/presenter.h"
#include "planning/evaluation.h"

namespace swarf {

/// What `swarf-cli plan evaluate --json` prints.
[[nodiscard]] Value evaluationRecord(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter);

} // namespace swarf
