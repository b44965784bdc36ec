#pragma once

#include "catalog/tooling/common/tooling_fields.h"
#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

void gearModuleInputs(Inputs& in, Length& module, double largestModule, Angle& pressureAngle);
void gearCutterStageInput(Inputs& in, ToothDuty& stage);
void relievedBodyInputs(Inputs& in, RelievedBodyJob& body);
void relievedBodyOutputs(Outputs& out, const RelievedBody& body);

} // namespace swarf
