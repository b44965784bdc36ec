#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "machining/gearing/change_gears.h"
#include "machining/gearing/divisions.h"

// The inputs and outputs that the change-gear and indexing calculators and the wall charts share.

namespace swarf {

/// The gears, and up to two pairs.
void gearKitInputs(Inputs& in, ChangeGearKit& kit);
/// The lead screw, the gears, up to three pairs and the reach of the banjo.
void latheGearingInputs(Inputs& in, LeadScrewDrive& screw, ChangeGearKit& kit);
void reversedDriveInput(Inputs& in, bool& reversedDrive);
/// The hand, and a train to check of at most `mostPairs`.
void trainRequestInputs(Inputs& in, TrainRequest& request, std::size_t mostPairs);
void indexHeadInputs(Inputs& in, IndexHead& head);
[[nodiscard]] Choices indexingMethods();
void tickListInput(Inputs& in, bool& tickList);

void mountedGearOutputs(Outputs& out, const GearTrain& gears, int pairs, int idlers);
void chosenTrainOutputs(Outputs& out, const ChosenTrain& train);
void crankSettingOutputs(Outputs& out, const CrankSetting& setting);
/// Left out if there are no positions.
void tickListOutput(Outputs& out, const std::vector<CrankPosition>& positions);

} // namespace swarf
