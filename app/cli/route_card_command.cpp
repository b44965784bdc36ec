#include "base/refusal.h"
#include "cli/paper_option.h"
#include "cli/plan_inputs.h"
#include "planning/evaluation.h"
#include "report/route_card.h"

#include <algorithm>

namespace swarf {
namespace {

std::optional<std::size_t> invokedOperation(const Invocation& invocation, const Plan& plan)
{
    if (!invocation.has("operation"))
        return std::nullopt;
    const QString wanted = invocation.option("operation");
    bool isNumber = false;
    const int number = wanted.toInt(&isNumber);
    const auto count = isNumber ? std::ranges::count(plan.operations, number, &Operation::number) : 0;
    if (count > 1)
        refuse("operation",
               msg("The plan has %1 operations numbered %2. Renumber them, or print the whole card.", count, number));
    if (count == 1)
        return std::ranges::find(plan.operations, number, &Operation::number) - plan.operations.begin();

    constexpr std::size_t mostListed = 30;
    std::vector<Text> numbers;
    for (std::size_t index = 0; index < std::min(plan.operations.size(), mostListed + 1); ++index)
        numbers.push_back(index < mostListed ? textOf(plan.operations[index].number) : notation("…"));
    refuse("operation", msg("The plan has no operation “%1”. Its operations: %2.", wanted.toStdString(),
                            numbers.empty() ? msg("none") : Text::list(numbers)));
}

Reply printCard(const Invocation& invocation)
{
    std::ignore = outputFormat(invocation, {"pdf"});
    const Plan plan = invokedPlan(invocation);
    const RouteCardOptions options{.units = invocation.presenter.units,
                                   .paper = invokedPaper(invocation),
                                   .costs = invocation.has("costs"),
                                   .operation = invokedOperation(invocation, plan)};
    const Evaluation evaluation = evaluate(plan);
    Reply reply = writeOutput(invocation, routeCard(plan, evaluation, options).pdf());
    if (const std::size_t errors = evaluation.count(Severity::Error); errors > 0)
        reply.text += invocation.presenter.plain(msg("Errors in the plan: %1. See “plan evaluate”.", errors)) + "\n";
    return reply;
}

} // namespace

Command routeCardCommand()
{
    return {.name = "route-card",
            .usage = "FILE -o FILE.pdf",
            .summary = msg("Write a plan’s route sheet, operation sheets and tool list as PDF."),
            .options = {outputOption(),
                        paperOption(),
                        {"costs", "", msg("Print the costs too.")},
                        {"operation", "NUMBER", msg("Print only this operation.")}},
            .mostArguments = 1,
            .run = printCard,
            .paints = true};
}

} // namespace swarf
