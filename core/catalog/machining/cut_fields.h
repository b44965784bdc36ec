#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "machining/cut_blocks.h"

// The inputs and outputs of the blocks in machining/cut_blocks.h.

namespace swarf {

void speedInputs(Inputs& in, SpeedRequest& speed);
void machineStepsInput(Inputs& in, std::vector<SpindleSpeed>& steps);
void passInputs(Inputs& in, PassRequest& request);
void overrunInputs(Inputs& in, Overruns& overruns);
void edgeAngleInput(Inputs& in, Angle& cuttingEdgeAngle);
void idleInputs(Inputs& in, Idle& idle);
InputRule efficiencyInput(Inputs& in, Ratio& efficiency);

void speedOutputs(Outputs& out, const Speeds& speeds);
void passOutputs(Outputs& out, const Passes& passes);
void timeOutputs(Outputs& out, std::optional<Time> machining, std::optional<Time> total);

/// "one pass of 2 mm", "3 passes of 1.667 mm".
[[nodiscard]] Text passesText(const Passes& passes);

} // namespace swarf
