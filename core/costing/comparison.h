#pragma once

#include "diagram/chart.h"
#include "planning/evaluation.h"

namespace swarf {

/// What a route costs at any batch size: only the set-ups are shared out.
struct BatchCost {
    Money perPiece;
    Money perBatch;

    [[nodiscard]] Money aPieceAt(Ratio batch) const { return perPiece + perBatch / batch; }
};

[[nodiscard]] BatchCost batchCostOf(const Plan& plan, const Evaluation& evaluation);

/// The batch at which both cost the same; empty if one is never dearer than the other from one piece up.
[[nodiscard]] std::optional<Ratio> breakEvenBatch(const BatchCost& first, const BatchCost& second);

struct RouteComparison {
    Chart chart; ///< cost a piece against batch size
    Text verdict;
    std::vector<Text> cautions; ///< why the figures may not be trusted
};

/// The verdict speaks of the first plan's batch size.
[[nodiscard]] RouteComparison compareRoutes(const Plan& first, const Text& firstName, const Plan& second,
                                            const Text& secondName);

/// The plan's and the library's other machines that can do all the operation's steps.
[[nodiscard]] std::vector<Machine> otherMachinesFor(const Plan& plan, std::size_t operation, const Library& library);

/// The plan with one operation moved. Cutting speeds stay, as far as the machine has them. Set-up, handling and
/// auxiliary times change by what the time standards differ between the two machines.
[[nodiscard]] Plan movedToMachine(const Plan& plan, std::size_t operation, const Machine& machine,
                                  const Library& library);

} // namespace swarf
