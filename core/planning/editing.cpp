#include "planning/editing.h"

#include "library/tool_life.h"
#include "planning/placement.h"
#include "planning/plan_record.h"
#include "planning/standard_times.h"
#include "planning/step_suggestions.h"
#include "planning/tool_choice.h"

#include <algorithm>
#include <utility>

namespace swarf {
namespace {

constexpr int numberStep = 10;
constexpr Length usualFacingAllowance = 1.5_mm;

void dropToolIfUnused(Plan& plan, const std::string& id)
{
    const auto usesIt = [&](const Operation& operation) {
        return std::ranges::count(operation.steps, id, &Step::tool) > 0;
    };
    if (std::ranges::none_of(plan.operations, usesIt))
        std::erase_if(plan.tools, [&](const Tool& tool) { return tool.id == id; });
}

void refreshStep(Plan& plan, const Operation& operation, Step& step, const Library& library)
{
    if (isSuggested(step.suggested, "tool")) {
        const std::optional<Tool> tool =
            chooseTool(step, plan.part.material, findById(plan.machines, operation.machine), library);
        const std::string former = std::exchange(step.tool, tool ? useTool(plan, *tool, library) : "");
        if (former != step.tool)
            dropToolIfUnused(plan, former);
    }
    if (isSuggested(step.suggested, "auxiliary_time"))
        step.auxiliaryTime = standardAuxiliaryTime(plan, operation, step, library);
}

void refreshTimes(const Plan& plan, Operation& operation, const Library& library)
{
    if (isSuggested(operation.suggested, "setup_time"))
        operation.setupTime = standardSetupTime(plan, operation, library);
    if (isSuggested(operation.suggested, "handling_time"))
        operation.handlingTime = standardHandlingTime(plan, operation, library);
}

void fillKnownSizes(const Plan& plan, std::size_t operation, const StepKind& kind, Step& step)
{
    const std::string_view name = kind.name;
    const std::optional<Stock>& stock = plan.part.stock;
    const bool outside = name == "turn" || name == "face" || name == "groove" || name == "part" || name == "grind" ||
                         name == "plunge_grind";
    if (const std::optional<Length> diameter = outside ? diameterAtEnd(plan, operation) : std::nullopt)
        step.inputs.set("diameter", diameter->value());
    if (name == "face")
        step.inputs.set("allowance", usualFacingAllowance.value());
    if (stock && name == "saw")
        step.inputs.merge(sawnSizesOf(*stock));
    if (stock && stock->shape == StockShape::Block &&
        (name == "face_mill" || name == "slab_mill" || name == "shape" || name == "surface_grind")) {
        step.inputs.set("length", stock->length.value());
        step.inputs.set(name.ends_with("mill") ? "width_of_cut" : "width", stock->width.value());
    }
}

} // namespace

std::string useMachine(Plan& plan, const Machine& machine)
{
    if (findById(plan.machines, machine.id) == nullptr)
        plan.machines.push_back(machine);
    return machine.id;
}

std::string useTool(Plan& plan, const Tool& tool, const Library& library)
{
    if (findById(plan.tools, tool.id) == nullptr)
        plan.tools.push_back(withToolLife(tool, plan.part.material, library));
    return tool.id;
}

void setMaterial(Plan& plan, const Material& material, const Library& library)
{
    const bool another =
        material.id != plan.part.material.id || material.cuttingGroup != plan.part.material.cuttingGroup;
    plan.part.material = material;
    plan.part.ambiguousMaterial.clear();
    if (!another)
        return;
    copyCuttingData(plan, library);
    for (Tool& tool : plan.tools)
        tool = withToolLife(tool, plan.part.material, library);
}

void copyCuttingData(Plan& plan, const Library& library)
{
    plan.cuttingData.clear();
    for (const CuttingData& data : library.cuttingData) {
        if (data.cuttingGroup == plan.part.material.cuttingGroup)
            plan.cuttingData.push_back(data);
    }
}

std::size_t addOperation(Plan& plan, const Machine* machine, const Library& library)
{
    checkPlanLimits(plan.operations.size() + 1, 0);
    Operation operation{.number = numberStep, .suggested = {"setup_time", "handling_time"}};
    if (!plan.operations.empty())
        operation.number = (plan.operations.back().number / numberStep + 1) * numberStep;
    if (machine != nullptr) {
        operation.machine = useMachine(plan, *machine);
        if (machine->kind == MachineKind::Lathe)
            operation.end = nextEnd(plan);
    }
    refreshTimes(plan, operation, library);
    plan.operations.push_back(operation);
    return plan.operations.size() - 1;
}

StepPlace addStep(Plan& plan, std::size_t operation, const StepKind& kind, const Library& library)
{
    Step step{.calc = kind.calc, .inputs = kind.inputs, .process = kind.process};
    fillKnownSizes(plan, operation, kind, step);
    return addStep(plan, operation, step, library);
}

StepPlace addStep(Plan& plan, std::size_t operation, Step step, const Library& library)
{
    checkPlanLimits(plan.operations.size(), stepCount(plan) + 1);
    if (step.isComputed()) {
        markSuggested(step.suggested, "tool", step.tool.empty());
        markSuggested(step.suggested, "auxiliary_time", step.auxiliaryTime == 0_min);
        markSuggested(step.suggested, "start", !step.start && isPlaced(step));
    }
    const Plan before = plan;
    std::vector<Step>& steps = plan.operations.at(operation).steps;
    steps.push_back(std::move(step));
    refreshSuggestions(plan, before, library);
    return {operation, steps.size() - 1};
}

std::size_t stepCount(const Plan& plan)
{
    std::size_t count = 0;
    for (const Operation& operation : plan.operations)
        count += operation.steps.size() + operation.setups.size();
    return count;
}

Record sawnSizesOf(const Stock& stock)
{
    Record sizes;
    const auto set = [&](const char* name, Length size) { sizes.set(name, size.value()); };
    if (stock.shape == StockShape::Casting || stock.shape == StockShape::Forging)
        return sizes;
    if (stock.shape == StockShape::Block) {
        set("width", stock.width);
        set("height", stock.height);
    } else if (stock.shape == StockShape::Hexagon) {
        sizes.set("area", std::round(Area(std::numbers::sqrt3 / 2 * squared(stock.across)).value()));
    } else {
        set("diameter", stock.diameter);
    }
    if (stock.shape == StockShape::Tube)
        set("inner_diameter", stock.innerDiameter);
    set("length", stock.length);
    return sizes;
}

void renumber(Plan& plan)
{
    int number = 0;
    for (Operation& operation : plan.operations)
        operation.number = number += numberStep;
}

void markSuggested(std::vector<std::string>& suggested, std::string_view field, bool isSuggested)
{
    if (!isSuggested)
        std::erase(suggested, field);
    else if (std::ranges::count(suggested, field) == 0)
        suggested.emplace_back(field);
}

bool isSuggested(const std::vector<std::string>& suggested, std::string_view field)
{
    return std::ranges::count(suggested, field) > 0;
}

void refreshSuggestions(Plan& plan, const Plan& before, const Library& library)
{
    if (lacksCuttingData(plan))
        copyCuttingData(plan, library);
    const bool sameSetting = plan.part.material == before.part.material && plan.machines == before.machines;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        Operation& operation = plan.operations[at];
        const Operation* former = sameSetting && at < before.operations.size() ? &before.operations[at] : nullptr;
        if (former != nullptr && *former == operation && plan.part.stock == before.part.stock)
            continue;
        for (Step& step : operation.steps) {
            if (former == nullptr || former->machine != operation.machine ||
                std::ranges::count(former->steps, step) == 0)
                refreshStep(plan, operation, step, library);
        }
        refreshTimes(plan, operation, library);
    }
    placeSteps(plan);
}

} // namespace swarf
