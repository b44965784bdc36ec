#pragma once

#include "base/presenter.h"
#include "catalog/input_values.h"
#include "planning/evaluation.h"
#include "planning/setup_study/study.h"

namespace swarf {

/// What the earlier stages settle for this one, whose own values so far are `given`.
/// `presenter` words the names of alternatives, which then are the user's own text.
[[nodiscard]] SuggestedValues carriedValues(StudyStage stage, const Calculator& calculator, const Record& given,
                                            const StudyResults& earlier, const Presenter& presenter);

/// What a step of the plan settles: the loads of its cut, the hole that it drills, its operation's time and rate.
[[nodiscard]] SuggestedValues valuesOfStep(const Calculator& calculator, const Record& given, const Plan& plan,
                                           const Evaluation& evaluation, StepPlace place);

/// Adds to the result of a device the check that it gives what the stage before it asks.
void checkDeviceForce(StudyStage stage, const Calculator& calculator, const StudyResults& earlier, Result& result);

/// A row of `fixture.compare` for each class that `fixture.select` found suitable. Prices are left to the user.
[[nodiscard]] List alternativesOfClasses(const Result& selection, const Presenter& presenter);

} // namespace swarf
