#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

/// Whether a machine of this kind can take the step at all. True for a calculator that belongs to no kind.
[[nodiscard]] bool canDo(MachineKind kind, const Step& step);

/// Why the step's own sizes do not fit the machine; empty if they do.
[[nodiscard]] Text sizeFault(const Machine& machine, const Step& step, const Result& result);

/// Why the blank does not fit the machine; empty if it does.
[[nodiscard]] Text stockFault(const Machine& machine, const Stock& stock);

} // namespace swarf
