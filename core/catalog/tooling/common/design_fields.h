#pragma once

#include "catalog/tooling/common/tooling_fields.h"
#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"

// Inputs and outputs that lathe tools, form tools, drills and milling cutters share.

namespace swarf {

void workMetalInputs(Inputs& in, WorkMetal& metal);
void edgeMaterialInput(Inputs& in, EdgeMaterial& material);
void cutterDutyInput(Inputs& in, CutterDuty& stage);
void turnedSideInput(Inputs& in, TurnedSide& side);
void angleMethodInput(Inputs& in, AngleMethod& method, const Text& difference);
InputRule modulusInput(Inputs& in, Stress& modulus);
InputRule cuttingPressureInput(Inputs& in, std::optional<Stress>& pressure);

/// The heading of inputs that the method fills in from a table unless they are given.
[[nodiscard]] Text chosenValuesHeading();

/// A margin and a flag for each of `kinds` that was checked, and `all_ok`.
void marginOutputs(Outputs& out, const MarginChecks& checks, std::initializer_list<MarginKind> kinds);

} // namespace swarf
