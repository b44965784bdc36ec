#include "report/card/sheets.h"

#include <set>

namespace swarf::card {
namespace {

using namespace pdf;

Text heatTreatmentOf(const Part& part)
{
    const Value& hardness = part.heatTreatment["hardness_hrc"];
    const Text value = hardness.isNumber() ? textOf(hardness.number()) : textOf(hardness.text());
    return Text::list({textOf(part.heatTreatment["name"].text()), value.empty() ? value : notation("%1 HRC", value)});
}

void addPartFields(Document& document, const Source& source)
{
    const Part& part = source.plan.part;
    const std::optional<Mass> mass = source.evaluation.stockMass;
    std::vector<Cell> cells{field(msg("Material"), textOf(part.material.fullName())),
                            field(msg("Stock"), part.stock ? part.stock->described() : Text()),
                            field(msg("Mass of a blank"), mass ? textOf(*mass) : Text())};
    if (const Text treatment = heatTreatmentOf(part); !treatment.empty())
        cells.push_back(field(msg("Heat treatment"), treatment));
    cells.push_back(
        field(msg("Batch"), part.batchSize == 1 ? msg("1 piece") : msg("%1 pieces", part.batchSize), boldType));
    cells.push_back(field(msg("Works order number"), {}));
    document.fields(cells);
}

Text toolsOf(const Source& source, const Operation& operation)
{
    std::set<std::string_view> seen;
    std::vector<Text> names;
    for (const Step& step : operation.steps) {
        if (!step.tool.empty() && seen.insert(step.tool).second)
            names.push_back(source.toolName(step.tool));
    }
    return names.empty() ? Text() : msg("Tools: %1", Text::list(names, "; "));
}

Cell descriptionOf(const Source& source, const Operation& operation)
{
    Cell cell(operationTitle(source.plan, operation), boldType);
    if (!hasOwnSheet(operation)) {
        for (const Step& step : operation.steps) {
            if (step.text != operation.name)
                cell = withRemark(std::move(cell), stepTitle(step));
        }
    }
    return withRemark(withRemark(std::move(cell), toolsOf(source, operation)), textOf(operation.note));
}

Row operationRow(const Source& source, std::size_t index)
{
    const Operation& operation = source.plan.operations[index];
    const OperationResult& result = source.evaluation.operations[index];
    Row row{{Cell(textOf(operation.number), boldType), descriptionOf(source, operation),
             withRemark(source.machineName(operation), holdingOf(operation)), minutes(operation.setupTime),
             markedIfIncomplete(minutes(result.pieceTime), result.complete)}};
    if (source.options.costs)
        row.cells.push_back(markedIfIncomplete(bare(result.cost), result.complete));
    row.cells.push_back(source.barcode(operation));
    return row;
}

Table routeTable(const Source& source)
{
    Table table{{{msg("Op."), Align::Right},
                 {msg("Operation and tools")},
                 {msg("Machine and holding")},
                 source.column(msg("Set-up\ntime"), Measure::Time),
                 source.column(msg("Piece\ntime"), Measure::Time)}};
    if (source.options.costs)
        table.columns.push_back(source.column(msg("Piece\ncost"), Measure::Money));
    table.columns.push_back({msg("Barcode"), Align::Centre});
    for (const Column& box : signOffColumns())
        table.columns.push_back(box);
    for (std::size_t index = 0; index < source.plan.operations.size(); ++index)
        table.rows.push_back(operationRow(source, index));
    return table;
}

void addTotals(Document& document, const Source& source)
{
    const Evaluation& sums = source.evaluation;
    const auto total = [&](const Text& label, const Text& value) {
        return markedIfIncomplete(field(label, value, boldType), sums.complete);
    };
    const Text allowance = Text::amount({source.plan.timeAllowance, Measure::Share});
    std::vector<Cell> cells{
        field(msg("Total set-up time"), duration(sums.setupTime), boldType),
        total(msg("Total piece time, with %1 allowance", allowance), duration(sums.pieceTime)),
        total(msg("Time for the batch"), notation("%1 (%2)", duration(sums.batchTime),
                                                  Text::amount({sums.batchTime.value() / 60, Measure::Hours})))};
    if (source.options.costs) {
        cells.push_back(field(msg("Material a piece"),
                              sums.stockMass ? moneyText(sums.materialCost, source.plan) : msg("not counted"),
                              boldType));
        cells.push_back(total(msg("Total cost a piece"), moneyText(sums.cost, source.plan)));
        cells.push_back(
            total(msg("Cost of the batch"), moneyText(source.plan.part.batchSize * sums.cost, source.plan)));
    }
    document.fields(cells);
}

} // namespace

void addRouteSheet(Document& document, const Source& source)
{
    std::vector<Text> errors = source.findings(Severity::Error, {});
    std::vector<Text> warnings = source.findings(Severity::Warning, {});
    for (std::size_t index = 0; index < source.plan.operations.size(); ++index) {
        std::ranges::move(source.findings(Severity::Error, index), std::back_inserter(errors));
        if (!hasOwnSheet(source.plan.operations[index]))
            std::ranges::move(source.findings(Severity::Warning, index), std::back_inserter(warnings));
    }
    addErrors(document, errors);
    addPartFields(document, source);
    if (source.plan.operations.empty()) {
        document.paragraph(msg("This plan has no operations yet."));
    } else {
        addTotals(document, source);
        document.table(routeTable(source));
    }
    addWarnings(document, warnings);
}

} // namespace swarf::card
