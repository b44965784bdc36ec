#pragma once

#include "catalog/calculator.h"
#include "catalog/input_values.h"
#include "machining/gearing/wall_charts.h"

// What the wall charts and the tick list are made from. The names are those of the calculators' inputs.

namespace swarf {

struct ThreadChartJob {
    LeadScrewDrive screw;
    TrainRequest train;
};

struct DivisionChartJob {
    IndexHead head;
    std::optional<ChangeGearKit> kit; ///< absent for a plain head
};

// Each takes what it has a use for from `known`, such as a machine's record or a job's inputs, and all of `typed`.
// Both throw `Refusal`.

[[nodiscard]] ThreadChartJob readThreadChartJob(const Record& known, const Record& typed = {});
/// The head has gears only if `gears` or `gear_set` is given, and `method` is not plain.
[[nodiscard]] DivisionChartJob readDivisionChartJob(const Record& known, const Record& typed = {});

/// The lists behind `gear_set` and `plates`, so that a form shows which gears and circles are being assumed.
[[nodiscard]] SuggestedValues standardSetLists(const Calculator& calculator, const Record& given);

/// The crank's positions for a result of any indexing calculator; empty if it divides nothing.
[[nodiscard]] std::vector<CrankPosition> tickListOf(const Result& result);

} // namespace swarf
