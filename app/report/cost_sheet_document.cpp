#include "report/cost_sheet_document.h"

#include "costing/breakdown.h"
#include "costing/cost_sheet_text.h"
#include "diagram/drawing.h"

namespace swarf {
namespace {

pdf::Table printed(const WordedTable& worded)
{
    pdf::Table table;
    for (const Text& heading : worded.headings)
        table.columns.push_back({heading, pdf::Align::Right});
    for (const std::vector<Text>& cells : worded.rows)
        table.rows.push_back({{cells.begin(), cells.end()}});
    return table;
}

void addCosts(pdf::Document& document, const Plan& plan, const Evaluation& evaluation)
{
    document.heading(msg("Cost of a piece in a batch of %1", plan.part.batchSize));
    pdf::Table costs = printed(operationCostTable(plan, evaluation));
    costs.columns.front().align = pdf::Align::Left;
    costs.rows.back().shaded = true;
    document.table(costs);
    if (evaluation.cost <= Money())
        return;
    const BarChart bars = costBreakdown(plan, evaluation);
    document.space(3);
    document.drawing(Drawing().add({}, bars), 22 + 6.0 * static_cast<double>(bars.bars.size()));
}

} // namespace

pdf::Document costSheetDocument(const Plan& plan, const Evaluation& evaluation, const CostSheet& sheet,
                                const Presenter& presenter, pdf::Paper paper)
{
    const Part& part = plan.part;
    pdf::Document document({.title = textOf(part.name),
                            .kind = msg("Cost sheet"),
                            .owner = textOf(plan.company),
                            .number = textOf(part.number),
                            .revision = textOf(part.revision),
                            .date = textOf(plan.date),
                            .author = textOf(plan.author),
                            .approver = textOf(plan.approver)},
                           presenter, {paper});
    if (const std::vector<Text> cautions = costSheetCautions(evaluation); !cautions.empty())
        document.banner(msg("Check before quoting"), cautions);
    document.fields({pdf::field(msg("Material"), textOf(part.material.fullName())),
                     pdf::field(msg("Stock"), part.stock ? part.stock->described() : Text()),
                     pdf::field(msg("Mass of a blank"), evaluation.stockMass ? textOf(*evaluation.stockMass) : Text()),
                     pdf::field(msg("Margin"), textOf(percent(sheet.margin)))});
    document.heading(msg("Prices"));
    document.table(printed(priceTable(plan, sheet, presenter.units)));
    for (const Text& note : costSheetNotes(plan, evaluation, sheet))
        document.paragraph(note, pdf::smallType);
    addCosts(document, plan, evaluation);
    return document;
}

} // namespace swarf
