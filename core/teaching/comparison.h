#pragma once

#include "catalog/calculator.h"
#include "diagram/drawing.h"

namespace swarf {

struct ComparedValue {
    std::string name;
    Text label;
    Text change; ///< "1500 N → 1320 N (−12 %)"
};

/// The inputs that differ.
[[nodiscard]] std::vector<ComparedValue> changedInputs(const Calculator& calculator, const Result& pinned,
                                                       const Result& now);

/// Every main result, and if `all` every other that differs; but none that only repeats an input.
[[nodiscard]] std::vector<ComparedValue> comparedOutputs(const Result& pinned, const Result& now, bool all);

/// The main curves and the marked points of `pinned`, dashed behind those of the charts that have the same axes.
[[nodiscard]] Drawing withPinnedCurves(Drawing drawing, const Drawing& pinned);

} // namespace swarf
