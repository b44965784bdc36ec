#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "mechanics/merchant.h"

// The inputs and outputs that the calculators of the chip and of Merchant's circle share.

namespace swarf {

void chipDataInputs(Inputs& in, ChipData& chip);
void faceFrictionInputs(Inputs& in, FaceFriction& friction);
void chipStateOutputs(Outputs& out, const ChipState& chip);
/// All but those of the chip.
void merchantCircleOutputs(Outputs& out, const MerchantCircle& circle);

/// For outputs that a shared block declared.
void markHeadlines(Outputs& out, std::initializer_list<std::string_view> names);

} // namespace swarf
