#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "tooling/common/limit_checks.h"
#include "tooling/common/tooling_basics.h"

// Inputs and outputs that broaches, threading tools and gear cutters share.

namespace swarf {

[[nodiscard]] const Choices& windingHandChoices();
[[nodiscard]] const Choices& toothDutyChoices();
void toolingMetalInput(Inputs& in, ToolingMetal& metal);
/// `checks` and `all_ok`.
void limitCheckOutputs(Outputs& out, const LimitChecks& checks);
/// Mehta's book, at these sections.
[[nodiscard]] Text mehtaSections(const char* sections);

} // namespace swarf
