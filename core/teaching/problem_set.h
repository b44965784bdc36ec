#pragma once

#include "catalog/calculator.h"

namespace swarf {

struct ProblemSetOptions {
    int count = 6;
    unsigned seed = 1; ///< the same seed gives the same problems on every computer
    UnitSystem units = UnitSystem::Metric;
};

/// Different variants of `model`, each solved. Their numbers are round in `units`, so the sheet states exactly what the
/// key was worked from, and none draws more warnings than the model. Refuses `count` if there are not that many.
[[nodiscard]] std::vector<Result> problemVariants(const Calculator& calculator, const Result& model,
                                                  const ProblemSetOptions& options);

/// The main results that the inputs do not state already.
[[nodiscard]] std::vector<const OutputSpec*> askedOutputs(const Result& problem);

/// The values that the working takes from a table or a rule, but none that is a result: a student must be told them.
[[nodiscard]] std::vector<const WorkingStep*> lookedUpValues(const Result& problem);

} // namespace swarf
