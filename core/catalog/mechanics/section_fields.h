#pragma once

#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "mechanics/kienzle.h"

// The inputs and outputs that the calculators of cut, force and power share.

namespace swarf {

void knownSpeedInputs(Inputs& in, KnownSpeeds& speeds);
void knownSpeedOutputs(Outputs& out, const KnownSpeeds& speeds);
InputRule leadAngleInput(Inputs& in, Angle& cuttingEdgeAngle);
void edgeCutInputs(Inputs& in, EdgeCut& cut);
void millingCutInputs(Inputs& in, EdgeCut& cut);
void kienzleLawInputs(Inputs& in, KienzleRequest& request, const std::vector<KienzleMaterial>& table);
void drivePowerOutputs(Outputs& out, const DrivePower& power);

/// A choice for each row of a table that has a `name` and a `label`.
template <class Row>
[[nodiscard]] Choices choicesOfRows(const std::vector<Row>& table)
{
    Choices choices;
    for (const Row& row : table)
        choices.emplace_back(row.name, row.label);
    return choices;
}

} // namespace swarf
