#include "costing/cost_sheet_text.h"

#include "costing/breakdown.h"
#include "costing/comparison.h"
#include "planning/plan_text.h"
#include "units/writing.h"

namespace swarf {
namespace {

Text fixed(Ratio number, int decimals)
{
    return Text::verbatim(writeFixed(number, decimals));
}

Text cents(Money money)
{
    return fixed(money.value(), 2);
}

Text inCurrency(const Text& heading, const Plan& plan)
{
    return plan.currency.empty() ? heading : notation("%1, %2", heading, plan.currency);
}

/// Bar is bought by the metre or the foot.
Text barText(Length length, UnitSystem units)
{
    if (units == UnitSystem::Inch)
        return notation("%1 ft", fixed(length / (12 * oneInch), 1));
    return notation("%1 m", fixed(length / 1000_mm, 2));
}

} // namespace

WordedTable priceTable(const Plan& plan, const CostSheet& sheet, UnitSystem units)
{
    WordedTable table{{msg("Quantity"), inCurrency(msg("Cost a piece"), plan), inCurrency(msg("Price a piece"), plan),
                       inCurrency(msg("Price in all"), plan), msg("Shop time")}};
    if (sheet.bar)
        table.headings.insert(table.headings.end(), {msg("Bars"), msg("Bar needed"), msg("Mass"), msg("Yield")});
    for (const QuotedQuantity& each : sheet.quantities) {
        std::vector<Text> row{fixed(each.quantity, 0), cents(each.cost), cents(each.price), cents(each.total),
                              notation("%1 h", fixed(Hours(each.batchTime).value(), 1))};
        if (const std::optional<BarNeed>& bar = each.bar)
            row.insert(row.end(),
                       {fixed(bar->bars, 0), barText(bar->length, units), bar->mass ? textOf(*bar->mass) : Text(),
                        notation("%1 %", fixed(100 * bar->yield, 1))});
        table.rows.push_back(row);
    }
    return table;
}

WordedTable operationCostTable(const Plan& plan, const Evaluation& evaluation)
{
    WordedTable table{{msg("Operation"), msg("Piece time, min"), msg("Set-up time, min"), msg("Machine"), msg("Set-up"),
                       msg("Edges"), msg("Sent out"), inCurrency(msg("Cost a piece"), plan)}};
    const auto addRow = [&](const Text& name, const OperationResult& result, Time setup, Money outside) {
        table.rows.push_back({name, fixed(result.pieceTime.value(), 2), fixed(setup.value(), 0),
                              cents(result.machineCost), cents(result.setupCost), cents(result.toolCost),
                              cents(outside), cents(result.cost)});
    };
    OperationResult sum{.pieceTime = evaluation.pieceTime, .cost = evaluation.cost};
    Money outside;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Operation& operation = plan.operations[at];
        const OperationResult& result = evaluation.operations[at];
        addRow(numberedTitle(plan, operation), result, operation.setupTime, operation.outsideCost);
        sum.machineCost += result.machineCost;
        sum.setupCost += result.setupCost;
        sum.toolCost += result.toolCost;
        outside += operation.outsideCost;
    }
    table.rows.push_back({msg("Material"), {}, {}, {}, {}, {}, {}, cents(evaluation.materialCost)});
    addRow(msg("In all"), sum, evaluation.setupTime, outside);
    return table;
}

std::vector<Text> costSheetNotes(const Plan& plan, const Evaluation& evaluation, const CostSheet& sheet)
{
    const BatchCost cost = batchCostOf(plan, evaluation);
    std::vector<Text> notes{
        msg("Each quantity is one batch: %1 a piece, and %2 for setting up. The margin is %3 of the "
            "price.",
            moneyText(cost.perPiece, plan), moneyText(cost.perBatch, plan), percent(sheet.margin))};
    if (const std::optional<BarUse>& bar = sheet.bar)
        notes.push_back(
            msg("Blanks from a bar of %1: %2, each %3 long, with a kerf of %4 and a remnant of %5. The yield "
                "is the share of the bar needed that is in the blanks; the cost counts the blanks only.",
                bar->barLength, bar->blanksPerBar, bar->blank, bar->kerf, bar->remnant));
    return notes;
}

std::vector<Text> costSheetCautions(const Evaluation& evaluation)
{
    std::vector<Text> cautions;
    if (!evaluation.complete)
        cautions.push_back(msg("The costs leave out steps that cannot be computed."));
    else if (const std::size_t errors = evaluation.count(Severity::Error); errors > 0)
        cautions.push_back(msg("Errors in the plan: %1. Mending them may change the costs.", errors));
    if (evaluation.materialCost <= Money())
        cautions.push_back(msg("The costs leave out the material: the plan lacks its stock, density or price."));
    return cautions;
}

} // namespace swarf
