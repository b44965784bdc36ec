#include "cli/calculator_inputs.h"
#include "cli/paper_option.h"
#include "report/figure_dxf.h"
#include "report/figure_export.h"
#include "report/worked_solution.h"

namespace swarf {
namespace {

Reply draw(const Invocation& invocation)
{
    const QString format = outputFormat(invocation, {"svg", "png", "dxf", "pdf"});
    const Calculator& calculator = invokedCalculator(invocation);
    const Result result = calculator.run(invokedInputs(invocation));
    if (format == u"pdf")
        return writeOutput(invocation,
                           workedSolution(calculator, result, invocation.presenter, invokedPaper(invocation)).pdf());
    if (format == u"dxf")
        return writeOutput(invocation, figureDxf(result.drawing(), invocation.presenter));
    const auto render = format == u"svg" ? figureSvg : figurePng;
    return writeOutput(invocation, render(result.drawing(), invocation.presenter, usualFigureSize));
}

} // namespace

Command drawCommand()
{
    std::vector<Option> options = calculatorInputOptions();
    options.push_back(outputOption());
    options.push_back(paperOption());
    return {.name = "draw",
            .usage = "ID [NAME=VALUE…] -o FILE",
            .summary = msg("Write a calculator’s drawing as SVG, PNG or DXF, or its worked solution as PDF."),
            .options = options,
            .mostArguments = anyNumberOfArguments,
            .run = draw,
            .paints = true};
}

} // namespace swarf
