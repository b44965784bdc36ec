#include "planning/library_updates.h"

#include "library/tool_life.h"

namespace swarf {
namespace {

/// Only a record that says where its values came from was copied from a library; another may just share an id.
template <class T>
const T* originalOf(const T& copy, const std::vector<T>& records)
{
    const T* original = findById(records, copy.id);
    return original != nullptr && (!copy.source.empty() || original->name == copy.name) ? original : nullptr;
}

template <class T>
T updated(const T& copy, const std::vector<T>& records)
{
    const T* original = originalOf(copy, records);
    return original != nullptr ? *original : copy;
}

Tool updatedTool(const Tool& copy, const Material& material, const Library& library)
{
    if (originalOf(copy, library.tools) == nullptr)
        return copy;
    Tool tool = withToolLife(updated(copy, library.tools), material, library);
    if (copy.taylorConstant && copy.taylorSource.empty()) {
        tool.taylorExponent = copy.taylorExponent;
        tool.taylorConstant = copy.taylorConstant;
        tool.taylorSource.clear();
    }
    return tool;
}

/// Calls `visit(copy, current)` for each of the plan's copies.
template <class AnyPlan, class Visit>
void eachCopy(AnyPlan& plan, const Library& library, Visit visit)
{
    visit(plan.part.material, updated(plan.part.material, library.materials));
    for (auto& machine : plan.machines)
        visit(machine, updated(machine, library.machines));
    for (auto& tool : plan.tools)
        visit(tool, updatedTool(tool, plan.part.material, library));
    for (auto& data : plan.cuttingData)
        visit(data, updated(data, library.cuttingData));
}

} // namespace

std::vector<std::string> outdatedCopies(const Plan& plan, const Library& library)
{
    std::vector<std::string> names;
    eachCopy(plan, library, [&](const auto& copy, const auto& current) {
        if (!(copy == current))
            names.push_back(current.name);
    });
    return names;
}

void updateCopies(Plan& plan, const Library& library)
{
    eachCopy(plan, library, [](auto& copy, const auto& current) { copy = current; });
}

} // namespace swarf
