#pragma once

#include "planning/step_evaluation.h"

namespace swarf {

struct PartShape;

struct SetupResult {
    const Calculator* calculator = nullptr; ///< null for an unknown id
    std::optional<Result> result;           ///< empty if it could not be computed
    std::vector<Finding> findings;
};

/// Times are for one piece unless they say otherwise.
struct OperationResult {
    // Shared with earlier evaluations of the plan; never null.
    std::vector<std::shared_ptr<const StepResult>> steps;
    std::vector<std::shared_ptr<const SetupResult>> setups;

    Time machiningTime;
    Time auxiliaryTime; ///< typed steps included
    Time toolChangeTime;
    Time pieceTime;
    Time batchTime;
    Money machineCost; ///< of the piece time
    Money setupCost;   ///< a piece's share
    Money toolCost;
    Money cost;
    bool complete = true;
};

/// All that follows from a plan. Its lists match the plan's, item for item.
struct Evaluation {
    std::shared_ptr<const PartShape> shape; ///< null only in an evaluation of nothing
    std::vector<OperationResult> operations;
    Time pieceTime;
    Time setupTime;
    Time batchTime;
    std::optional<Mass> stockMass;
    Money materialCost;
    Money cost;                    ///< a piece
    std::vector<Finding> findings; ///< all of them, in the order of the route
    bool complete = true;          ///< false if the totals lack a step that could not be computed

    [[nodiscard]] const StepResult& step(StepPlace place) const
    {
        return *operations.at(place.operation).steps.at(place.index);
    }
    [[nodiscard]] std::size_t count(Severity severity) const;
};

/// One operation by itself, with the findings that need no knowledge of the part's shape or of other operations.
[[nodiscard]] OperationResult evaluateOperation(const Plan& plan, std::size_t at, std::vector<Finding>& findings);

/// Never refuses: whatever is wrong with a plan is a finding.
[[nodiscard]] Evaluation evaluate(const Plan& plan);

/// The same result, sooner: steps that are as they were in `before` keep the results that `known` has for them.
[[nodiscard]] Evaluation evaluate(const Plan& plan, const Plan& before, const Evaluation& known);

} // namespace swarf
