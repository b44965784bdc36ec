#include "planning/plan_text.h"

#include "base/strings.h"
#include "units/writing.h"

namespace swarf {
namespace {

Text workOf(MachineKind kind)
{
    const Text names[] = {msg("Turning"),
                          msg("Milling"),
                          msg("Drilling"),
                          msg("Sawing"),
                          msg("Shaping"),
                          msg("Broaching"),
                          msg("Cylindrical grinding"),
                          msg("Surface grinding"),
                          msg("Bench work")};
    return names[static_cast<std::size_t>(kind)];
}

} // namespace

Text planTitle(const Part& part)
{
    const std::string title = trimmed(part.number + " " + part.name);
    return title.empty() ? msg("New plan") : Text::verbatim(title);
}

Text operationTitle(const Plan& plan, const Operation& operation)
{
    if (!operation.name.empty())
        return Text::verbatim(operation.name);
    if (operation.machine.empty())
        return msg("Sent out");
    const Machine* machine = findById(plan.machines, operation.machine);
    return machine != nullptr ? workOf(machine->kind) : Text::verbatim(operation.machine);
}

std::string placeLabel(const Plan& plan, const Finding& finding)
{
    if (!finding.operation)
        return {};
    const std::string number = std::to_string(plan.operations.at(*finding.operation).number);
    return finding.step ? number + "." + std::to_string(*finding.step + 1) : number;
}

Text severityLabel(Severity severity)
{
    if (severity == Severity::Error)
        return msg("Error");
    return severity == Severity::Warning ? msg("Warning") : msg("Note");
}

Text moneyText(Money money, const Plan& plan)
{
    return Text::verbatim(trimmed(writeFixed(money.value(), 2) + " " + plan.currency));
}

Text totalsLine(const Plan& plan, const Evaluation& evaluation)
{
    const Text totals =
        msg("%1 min a piece · set-up %2 min · batch %3 h · cost %4 a piece at %5",
            writeFixed(evaluation.pieceTime.value(), 2), writeNumber(evaluation.setupTime.value(), 3),
            writeFixed(Hours(evaluation.batchTime).value(), 1), moneyText(evaluation.cost, plan), plan.part.batchSize);
    return evaluation.complete ? totals : msg("Incomplete: %1", totals);
}

} // namespace swarf
