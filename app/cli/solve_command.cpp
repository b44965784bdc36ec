#include "base/refusal.h"
#include "catalog/goal_seek.h"
#include "cli/calculator_inputs.h"
#include "exchange/result_json.h"
#include "report/result_report.h"
#include "units/reading.h"

namespace swarf {
namespace {

Goal invokedGoal(const Invocation& invocation, const Calculator& calculator)
{
    const QString target = invocation.requiredOption("target");
    const qsizetype equals = target.indexOf(u'=');
    if (equals < 1)
        refuse("target", msg("Write the target as OUTPUT=VALUE, not “%1”.", target.toStdString()));
    Goal goal{invocation.requiredOption("for").toStdString(), target.left(equals).trimmed().toStdString()};
    if (const OutputSpec* output = calculator.output(goal.output); output != nullptr && isSeekable(*output)) {
        const Reading reading = readQuantity(target.mid(equals + 1).toStdString(), output->measure);
        if (!reading.ok())
            refuse("target", reading.fault);
        goal.target = reading.value;
    }
    return goal;
}

Reply solve(const Invocation& invocation)
{
    const Calculator& calculator = invokedCalculator(invocation);
    const Goal goal = invokedGoal(invocation, calculator);
    const GoalOutcome outcome = seekGoal(calculator, invokedInputs(invocation), goal);
    const Text sentence = goalSentence(calculator, goal, outcome);
    if (!outcome.met)
        refuse("target", sentence);
    Record json{{"value", outcome.value}, {"for", goal.input}};
    json.merge(resultRecord(calculator, outcome.result, invocation.presenter));
    return {json, invocation.presenter.plain(sentence) + "\n\n" + resultReport(outcome.result, invocation.presenter)};
}

} // namespace

Command solveCommand()
{
    std::vector<Option> options = calculatorInputOptions();
    options.push_back({"for", "INPUT", msg("The input to find. A value given for it is where the search starts.")});
    options.push_back({"target", "OUTPUT=VALUE", msg("The result wanted, in any unit.")});
    return {.name = "solve",
            .usage = "ID --for INPUT --target OUTPUT=VALUE [NAME=VALUE…]",
            .summary = msg("Find the value of an input that gives a wanted result."),
            .options = options,
            .mostArguments = anyNumberOfArguments,
            .run = solve};
}

} // namespace swarf
