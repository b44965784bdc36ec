#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

struct MachineRun {
    Result result;
    Text tooFast;   ///< set if the machine's lowest speed is well above the one wanted
    Text tooCoarse; ///< likewise its finest feed
};

/// Runs the calculator with the speed and feed that the machine really has. Throws `Refusal`.
[[nodiscard]] MachineRun runOnMachine(const StepContext& context, const Calculator& calculator, const Record& inputs);

} // namespace swarf
