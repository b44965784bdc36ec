#include "routing/suggest_route.h"

#include "base/refusal.h"
#include "planning/editing.h"
#include "planning/part_checks.h"
#include "routing/machine_choice.h"
#include "routing/rules.h"
#include "routing/stock_choice.h"

namespace swarf {
namespace {

void refuseUnplannable(const Plan& plan, const PartShape& shape)
{
    if (plan.part.features.empty())
        refuse("features", msg("The part has no features. Describe it first: a route follows from its surfaces."));
    if (!shape.faults.empty()) {
        std::vector<Text> messages;
        for (std::size_t index = 0; index < std::min<std::size_t>(shape.faults.size(), 5); ++index)
            messages.push_back(shape.faults[index].message);
        refuse(shape.faults.front().id.empty() ? "features" : shape.faults.front().id, Text::list(messages, " "));
    }
    if (plan.cuttingData.empty())
        refuse("material", msg("The library has no cutting data for the part’s material. Pick a material, or give this "
                               "one its cutting group."));
    if (const Text shortfall = plan.part.stock ? stockShortfall(*plan.part.stock, shape) : Text(); !shortfall.empty())
        refuse("stock", msg("%1. Change the stock, or leave it out to have it chosen.", shortfall));
}

Text settleStock(Plan& plan, const PartShape& shape)
{
    if (plan.part.stock)
        return msg("The stock was given with the part.");
    const StockChoice choice = chooseStock(shape);
    plan.part.stock = choice.stock;
    return choice.reason;
}

/// Only the whole route shows how a finishing cut bends the work.
void easeDeflection(Plan& plan, const PartShape& shape)
{
    if (!shape.turned)
        return;
    for (const Finding& finding : evaluate(plan).findings) {
        if (finding.fix && finding.code == std::string_view("deflection"))
            finding.fix->apply(plan);
    }
}

} // namespace

Plan suggestRoute(Plan plan, const Library& library, const Presenter& presenter)
{
    const PartShape shape = shapeOf(plan.part);
    const bool hadRoute = !plan.operations.empty();
    plan.operations.clear();
    // A route's tools go with it. Tools that were only listed stay, unless the library's may take their ids.
    std::erase_if(plan.tools,
                  [&](const Tool& tool) { return hadRoute || findById(library.tools, tool.id) != nullptr; });
    copyCuttingData(plan, library);
    refuseUnplannable(plan, shape);
    const Text stockReason = settleStock(plan, shape);

    const Plan unrouted = plan;
    Draft draft(unrouted, shape, library, presenter);
    sawBlank(draft, stockReason);
    if (shape.turned) {
        turnBothEnds(draft);
        millTurnedPart(draft);
    } else {
        millPrismaticPart(draft);
    }
    acceptAsSupplied(draft);
    deburr(draft);
    heatTreat(draft);
    finishLaterStages(draft);
    inspect(draft);

    equipOperations(plan, draft, unrouted.machines.empty() ? library.machines : unrouted.machines);
    easeDeflection(plan, shape);
    return plan;
}

} // namespace swarf
