#pragma once

#include "catalog/tooling/common/design_fields.h"
#include "tooling/mill/mill_teeth.h"

namespace swarf {

[[nodiscard]] Choices millConstructionChoices();

/// The work's material, the tool's and the stage.
void millDutyInputs(Inputs& in, MillToothRequest& request);
void rigidMachineInput(Inputs& in, MillToothRequest& request);
/// What any tooth has: construction, rake and clearance.
void millWedgeInputs(Inputs& in, MillToothRequest& request);
void plainToothInputs(Inputs& in, MillToothRequest& request);
void faceToothInputs(Inputs& in, MillToothRequest& request);

void millPitchOutputs(Outputs& out, const MillToothCircle& circle);
void plainToothOutputs(Outputs& out, const PlainMillTeeth& teeth);
void faceToothOutputs(Outputs& out, const FaceMillTeeth& teeth);

} // namespace swarf
