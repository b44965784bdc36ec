#include "base/refusal.h"
#include "base/strings.h"
#include "cli/plan_inputs.h"
#include "exchange/plan_file.h"
#include "optimising/optimisation_text.h"
#include "report/text_table.h"
#include "store/store.h"

namespace swarf {
namespace {

constexpr std::size_t longestTitle = 44;

Aim invokedAim(const Invocation& invocation)
{
    const QString aim = invocation.has("for") ? invocation.option("for") : QStringLiteral("cost");
    if (aim != u"cost" && aim != u"time")
        refuse("for", msg("A plan is optimised for “cost” or for “time”, not for “%1”.", aim.toStdString()));
    return aim == u"cost" ? Aim::Cost : Aim::Time;
}

Record totalsOf(const Evaluation& evaluation)
{
    return {{"piece_time", evaluation.pieceTime.value()}, {"cost", evaluation.cost.value()}};
}

Record recordOf(const Optimisation& optimisation)
{
    List steps;
    for (const OptimisedStep& step : optimisation.steps) {
        Record limits;
        for (const CutValue value : cutValues) {
            if (step.limitOn(value) != Limit::None)
                limits.set(cutValueName(value), limitName(step.limitOn(value)));
        }
        steps.emplace_back(Record{{"operation", optimisation.plan.operations[step.place.operation].number},
                                  {"step", static_cast<int>(step.place.index) + 1},
                                  {"outcome", outcomeName(step.outcome)},
                                  {"limits", limits}});
    }
    return {{"before", totalsOf(optimisation.before)}, {"after", totalsOf(optimisation.after)}, {"steps", steps}};
}

std::string reportOf(const Optimisation& optimisation, const Presenter& presenter)
{
    std::vector<TextRow> rows;
    for (const OptimisedStep& step : optimisation.steps) {
        TextRow changes{shortened(presenter.plain(numberedTitle(optimisation.plan, step.place)), longestTitle)};
        TextRow limits{"  " + presenter.plain(outcomeRemark(step.outcome))};
        for (const CutValue value : cutValues) {
            changes.push_back(presenter.plain(changeOf(optimisation, step, value)));
            limits.push_back(presenter.plain(limitLabel(step.limitOn(value))));
        }
        changes.push_back(presenter.plain(machiningTimeChange(optimisation, step)));
        rows.insert(rows.end(), {changes, limits});
    }
    return alignedColumns(rows) + "\n" + presenter.plain(summaryOf(optimisation)) + "\n";
}

Reply optimiseFile(const Invocation& invocation)
{
    std::ignore = invocation.requiredOption("output");
    const Aim aim = invokedAim(invocation);
    const Plan plan = invokedPlan(invocation);
    const Optimisation optimisation = optimise(plan, aim, Store(invokedDatabase(invocation)).library());
    const Reply written = writeOutput(invocation, planFileBytes(optimisation.plan));
    Record record = written.json.record();
    record.merge(recordOf(optimisation));
    return {record, reportOf(optimisation, invocation.presenter) + written.text};
}

} // namespace

Command planOptimiseCommand()
{
    return {.name = "plan optimise",
            .usage = "FILE --for cost|time -o FILE",
            .summary = msg("Choose each step’s passes, feed and speed for the least cost or time."),
            .options = {outputOption(), {"for", "cost|time", msg("What to make least; by default the cost.")}},
            .mostArguments = 1,
            .run = optimiseFile};
}

} // namespace swarf
