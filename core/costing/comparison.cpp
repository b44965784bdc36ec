#include "costing/comparison.h"

#include "catalog/input_values.h"
#include "planning/capacity.h"
#include "planning/editing.h"
#include "planning/plan_text.h"
#include "planning/standard_times.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// A crossing beyond this is of no use to anyone.
constexpr Ratio largestBatch = 1e6;

struct Rival {
    Text name;
    BatchCost cost;
};

Text verdictOf(const Rival& first, const Rival& second, const Plan& plan)
{
    const int batch = plan.part.batchSize;
    const Text atBatch = msg("In a batch of %1 a piece costs %2 by “%3” and %4 by “%5”.", batch,
                             moneyText(first.cost.aPieceAt(batch), plan), first.name,
                             moneyText(second.cost.aPieceAt(batch), plan), second.name);
    if (const std::optional<Ratio> even = breakEvenBatch(first.cost, second.cost)) {
        const bool firstWinsLater = first.cost.perPiece < second.cost.perPiece;
        return msg("“%1” is cheaper from %2 pieces on. %3", firstWinsLater ? first.name : second.name,
                   roundDown(*even) + 1, atBatch);
    }
    const Money gap = first.cost.aPieceAt(2) - second.cost.aPieceAt(2);
    if (nearlyEqual(gap, Money()))
        return msg("Both cost the same at any batch size. %1", atBatch);
    return msg("“%1” is cheaper at any batch size. %2", gap < Money() ? first.name : second.name, atBatch);
}

Chart chartOf(const Rival& first, const Rival& second, int batch)
{
    const std::optional<Ratio> even = breakEvenBatch(first.cost, second.cost);
    const Ratio last = std::pow(10, std::ceil(std::log10(std::max({1000.0, 3.0 * batch, 3 * even.value_or(1)}))));
    const auto curve = [&](const BatchCost& cost) {
        return sampled(1, last, [&](Ratio pieces) { return cost.aPieceAt(pieces).value(); }, true);
    };
    const bool allAboveZero = first.cost.perPiece > Money() && second.cost.perPiece > Money();
    Chart chart{.x = {msg("Batch size"), Measure::Count, true, 1, last},
                .y = {msg("Cost a piece"), Measure::Money, allAboveZero},
                .series = {{first.name, curve(first.cost), Plot::BoldLine, Ink::Blue},
                           {second.name, curve(second.cost), Plot::DashedLine, Ink::Orange}},
                .verticals = {{static_cast<Ratio>(batch), msg("this batch")}}};
    if (even)
        chart.markers.push_back(
            {{*even, first.cost.aPieceAt(*even).value()}, msg("break-even at %1 pieces", roundNearest(*even))});
    return chart;
}

void addCautions(const Text& name, const Evaluation& evaluation, const Plan& plan, std::vector<Text>& cautions)
{
    const auto error = std::ranges::find(evaluation.findings, Severity::Error, &Finding::severity);
    if (error != evaluation.findings.end())
        cautions.push_back(msg("“%1” cannot be run as it stands. Errors: %2. The first: %3 %4", name,
                               evaluation.count(Severity::Error), placeLabel(plan, *error), error->message));
}

/// A typed time keeps what it has beyond the standard. One that beats the standard does so by the same share.
Time carriedOver(Time typed, Time standardBefore, Time standardNow)
{
    return typed < standardBefore ? standardNow * (typed / standardBefore) : typed - standardBefore + standardNow;
}

/// A spindle speed and a table feed belong to one machine; the cutting speed and the chip belong to the job.
void freeFromMachine(Step& step, const StepResult& result)
{
    if (!result.result || step.calc.starts_with("grinding."))
        return;
    const std::vector<InputSpec>& specs = result.calculator->inputs();
    if (result.cuttingSpeed && (step.inputs.has("spindle_speed") || step.inputs.has("stroke_rate")))
        assignInput(step.inputs, specs, "cutting_speed", result.cuttingSpeed->value());
    if (result.feed && step.inputs.has("feed_rate"))
        assignInput(step.inputs, specs, "feed", result.feed->value());
    step.inputs.erase("spindle_speeds");
}

} // namespace

BatchCost batchCostOf(const Plan& plan, const Evaluation& evaluation)
{
    Money setups;
    for (const OperationResult& operation : evaluation.operations)
        setups += operation.setupCost;
    return {evaluation.cost - setups, setups * plan.part.batchSize};
}

std::optional<Ratio> breakEvenBatch(const BatchCost& first, const BatchCost& second)
{
    if (nearlyEqual(first.perPiece, second.perPiece))
        return std::nullopt;
    const Ratio batch = (second.perBatch - first.perBatch) / (first.perPiece - second.perPiece);
    return batch > 1 && batch < largestBatch ? std::optional(batch) : std::nullopt;
}

RouteComparison compareRoutes(const Plan& first, const Text& firstName, const Plan& second, const Text& secondName)
{
    const Evaluation firstResults = evaluate(first);
    const Evaluation secondResults = evaluate(second);
    const Rival one{firstName, batchCostOf(first, firstResults)};
    const Rival other{secondName, batchCostOf(second, secondResults)};
    RouteComparison out{chartOf(one, other, first.part.batchSize), verdictOf(one, other, first)};
    addCautions(firstName, firstResults, first, out.cautions);
    addCautions(secondName, secondResults, second, out.cautions);
    if (!first.currency.empty() && !second.currency.empty() && first.currency != second.currency)
        out.cautions.push_back(
            msg("One plan is in %1 and the other in %2; nothing is converted.", first.currency, second.currency));
    return out;
}

std::vector<Machine> otherMachinesFor(const Plan& plan, std::size_t operation, const Library& library)
{
    const Operation& work = plan.operations.at(operation);
    const Machine* own = findById(plan.machines, work.machine);
    if (own == nullptr)
        return {};
    const bool anyComputed = std::ranges::any_of(work.steps, &Step::isComputed);
    std::vector<Machine> others;
    for (const std::vector<Machine>* list : {&plan.machines, &library.machines}) {
        for (const Machine& machine : *list) {
            const auto suits = [&](const Step& step) { return canDo(machine.kind, step); };
            const bool able = machine.kind == own->kind || (anyComputed && std::ranges::all_of(work.steps, suits));
            const bool fits = !plan.part.stock || stockFault(machine, *plan.part.stock).empty();
            if (able && fits && machine.id != own->id && findById(others, machine.id) == nullptr)
                others.push_back(machine);
        }
    }
    return others;
}

Plan movedToMachine(const Plan& plan, std::size_t operation, const Machine& machine, const Library& library)
{
    const Operation& before = plan.operations.at(operation);
    Plan moved = plan;
    Operation& now = moved.operations[operation];
    now.machine = useMachine(moved, machine);
    if (machine.cnc)
        std::erase_if(now.setups, [](const Setup& setup) { return setup.calc.starts_with("lathe."); });
    for (std::size_t index = 0; index < now.steps.size(); ++index) {
        Step& step = now.steps[index];
        if (!step.isComputed())
            continue;
        freeFromMachine(step, evaluateStep(plan, before, step));
        step.auxiliaryTime =
            carriedOver(step.auxiliaryTime, standardAuxiliaryTime(plan, before, before.steps[index], library),
                        standardAuxiliaryTime(moved, now, step, library));
    }
    now.setupTime =
        carriedOver(now.setupTime, standardSetupTime(plan, before, library), standardSetupTime(moved, now, library));
    now.handlingTime = carriedOver(now.handlingTime, standardHandlingTime(plan, before, library),
                                   standardHandlingTime(moved, now, library));
    return moved;
}

} // namespace swarf
