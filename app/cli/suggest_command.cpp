#include "base/refusal.h"
#include "cli/plan_inputs.h"
#include "exchange/plan_file.h"
#include "report/evaluation_report.h"
#include "routing/suggest_route.h"
#include "store/store.h"

namespace swarf {
namespace {

Reply suggest(const Invocation& invocation)
{
    std::ignore = invocation.requiredOption("output");
    const Plan part = invokedPlan(invocation);
    if (!part.operations.empty() && !invocation.has("replace"))
        refuse("operations", msg("The plan has a route already. Add --replace to suggest another in its place."));
    const Plan plan = suggestRoute(part, Store(invokedDatabase(invocation)).library(), invocation.presenter);
    Reply reply = writeOutput(invocation, planFileBytes(plan));
    reply.text = evaluationReport(plan, evaluate(plan), invocation.presenter) + reply.text;
    return reply;
}

} // namespace

Command planSuggestCommand()
{
    return {.name = "plan suggest",
            .usage = "FILE -o FILE",
            .summary = msg("Suggest a route for a part from its features."),
            .options = {outputOption(), {"replace", "", msg("Discard the route that the plan has.")}},
            .mostArguments = 1,
            .run = suggest};
}

} // namespace swarf
