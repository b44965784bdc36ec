#include "planning/thread_gears.h"

#include "catalog/machining/gearing/thread_cutting_inputs.h"
#include "planning/step_kinds.h"

#include <algorithm>

namespace swarf {
namespace {

/// Allows for an inch pitch typed in rounded millimetres. The closest standard pitches differ by 0.8 %.
constexpr Ratio sameSizeShare = 0.002;

bool sameSize(Length first, Length second)
{
    return abs(first - second) <= sameSizeShare * second;
}

/// Empty unless the set-up is of change gears for a thread.
std::optional<Step> threadOf(const Setup& setup)
{
    const Record inputs = setup.calc == "lathe.change_gears" ? threadCuttingInputs(setup.inputs) : Record();
    return inputs.empty() ? std::nullopt : std::optional(Step{.calc = "threading.single_point", .inputs = inputs});
}

std::optional<Length> leadOf(const Step& step)
{
    const std::optional<Length> pitch = typedLength(step, "pitch");
    if (step.calc != "threading.single_point" || !pitch)
        return std::nullopt;
    return *pitch * std::max(1.0, step.inputs["starts"].number());
}

bool cuts(const Step& step, const Step& thread)
{
    const auto agrees = [&](const char* name) {
        const std::optional<Length> named = typedLength(thread, name);
        return !named || sameSize(typedLength(step, name).value_or(0_mm), *named);
    };
    const std::optional<Length> lead = leadOf(step);
    return lead && sameSize(*lead, leadOf(thread).value_or(0_mm)) && agrees("pitch") && agrees("diameter");
}

std::vector<Length> gearedLeads(const Operation& operation)
{
    std::vector<Length> leads;
    for (const Setup& setup : operation.setups) {
        if (const std::optional<Step> thread = threadOf(setup))
            leads.push_back(leadOf(*thread).value_or(0_mm));
    }
    return leads;
}

} // namespace

std::optional<std::size_t> stepCutWithGears(const Operation& operation, std::size_t setup)
{
    const std::optional<Step> thread = threadOf(operation.setups.at(setup));
    for (std::size_t step = 0; thread && step < operation.steps.size(); ++step) {
        if (cuts(operation.steps[step], *thread))
            return step;
    }
    return std::nullopt;
}

std::optional<std::size_t> gearsOfStep(const Operation& operation, std::size_t step)
{
    for (std::size_t setup = 0; setup < operation.setups.size(); ++setup) {
        if (stepCutWithGears(operation, setup) == step)
            return setup;
    }
    return std::nullopt;
}

void checkThreadGears(const Operation& operation, std::size_t at, std::vector<Finding>& findings)
{
    const std::vector<Length> geared = gearedLeads(operation);
    for (std::size_t step = 0; !geared.empty() && step < operation.steps.size(); ++step) {
        const std::optional<Length> lead = leadOf(operation.steps[step]);
        if (!lead || std::ranges::any_of(geared, [&](Length each) { return sameSize(*lead, each); }))
            continue;
        findings.push_back({.severity = Severity::Warning,
                            .message = msg("This thread has a lead of %1, but the operation’s change gears are for "
                                           "%2. Change that set-up, or add one for this thread.",
                                           *lead, geared.front()),
                            .operation = at,
                            .step = step,
                            .input = "pitch"});
    }
}

} // namespace swarf
