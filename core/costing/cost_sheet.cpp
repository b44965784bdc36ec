#include "costing/cost_sheet.h"

#include "base/refusal.h"
#include "catalog/inputs.h"
#include "costing/comparison.h"
#include "parts/rule_tables.h"
#include "units/rounding.h"

#include <algorithm>
#include <set>

namespace swarf {
namespace {

/// Of the first step that cuts a blank off; failing that, of a saw on the route.
Length kerfOf(const Plan& plan, const Evaluation& evaluation)
{
    std::optional<Length> ofMachine;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        for (const auto& step : evaluation.operations[at].steps) {
            if (step->result && step->result->outputs.has("kerf"))
                return Length(step->result->outputs["kerf"].number());
            if (step->result && step->result->inputs["operation"].text() == "parting" && step->depth)
                return *step->depth;
        }
        if (const Machine* machine = findById(plan.machines, plan.operations[at].machine); machine && !ofMachine)
            ofMachine = machine->kerf;
    }
    return ofMachine.value_or(rule<Length>("usual_kerf"));
}

std::optional<BarUse> barUseOf(const Plan& plan, const Evaluation& evaluation, std::optional<Length> barLength)
{
    const std::optional<Stock>& stock = plan.part.stock;
    if (!stock || stock->shape == StockShape::Casting || stock->shape == StockShape::Forging)
        return std::nullopt;
    BarUse use{.remnant = rule<Length>("bar_remnant"), .blank = stock->length, .kerf = kerfOf(plan, evaluation)};
    const Length shortest = use.blank + use.kerf + use.remnant;
    use.barLength = barLength.value_or(std::max(rule<Length>("bar_length"), shortest));
    if (exceeds(shortest, use.barLength))
        refuse("bar_length", msg("A bar of %1 gives no blank of %2. It must be at least %3 long.", use.barLength,
                                 use.blank, shortest));
    use.blanksPerBar = std::max(1, roundDown((use.barLength - use.remnant) / (use.blank + use.kerf)));
    return use;
}

BarNeed barNeedOf(const BarUse& use, int quantity, std::optional<Mass> blankMass)
{
    const int bars = (quantity - 1) / use.blanksPerBar + 1;
    const int inLast = quantity - (bars - 1) * use.blanksPerBar;
    const Length length = (bars - 1) * use.barLength + inLast * (use.blank + use.kerf) + use.remnant;
    return {.bars = bars,
            .length = length,
            .mass = blankMass ? std::optional(*blankMass * (length / use.blank)) : std::nullopt,
            .yield = quantity * use.blank / length};
}

} // namespace

void declareFields(Inputs& in, CostSheetRequest& request)
{
    in.add("quantities", request.quantities, msg("Quantities")).range(1, 1e7).items(0, 30);
    in.add("margin", request.margin, msg("Margin"))
        .share()
        .range(0, 0.95)
        .help(msg("The share of the price that is not cost."));
    in.add("bar_length", request.barLength, msg("Bar length")).atMost(100000);
}

CostSheetRequest usualCostSheetRequest(const Plan& plan)
{
    const std::set<int> quantities{1, 10, 100, 1000, plan.part.batchSize};
    return {.quantities = {quantities.begin(), quantities.end()}, .barLength = rule<Length>("bar_length")};
}

CostSheet costSheetOf(const Plan& plan, const Evaluation& evaluation, const CostSheetRequest& request)
{
    const std::vector<int> given =
        request.quantities.empty() ? usualCostSheetRequest(plan).quantities : request.quantities;
    const std::set<int> quantities(given.begin(), given.end());
    const BatchCost costs = batchCostOf(plan, evaluation);
    CostSheet sheet{request.margin, barUseOf(plan, evaluation, request.barLength)};
    for (const int quantity : quantities) {
        const Money cost = costs.aPieceAt(quantity);
        const Money price = roundUpTo(cost / (1 - request.margin), Money(0.01));
        QuotedQuantity& row = sheet.quantities.emplace_back(QuotedQuantity{
            quantity, cost, price, quantity * price, evaluation.setupTime + quantity * evaluation.pieceTime});
        if (sheet.bar)
            row.bar = barNeedOf(*sheet.bar, quantity, evaluation.stockMass);
    }
    return sheet;
}

} // namespace swarf
