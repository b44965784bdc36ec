#include "report/route_card.h"

#include "report/card/sheets.h"
#include "report/wording.h"

namespace swarf {
namespace {

pdf::TitleBlock titleBlockOf(const Plan& plan)
{
    return {.title = textOf(plan.part.name),
            .owner = textOf(plan.company),
            .number = textOf(plan.part.number),
            .revision = textOf(plan.part.revision),
            .date = textOf(plan.date),
            .author = textOf(plan.author),
            .approver = textOf(plan.approver),
            .forSigning = true};
}

Text firstKind(const Plan& plan, const RouteCardOptions& options)
{
    return options.operation ? card::operationSheetKind(plan.operations.at(*options.operation)) : msg("Route sheet");
}

} // namespace

pdf::Document routeCard(const Plan& plan, const Evaluation& evaluation, const RouteCardOptions& options)
{
    pdf::TitleBlock block = titleBlockOf(plan);
    block.kind = firstKind(plan, options);
    pdf::Document document(block, presenterFor(options.units), {options.paper, pdf::Orientation::Landscape});
    const card::Source source(plan, evaluation, options);
    if (options.operation) {
        card::addOperationSheet(document, source, *options.operation);
        card::addToolList(document, source);
        return document;
    }
    card::addRouteSheet(document, source);
    for (std::size_t index = 0; index < plan.operations.size(); ++index) {
        if (!card::hasOwnSheet(plan.operations[index]))
            continue;
        document.newSheet(card::operationSheetKind(plan.operations[index]));
        card::addOperationSheet(document, source, index);
    }
    card::addToolList(document, source);
    return document;
}

} // namespace swarf
