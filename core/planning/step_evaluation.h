#pragma once

#include "catalog/calculator.h"
#include "planning/finding.h"
#include "planning/plan.h"

namespace swarf {

/// A value that the planner did not type, and where it came from.
struct SuggestedInput {
    std::string name;
    Value value;
    Text origin;
};

/// Of the heaviest pass, by Kienzle's law.
struct CutLoad {
    Force cuttingForce;
    Torque torque;
    Power motorPower;
    std::optional<Force> feedForce; ///< in drilling, the thrust
    std::optional<Force> radialForce;
    std::optional<Force> peakToothForce; ///< in milling, where `cuttingForce` is a mean over time
};

struct StepResult {
    const Calculator* calculator = nullptr; ///< null for a typed step or an unknown id
    std::optional<Result> result;           ///< empty for a typed step, or one that could not be computed
    std::vector<SuggestedInput> suggested;

    // What the machine really does, each where it applies: the columns of an operation sheet.
    Time machiningTime;
    std::optional<Length> diameter; ///< that the cut leaves, or of a turning tool
    std::optional<Length> length;
    std::optional<Length> depth; ///< of one pass
    std::optional<int> passes;
    std::optional<Feed> feed;
    std::optional<FeedRate> feedRate;
    std::optional<SpindleSpeed> spindleSpeed; ///< on a shaper, double strokes; on a cylindrical grinder, the work's
    std::optional<CuttingSpeed> cuttingSpeed; ///< on a grinder, the work's

    std::optional<CutLoad> load;
    std::optional<Time> toolLife;
    Ratio edges = 0;     ///< used by one piece
    Working loadWorking; ///< of the load and the tool life; it follows the result's own
    std::vector<Finding> findings;
    bool complete = true;
};

/// What a step is evaluated against. `machine` and `tool` are null where there is none.
struct StepContext {
    const Plan& plan;
    const Machine* machine;
    const Tool* tool;
    const Step& step;
    StepPlace place;

    [[nodiscard]] Finding finding(Severity severity, const char* code, const Text& message,
                                  std::string input = {}) const;
};

/// Fills in what the step leaves out, puts speed and feed on the machine's steps, and checks the cut.
/// A step that is not in the plan yet may be evaluated too; `place` only addresses its findings and their fixes.
[[nodiscard]] StepResult evaluateStep(const Plan& plan, const Operation& operation, const Step& step,
                                      StepPlace place = {});

} // namespace swarf
