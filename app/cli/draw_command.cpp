#include "cli/calculator_inputs.h"
#include "report/figure_export.h"

namespace swarf {
namespace {

Reply draw(const Invocation& invocation)
{
    const QString format = outputFormat(invocation, {"svg", "png"});
    const Result result = invokedCalculator(invocation).run(invokedInputs(invocation));
    const auto render = format == u"svg" ? figureSvg : figurePng;
    return writeOutput(invocation, render(result.drawing(), invocation.presenter, usualFigureSize));
}

} // namespace

Command drawCommand()
{
    std::vector<Option> options = calculatorInputOptions();
    options.push_back(outputOption());
    return {.name = "draw",
            .usage = "ID [NAME=VALUE…] -o FILE",
            .summary = msg("Write a calculator’s drawing as SVG or PNG."),
            .options = options,
            .mostArguments = anyNumberOfArguments,
            .run = draw,
            .paints = true};
}

} // namespace swarf
