#pragma once

#include "diagram/drawing.h"
#include "mechanics/kienzle_fit.h"
#include "mechanics/shear_stress.h"

namespace swarf {

[[nodiscard]] Drawing drawShearStress(const ShearStressJob& job, const ShearStressEstimates& result);
[[nodiscard]] Drawing drawKienzleFit(const KienzleFitJob& job, const KienzleFit& fit);

} // namespace swarf
