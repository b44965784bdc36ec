#include "base/refusal.h"
#include "base/strings.h"
#include "cli/calculator_inputs.h"
#include "cli/contour_options.h"
#include "cli/paper_option.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/table_csv.h"
#include "report/text_table.h"
#include "report/tool_sheet.h"
#include "units/writing.h"

#include <QDate>

namespace swarf {
namespace {

Reply printToolSheet(const Invocation& invocation)
{
    std::ignore = outputFormat(invocation, {"pdf"});
    const Calculator& calculator = invokedCalculator(invocation);
    const auto words = [&](const char* name) { return invocation.option(name).toStdString(); };
    const ToolSheetOptions options{.name = words("name"),
                                   .number = words("number"),
                                   .date = QDate::currentDate().toString(Qt::ISODate).toStdString(),
                                   .toolMaterial = words("tool-material"),
                                   .toolHardness = words("tool-hardness"),
                                   .working = invocation.has("working"),
                                   .paper = invokedPaper(invocation)};
    return writeOutput(
        invocation,
        toolSheet(calculator, calculator.run(invokedInputs(invocation)), invocation.presenter, options).pdf());
}

const OutputSpec& invokedTable(const Invocation& invocation, const Result& result)
{
    const std::string wanted = invocation.option("name").toStdString();
    std::vector<std::string> names;
    for (const OutputSpec& spec : result.outputSpecs) {
        if (spec.kind != FieldKind::Table || !result.outputs.has(spec.name))
            continue;
        if (wanted.empty() || wanted == spec.name)
            return spec;
        names.push_back(spec.name);
    }
    if (names.empty())
        refuse("name", msg("This result has no table."));
    refuse("name", msg("There is no table “%1”. This result has: %2.", wanted, joined(names, ", ")));
}

Reply exportTable(const Invocation& invocation)
{
    std::ignore = outputFormat(invocation, {"csv"});
    const Result result = invokedCalculator(invocation).run(invokedInputs(invocation));
    const OutputSpec& table = invokedTable(invocation, result);
    return writeOutput(invocation, tableCsv(table, result.outputs[table.name].list(), invocation.presenter.units));
}

Reply readContour(const Invocation& invocation)
{
    DxfContourOptions options = invokedContourOptions(invocation);
    options.inner = invocation.has("inner");
    const DxfContour contour = turnedContour(readDxf(readFile(invocation.argument(0, "file"))), options);
    const List corners = contour.rows();
    std::vector<TextRow> lines{{"position", "diameter", "arc_radius"}};
    for (const Value& corner : corners) {
        lines.emplace_back();
        for (const Field& cell : corner.record())
            lines.back().push_back(writeNumber(cell.value.number(), 3, 4));
    }
    std::string text = alignedColumns(lines);
    List remarks;
    for (const Text& remark : contour.remarks) {
        remarks.emplace_back(invocation.presenter.plain(remark));
        text += remarks.back().text() + "\n";
    }
    if (invocation.has("output")) {
        std::ignore = outputFormat(invocation, {"json"});
        text += writeOutput(invocation, QByteArray::fromStdString(writeJson(Record{{"profile", corners}}))).text;
    }
    return {Record{{"profile", corners}, {"remarks", remarks}}, text};
}

std::vector<Option> afterCalculatorInputs(std::initializer_list<Option> own)
{
    std::vector<Option> options = calculatorInputOptions();
    options.push_back(outputOption());
    options.insert(options.end(), own);
    return options;
}

} // namespace

Command toolSheetCommand()
{
    return {.name = "tool-sheet",
            .usage = "ID [NAME=VALUE…] -o FILE.pdf",
            .summary = msg("Print a design as a tool sheet, with its views to scale."),
            .options = afterCalculatorInputs({paperOption(),
                                              {"name", "TEXT", msg("The tool’s name in the title block.")},
                                              {"number", "TEXT", msg("Its drawing number.")},
                                              {"tool-material", "TEXT", msg("What it is made of.")},
                                              {"tool-hardness", "TEXT", msg("What it is hardened to.")},
                                              {"working", "", msg("Add the charts and the working.")}}),
            .mostArguments = anyNumberOfArguments,
            .run = printToolSheet,
            .paints = true};
}

Command tableCommand()
{
    return {.name = "table",
            .usage = "ID [NAME=VALUE…] -o FILE.csv",
            .summary = msg("Write a table of a result, such as a profile’s coordinates, as CSV."),
            .options = afterCalculatorInputs({{"name", "OUTPUT", msg("Which table, if not the first.")}}),
            .mostArguments = anyNumberOfArguments,
            .run = exportTable};
}

Command contourCommand()
{
    return {.name = "contour",
            .usage = "FILE.dxf [-o FILE.json]",
            .summary = msg("Read a turned contour from a DXF, as the profile for a form tool."),
            .options = contourOptionsAnd({{"inner", "", msg("Of a closed section, take the bore.")}}),
            .mostArguments = 1,
            .run = readContour};
}

} // namespace swarf
