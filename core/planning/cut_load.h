#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

/// Above this share of a machine's power or torque a cut is warned about.
inline constexpr Ratio comfortableLoad = 0.9;

/// True for the calculators whose cuts Kienzle's law covers: turning, boring, facing, drilling and milling.
[[nodiscard]] bool hasLoad(std::string_view calculatorId);

/// Of the heaviest pass. Refuses, naming what is missing, if the cut or the material is not known well enough.
[[nodiscard]] CutLoad loadOf(const StepContext& context, const Result& result, Working& work);

/// The larger of the shares of the machine's power and of its torque that the load takes; 0 if neither is known.
[[nodiscard]] Ratio shareOfMachine(const CutLoad& load, const Machine& machine);

} // namespace swarf
