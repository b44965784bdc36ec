#pragma once

#include "catalog/calculator.h"
#include "catalog/input_values.h"
#include "library/library.h"

namespace swarf {

/// Whether a work material settles an input that matters: not a rarely used one, nor a density that is not `given`.
[[nodiscard]] bool usesMaterial(const Calculator& calculator, const Record& given);

/// The inputs that a work material settles, each with its origin. Where there are no data the value is null and the
/// origin says so: a similar material or a default never stands in. Without a `tool`, uncoated carbide is meant.
[[nodiscard]] SuggestedValues materialInputs(const Calculator& calculator, const Record& given,
                                             const Material& material, const Tool* tool, const Library& library);

} // namespace swarf
