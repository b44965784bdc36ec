#include "planning/standard_times.h"

#include "base/strings.h"
#include "planning/step_evaluation.h"

#include <algorithm>
#include <set>

namespace swarf {
namespace {

/// Sums of standards are stored in the plan, so they should read as a person would write them.
Time tidied(Time time)
{
    return Time(std::round(time.value() * 1000) / 1000);
}

std::string setupKey(const Machine& machine)
{
    return "setup." + std::string(machine.cnc ? "cnc_" : "") +
           machineKinds().at(static_cast<std::size_t>(machine.kind)).name;
}

/// The planner's words for the holding are free text, so this looks for the usual ones.
const char* holdingClass(const Operation& operation, const Machine& machine)
{
    const std::string holding = lowerCase(operation.workholding);
    const auto says = [&](const char* word) { return holding.find(word) != std::string::npos; };
    if (says("four") || says("4-jaw") || says("4 jaw"))
        return "four_jaw";
    if (says("clamp"))
        return "clamps";
    const bool powerChuck = holding.empty() && machine.cnc && machine.kind == MachineKind::Lathe;
    return says("collet") || says("power") || powerChuck ? "collet" : "chuck";
}

/// 1 to 4: up to 1, 5 and 15 kg, and what needs a hoist.
int massClass(const Part& part)
{
    const Mass mass = part.stock ? part.stock->massOf(part.material.density).value_or(Mass()) : Mass();
    const Mass limits[] = {Mass(1), Mass(5), Mass(15)};
    return 1 + static_cast<int>(std::ranges::count_if(limits, [&](Mass limit) { return mass > limit; }));
}

} // namespace

Time standardSetupTime(const Plan& plan, const Operation& operation, const Library& library)
{
    const Machine* machine = findById(plan.machines, operation.machine);
    if (machine == nullptr)
        return {};
    std::string key = setupKey(*machine);
    if (findById(library.timeStandards, key) == nullptr)
        key = replaced(key, "cnc_", "");
    std::set<std::string> tools;
    for (const Step& step : operation.steps)
        tools.insert(step.tool);
    tools.erase("");
    Time time = library.standardTime(key) + static_cast<int>(tools.size()) * library.standardTime(key + ".tool");

    const auto hasSetup = [&](const char* prefix) {
        return std::ranges::any_of(operation.setups,
                                   [&](const Setup& setup) { return setup.calc.starts_with(prefix); });
    };
    if (hasSetup("lathe."))
        time += library.standardTime("setup.change_gears");
    if (hasSetup("indexing."))
        time += library.standardTime("setup.dividing_head");
    return tidied(time);
}

Time standardHandlingTime(const Plan& plan, const Operation& operation, const Library& library)
{
    const Machine* machine = findById(plan.machines, operation.machine);
    if (machine == nullptr || machine->kind == MachineKind::Bench)
        return {};
    return library.standardTime("handling." + std::string(holdingClass(operation, *machine)) + "." +
                                std::to_string(massClass(plan.part)));
}

Time standardAuxiliaryTime(const Plan& plan, const Operation& operation, const Step& step, const Library& library)
{
    const StepResult result = evaluateStep(plan, operation, step);
    return standardAuxiliaryTime(findById(plan.machines, operation.machine), step, cutsOf(step, result), library);
}

int cutsOf(const Step& step, const StepResult& result)
{
    // A grinder feeds in by itself.
    if (!result.result || step.calc.starts_with("grinding."))
        return 1;
    return result.passes.value_or(1) * result.result->inputs["lanes"].as<int>().value_or(1) *
           result.result->inputs["starts"].as<int>().value_or(1);
}

Time standardAuxiliaryTime(const Machine* machine, const Step& step, int passes, const Library& library)
{
    if (machine != nullptr && machine->cnc)
        return tidied(library.standardTime("auxiliary.automatic_tool_change") +
                      passes * library.standardTime("auxiliary.cnc_pass"));

    Time time = passes * library.standardTime("auxiliary.pass");
    if (step.calc.starts_with("grinding."))
        return tidied(time + library.standardTime("auxiliary.measure"));
    if (step.calc.starts_with("sawing."))
        return tidied(time);
    const bool inToolPost = step.calc.starts_with("lathe.") || step.calc.starts_with("threading.");
    time += library.standardTime(inToolPost ? "auxiliary.tool_post" : "auxiliary.drill_change");
    return tidied(time + library.standardTime("auxiliary.speed_change"));
}

} // namespace swarf
