#include "optimising/optimiser.h"

#include "optimising/cut_search.h"
#include "planning/cut_limits.h"
#include "planning/editing.h"
#include "planning/step_suggestions.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Ratio anyScore = 1e300;

// How far below its ranges a cut may go to get within its limits. Engineering defaults: below these a tool rubs.
constexpr Ratio slowestShare = 0.2;
constexpr Ratio finestShare = 0.25;
constexpr Length shallowestPass = 0.1_mm;

using Codes = std::vector<std::string_view>;

Codes without(Codes faults, const Codes& codes)
{
    std::erase_if(faults, [&](std::string_view code) { return std::ranges::count(codes, code) > 0; });
    return faults;
}

PartLimits partLimitsAt(const std::vector<CutLimits>& all, StepPlace place)
{
    const auto tighten = [](auto& limit, const auto& other) {
        if (other && (!limit || *other < *limit))
            limit = other;
    };
    PartLimits part;
    for (const CutLimits& limits : all) {
        if (limits.place != place)
            continue;
        tighten(part.coarsestFeed, limits.coarsestFeed);
        tighten(part.greatestRadialForce, limits.greatestRadialForce());
    }
    return part;
}

/// With its suggested speed, feed and depth typed in, so that a change of one does not move the others.
Step pinned(Step step, const StepResult& result)
{
    for (const SuggestedInput& suggestion : result.suggested) {
        const auto isItsInput = [&](CutValue value) {
            return std::ranges::count(inputsOf(value), suggestion.name) > 0;
        };
        if (std::ranges::any_of(cutValues, isItsInput))
            step.inputs.set(suggestion.name, suggestion.value);
    }
    return step;
}

CutRanges extendedDown(CutRanges ranges)
{
    ranges.speed.least *= slowestShare;
    ranges.feed.least *= finestShare;
    ranges.depth.least = std::min(ranges.depth.least, shallowestPass);
    return ranges;
}

class StepOptimiser {
public:
    StepOptimiser(const StepContext& context, const PartLimits& part, const CutJudge& judge)
        : m_context(context), m_part(part), m_judge(judge), m_start(judge.start()),
          m_ranges(cutRangesOf(context, *m_start.result, part)), m_report{context.place}
    {
    }

    /// Empty if the step stays as it is.
    std::optional<Step> run()
    {
        const Codes overloads{"power", "torque", "tool_life"};
        const Codes beyondMachine = without(m_start.faults, overloads);
        const Codes beyondCut = without(beyondMachine, {"spindle_speed", "feed", "finish", "deflection", "clamping"});
        if (beyondCut == m_start.faults) {
            search(m_ranges, m_part, beyondCut, m_start.score);
            m_report.outcome = m_found ? StepOutcome::Improved : StepOutcome::Kept;
            return m_found;
        }
        const bool relieved = search(m_ranges, m_part, beyondCut, anyScore) ||
                              search(extendedDown(m_ranges), m_part, beyondCut, anyScore);
        m_report.outcome = relieved ? StepOutcome::Relieved : StepOutcome::Unsound;
        // What the part or the holding asks cannot be met, but the machine may still be spared.
        if (!relieved && beyondMachine != m_start.faults && beyondMachine != beyondCut)
            search(noHeavier(extendedDown(m_ranges)), {}, beyondMachine, anyScore);
        return m_found;
    }

    [[nodiscard]] const OptimisedStep& report() const { return m_report; }

private:
    [[nodiscard]] CutRanges noHeavier(CutRanges ranges) const
    {
        ranges.feed.cap(m_start.result->feed.value_or(ranges.feed.most), Limit::Work);
        ranges.depth.cap(m_start.result->depth.value_or(ranges.depth.most), Limit::Work);
        return ranges;
    }

    bool search(const CutRanges& ranges, const PartLimits& part, const Codes& tolerated, Ratio toBeat)
    {
        // The planner's own values stand even outside the library's ranges, unless they overload the machine.
        const bool keepOwn = !m_start.has("power") && !m_start.has("torque");
        const SettingLister lister(m_context, *m_start.result, ranges, keepOwn);
        const CutSearch search(m_context, m_judge, lister, part, tolerated);
        const std::optional<CutTrial> best = search.best(toBeat);
        m_report.limits = search.limitsOf(best ? *best : m_start);
        if (best)
            m_found = best->step;
        return best.has_value();
    }

    const StepContext& m_context;
    const PartLimits& m_part;
    const CutJudge& m_judge;
    const CutTrial& m_start;
    CutRanges m_ranges;
    OptimisedStep m_report;
    std::optional<Step> m_found;
};

std::vector<StepPlace> placesWithChoices(const Plan& plan, const Evaluation& evaluation)
{
    std::vector<StepPlace> places;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Operation& operation = plan.operations[at];
        if (findById(plan.machines, operation.machine) == nullptr)
            continue;
        for (std::size_t index = 0; index < operation.steps.size(); ++index) {
            const StepResult& result = evaluation.step({at, index});
            if (isOptimised(operation.steps[index].calc) && result.complete && result.cuttingSpeed > 0_m_min &&
                result.spindleSpeed > 0_rpm)
                places.push_back({at, index});
        }
    }
    return places;
}

} // namespace

Optimisation optimise(const Plan& plan, Aim aim, const Library& library, const std::function<bool(Ratio done)>& goOn)
{
    Optimisation out{.plan = plan};
    if (lacksCuttingData(plan))
        copyCuttingData(out.plan, library);
    out.before = evaluate(out.plan);
    Plan informed = out.plan;
    if (std::ranges::count(informed.cuttingData, plan.part.material.cuttingGroup, &CuttingData::cuttingGroup) == 0)
        copyCuttingData(informed, library);
    const std::vector<CutLimits> partLimits = cutLimitsOf(informed, *out.before.shape);

    // A piece's cost and time are sums over its steps, and no limit ties two steps together.
    const std::vector<StepPlace> places = placesWithChoices(plan, out.before);
    for (const StepPlace place : places) {
        if (goOn && !goOn(static_cast<Ratio>(out.steps.size()) / static_cast<Ratio>(places.size())))
            break;
        const Operation& operation = plan.operations[place.operation];
        const std::shared_ptr<const StepResult>& start = out.before.operations[place.operation].steps[place.index];
        const Step step = pinned(operation.steps[place.index], *start);
        const StepContext context{informed, findById(plan.machines, operation.machine), findById(plan.tools, step.tool),
                                  step, place};
        const PartLimits part = partLimitsAt(partLimits, place);
        const CutJudge judge(context, part, library, aim, start);
        StepOptimiser optimiser(context, part, judge);
        if (const std::optional<Step> better = optimiser.run()) {
            out.plan.operations[place.operation].steps[place.index] = *better;
            ++out.changed;
        }
        out.steps.push_back(optimiser.report());
    }
    out.after = evaluate(out.plan);
    return out;
}

} // namespace swarf
