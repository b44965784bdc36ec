#pragma once

#include "catalog/calculator.h"
#include "catalog/input_values.h"
#include "library/library.h"

namespace swarf {

/// Whether a work material settles any input of the calculator.
[[nodiscard]] bool usesMaterial(const Calculator& calculator);

/// The inputs that a work material settles, each with its origin. Where there are no data the value is null and the
/// origin says so: a similar material or a default never stands in. Without a `tool`, uncoated carbide is meant.
[[nodiscard]] SuggestedValues materialInputs(const Calculator& calculator, const Record& given,
                                             const Material& material, const Tool* tool, const Library& library);

} // namespace swarf
