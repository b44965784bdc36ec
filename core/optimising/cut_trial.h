#pragma once

#include "optimising/cut_ranges.h"
#include "planning/evaluation.h"

namespace swarf {

enum class Aim : std::uint8_t { Cost, Time };

/// A step evaluated in its place, with the errors and warnings that its cut has a say in.
struct CutTrial {
    Step step;
    std::shared_ptr<const StepResult> result;
    std::vector<std::string_view> faults; ///< codes of findings, sorted
    Ratio score = 0;                      ///< the step's share of a piece's cost or time, whichever is aimed at

    [[nodiscard]] bool has(std::string_view code) const;
};

/// Tries variants of one step by the plan's own evaluation, without evaluating the rest of the plan.
class CutJudge {
public:
    CutJudge(const StepContext& context, const PartLimits& part, const Library& library, Aim aim,
             std::shared_ptr<const StepResult> start);

    [[nodiscard]] const CutTrial& start() const { return m_start; }
    /// The auxiliary time follows the passes, if it was the time standards' to begin with.
    [[nodiscard]] CutTrial tried(Step step, bool withHolding) const;
    [[nodiscard]] Ratio score(Time machining, Time auxiliary, Ratio edges) const;
    [[nodiscard]] bool checksHolding() const { return m_holding.has_value(); }
    /// True if the jaws of a chuck lose grip with speed.
    [[nodiscard]] bool gripDependsOnSpeed() const;

private:
    [[nodiscard]] CutTrial judged(Step step, std::shared_ptr<const StepResult> result, bool withHolding) const;
    void addHoldingFaults(CutTrial& trial) const;
    [[nodiscard]] Time standardTime(const StepResult& result) const;

    const StepContext& m_context;
    const PartLimits& m_part;
    const Library& m_library;
    Aim m_aim;
    std::optional<Plan> m_holding; ///< one operation with the set-ups that hold the work, and no steps
    std::vector<std::shared_ptr<const SetupResult>> m_unloadedSetups;
    CutTrial m_start;
};

} // namespace swarf
