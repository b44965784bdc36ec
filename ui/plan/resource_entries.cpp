#include "plan/resource_entries.h"

#include "common/record_picker.h"
#include "planning/editing.h"

#include <algorithm>

namespace swarf {
namespace {

template <class T>
std::vector<T> ownFirst(std::vector<T> own, const std::vector<T>& all)
{
    const std::vector<T> inPlan = own;
    std::ranges::copy_if(all, std::back_inserter(own),
                         [&](const T& record) { return findById(inPlan, record.id) == nullptr; });
    return own;
}

} // namespace

std::vector<SearchEntry> machineChoices(const PlanSession& session)
{
    const Library both{.machines = ownFirst(session.plan().machines, session.library().machines)};
    std::vector<SearchEntry> entries = machineEntries(both, session.presenter().units);
    entries.push_back({{},
                       session.words(msg("Sent out")),
                       session.words(msg("Heat treatment, plating, or other work of another firm"))});
    return entries;
}

const Machine* takeMachine(Plan& plan, const QString& id, const Library& library)
{
    if (const Machine* machine = findById(library.machines, id.toStdString()))
        useMachine(plan, *machine);
    return findById(plan.machines, id.toStdString());
}

std::vector<SearchEntry> toolChoices(const PlanSession& session, const Step& step)
{
    Library both{.tools = ownFirst(session.plan().tools, session.library().tools)};
    if (const StepKind* kind = kindOf(step))
        std::ranges::stable_partition(both.tools, [&](const Tool& tool) { return tool.kind == kind->toolKind; });
    std::vector<SearchEntry> entries = toolEntries(both);
    entries.insert(entries.begin(), {QLatin1String(suggestedToolId), session.words(msg("Suggest one")),
                                     session.words(msg("It follows the step’s sizes"))});
    entries.push_back({{}, session.words(msg("No tool"))});
    return entries;
}

} // namespace swarf
