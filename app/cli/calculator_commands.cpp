#include "catalog/catalog.h"
#include "cli/calculation_table.h"
#include "cli/calculator_inputs.h"
#include "cli/table_options.h"
#include "exchange/result_json.h"
#include "report/result_report.h"
#include "report/text_table.h"

namespace swarf {
namespace {

Reply list(const Invocation& invocation)
{
    List records;
    std::vector<TextRow> rows;
    for (const Calculator& calculator : allCalculators()) {
        const std::string title = invocation.presenter.plain(calculator.info().title);
        records.emplace_back(Record{{"id", calculator.info().id}, {"title", title}});
        rows.push_back({calculator.info().id, title});
    }
    return {records, alignedColumns(rows)};
}

Reply describe(const Invocation& invocation)
{
    const Calculator& calculator = invokedCalculator(invocation);
    return {descriptionRecord(calculator, invocation.presenter), descriptionReport(calculator, invocation.presenter)};
}

Reply calculate(const Invocation& invocation)
{
    if (invocation.has("table"))
        return calculateTable(invocation);
    const Calculator& calculator = invokedCalculator(invocation);
    const Result result = calculator.run(invokedInputs(invocation));
    return {resultRecord(calculator, result, invocation.presenter), resultReport(result, invocation.presenter)};
}

} // namespace

Command listCommand()
{
    return {.name = "list", .usage = "", .summary = msg("List the calculators."), .run = list};
}

Command describeCommand()
{
    return {.name = "describe",
            .usage = "ID",
            .summary = msg("Show a calculator’s inputs, outputs, source and example."),
            .mostArguments = 1,
            .run = describe};
}

Command calcCommand()
{
    std::vector<Option> options = calculatorInputOptions();
    options.push_back(
        {"table", "FILE",
         msg("Run it for each row of a CSV or XLSX file whose columns are named for inputs; prints CSV.")});
    return {.name = "calc",
            .usage = "ID [NAME=VALUE…]",
            .summary = msg("Run a calculator. A value may carry its unit, as in \"length=3/8 in\"."),
            .options = withTableOptions(options),
            .mostArguments = anyNumberOfArguments,
            .run = calculate};
}

} // namespace swarf
