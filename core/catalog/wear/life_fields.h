#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "wear/extended_taylor.h"
#include "wear/turned_finish.h"
#include "wear/wear_limit.h"

// Inputs and texts that several calculators of wear, life and cost share.

namespace swarf {

/// Makes the input just declared one of Taylor's exponents: between 0 and 1, with the usual values as its help.
InputRule asTaylorExponent(InputRule rule);
void taylorRequestInputs(Inputs& in, TaylorRequest& law);
void taylorLineOutputs(Outputs& out, const TaylorLine& line);

void thermalPropertyInputs(Inputs& in, struct ThermalProperties& body);
void wearLimitInputs(Inputs& in, WearLimitRequest& limit);

void finishingTipInputs(Inputs& in, FinishingTip& tip);
void finishTargetInputs(Inputs& in, FinishTargets& targets);
void roughnessLawInputs(Inputs& in, FinishingTip& tip);

/// The tool lives that shops aim for.
[[nodiscard]] Text usualLivesHelp();
/// The book, and `place` in it.
[[nodiscard]] Text inMehta(const Text& place);

} // namespace swarf
