#include "optimising/optimisation_text.h"

#include "planning/plan_text.h"
#include "planning/step_kinds.h"
#include "units/rounding.h"
#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

template <class T>
Text changeText(const std::optional<T>& before, const std::optional<T>& after)
{
    if (!before || !after)
        return {};
    return nearlyEqual(*before, *after) ? textOf(*after) : notation("%1 → %2", bare(*before), *after);
}

Text passesChange(const StepResult& before, const StepResult& after)
{
    const Text now = notation("%1 × %2", after.passes.value_or(1), after.depth.value_or(0_mm));
    if (before.passes == after.passes)
        return now;
    return notation("%1 × %2 → %3", before.passes.value_or(1), bare(before.depth.value_or(0_mm)), now);
}

Text gainText(Ratio before, Ratio after)
{
    const Ratio share = before > 0 ? after / before - 1 : 0;
    return notation(share > 0 ? "+%1 %" : "−%1 %", writeFixed(100 * abs(share), 1));
}

} // namespace

const char* outcomeName(StepOutcome outcome)
{
    constexpr std::array names{"kept", "improved", "relieved", "unsound"};
    return names.at(static_cast<std::size_t>(outcome));
}

Text outcomeRemark(StepOutcome outcome)
{
    if (outcome == StepOutcome::Relieved)
        return msg("brought within its limits");
    return outcome == StepOutcome::Unsound ? msg("still beyond its limits") : Text();
}

Text numberedTitle(const Plan& plan, StepPlace place)
{
    return notation("%1 %2", placeLabel(plan, {.operation = place.operation, .step = place.index}),
                    stepTitle(plan.operations.at(place.operation).steps.at(place.index)));
}

Text changeOf(const Optimisation& optimisation, const OptimisedStep& step, CutValue value)
{
    const StepResult& before = optimisation.before.step(step.place);
    const StepResult& after = optimisation.after.step(step.place);
    if (step.limitOn(value) == Limit::None)
        return {};
    if (value == CutValue::Speed)
        return changeText(before.spindleSpeed, after.spindleSpeed);
    if (value == CutValue::Passes)
        return passesChange(before, after);
    const bool milling = before.calculator->id().starts_with("milling.");
    return milling ? changeText(before.feedRate, after.feedRate) : changeText(before.feed, after.feed);
}

Text machiningTimeChange(const Optimisation& optimisation, const OptimisedStep& step)
{
    return changeText<Time>(optimisation.before.step(step.place).machiningTime,
                            optimisation.after.step(step.place).machiningTime);
}

Text summaryOf(const Optimisation& optimisation)
{
    const auto& [plan, before, after, steps, changed] = optimisation;
    if (steps.empty())
        return msg("There is nothing to optimise: the plan has no computed turning, drilling, milling, threading or "
                   "shaping step on a machine.");
    std::vector<Text> sentences{msg("No step can be bettered within its limits.")};
    if (changed > 0)
        sentences = {msg("Steps changed: %1 of %2.", changed, steps.size()),
                     msg("Cost a piece: %1 → %2 (%3).", writeFixed(before.cost.value(), 2), moneyText(after.cost, plan),
                         gainText(before.cost.value(), after.cost.value())),
                     msg("Time a piece: %1 → %2 min (%3).", writeFixed(before.pieceTime.value(), 2),
                         writeFixed(after.pieceTime.value(), 2),
                         gainText(before.pieceTime.value(), after.pieceTime.value()))};
    if (const auto count = std::ranges::count(steps, StepOutcome::Relieved, &OptimisedStep::outcome); count > 0)
        sentences.push_back(msg("Brought within their limits: %1.", count));
    if (const auto count = std::ranges::count(steps, StepOutcome::Unsound, &OptimisedStep::outcome); count > 0)
        sentences.push_back(msg("Still beyond their limits: %1. See the findings.", count));
    if (!after.complete)
        sentences.push_back(msg("The totals leave out steps that cannot be computed."));
    return Text::list(sentences, " ");
}

} // namespace swarf
