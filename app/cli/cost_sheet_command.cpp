#include "catalog/records.h"
#include "cli/paper_option.h"
#include "cli/plan_inputs.h"
#include "costing/cost_sheet_text.h"
#include "planning/plan_text.h"
#include "report/cost_sheet_document.h"
#include "report/text_table.h"

namespace swarf {
namespace {

CostSheetRequest invokedRequest(const Invocation& invocation)
{
    Record given;
    if (invocation.has("quantities")) {
        List quantities;
        for (const QString& quantity : invocation.option("quantities").split(u','))
            quantities.emplace_back(quantity.toStdString());
        given.set("quantities", quantities);
    }
    if (invocation.has("margin")) {
        const QString margin = invocation.option("margin").trimmed();
        const bool bareNumber = !margin.isEmpty() && margin.back().isDigit();
        given.set("margin", (bareNumber ? margin + u'%' : margin).toStdString());
    }
    if (invocation.has("bar-length"))
        given.set("bar_length", invocation.option("bar-length").toStdString());
    return fromRecord<CostSheetRequest>(given);
}

Record recordOf(const CostSheet& sheet, const Evaluation& evaluation)
{
    List rows;
    for (const QuotedQuantity& each : sheet.quantities) {
        Record row{{"quantity", each.quantity},
                   {"cost", each.cost.value()},
                   {"price", each.price.value()},
                   {"total_price", each.total.value()},
                   {"batch_time", each.batchTime.value()}};
        if (each.bar)
            row.merge({{"bars", each.bar->bars}, {"bar_needed", each.bar->length.value()}, {"yield", each.bar->yield}});
        if (each.bar && each.bar->mass)
            row.set("bar_mass", each.bar->mass->value());
        rows.emplace_back(row);
    }
    Record record{{"margin", sheet.margin}, {"complete", evaluation.complete}, {"quantities", rows}};
    if (sheet.bar)
        record.merge({{"bar_length", sheet.bar->barLength.value()}, {"blanks_per_bar", sheet.bar->blanksPerBar}});
    return record;
}

std::string linesOf(const WordedTable& table, const Presenter& presenter)
{
    std::vector<TextRow> rows;
    const auto add = [&](const std::vector<Text>& cells) {
        TextRow& row = rows.emplace_back();
        for (const Text& cell : cells)
            row.push_back(presenter.plain(cell));
    };
    add(table.headings);
    for (const std::vector<Text>& cells : table.rows)
        add(cells);
    return alignedColumns(rows) + "\n";
}

Reply printCostSheet(const Invocation& invocation)
{
    const Presenter& presenter = invocation.presenter;
    const Plan plan = invokedPlan(invocation);
    const Evaluation evaluation = evaluate(plan);
    const CostSheet sheet = costSheetOf(plan, evaluation, invokedRequest(invocation));
    Record record = recordOf(sheet, evaluation);
    std::string text = presenter.plain(planTitle(plan.part)) + "\n\n" +
                       linesOf(operationCostTable(plan, evaluation), presenter) +
                       linesOf(priceTable(plan, sheet, presenter.units), presenter);
    for (const std::vector<Text>& lines : {costSheetNotes(plan, evaluation, sheet), costSheetCautions(evaluation)}) {
        for (const Text& line : lines)
            text += presenter.plain(line) + "\n";
    }
    if (invocation.has("output")) {
        std::ignore = outputFormat(invocation, {"pdf"});
        const Reply written = writeOutput(
            invocation, costSheetDocument(plan, evaluation, sheet, presenter, invokedPaper(invocation)).pdf());
        record.merge(written.json.record());
        text += written.text;
    }
    return {record, text};
}

} // namespace

Command costSheetCommand()
{
    return {.name = "cost-sheet",
            .usage = "FILE [-o FILE.pdf]",
            .summary = msg("Work out a plan’s prices at several quantities, and the bar that they need."),
            .options = {outputOption(),
                        paperOption(),
                        {"quantities", "N,N…", msg("By default 1, 10, 100, 1000 and the plan’s batch.")},
                        {"margin", "PERCENT", msg("The share of the price that is not cost; by default 20.")},
                        {"bar-length", "LENGTH", msg("The length in which bar is bought.")}},
            .mostArguments = 1,
            .run = printCostSheet,
            .paints = true};
}

} // namespace swarf
