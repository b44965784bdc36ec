#include "planning/cut_limits.h"

#include "base/strings.h"
#include "parts/rule_tables.h"
#include "planning/step_kinds.h"

#include <algorithm>

namespace swarf {
namespace {

/// The work as a beam of its mean section, loaded by the tool at the worst point of the feature.
std::optional<Stiffness> stiffnessAt(const Feature& feature, const Plan& plan, const PartShape& shape,
                                     const Operation& operation)
{
    const std::optional<Stress> modulus = youngsModulus(plan.part.material.cuttingGroup);
    if (!modulus || feature.isInternal())
        return std::nullopt;
    const std::string holding = lowerCase(operation.workholding);
    const auto says = [&](const char* word) { return holding.find(word) != std::string::npos; };
    const Length whole = shape.length();
    const auto fourth = [](Length diameter) { return squared(squared(diameter)); };
    const auto rigidity =
        *modulus * pi / 64 * (fourth(shape.baseOutside.meanDiameter()) - fourth(shape.baseInside.meanDiameter()));
    if (!says("centre") && !says("center") && !says("tailstock") && !says("steady")) {
        // A cantilever from the chuck, which is at the end away from the tool.
        const Length reach = operation.end == PartEnd::Left ? whole - feature.start : feature.end();
        return Stiffness(3 * rigidity / cubed(reach));
    }
    // A beam on two supports, δ = F·a²·b²/(3·E·I·L). A chuck is a stiffer support than a centre; a steady halves the
    // span.
    const Length worst = std::clamp(whole / 2, feature.start, feature.end());
    const Length load = std::clamp(worst, 0.05 * whole, 0.95 * whole);
    const Ratio support = (says("between") ? 1 : 2) * (says("steady") ? 8 : 1);
    return Stiffness(support * 3 * rigidity * whole / (squared(load) * squared(whole - load)));
}

} // namespace

std::optional<Force> CutLimits::greatestRadialForce() const
{
    return stiffness ? std::optional<Force>(*stiffness * allowedDeflection) : std::nullopt;
}

std::string_view processOf(const Step& step)
{
    if (!step.process.empty() || !step.isComputed())
        return step.process;
    const StepKind* kind = kindOf(step);
    constexpr std::pair<std::string_view, std::string_view> byKind[] = {
        {"turn", "finish_turning"}, {"bore", "fine_boring"}, {"drill", "drilling"}, {"core_drill", "drilling"},
        {"ream", "reaming"},        {"tap", "tapping"},      {"shape", "shaping"},  {"broach", "broaching"}};
    for (const auto& [name, process] : byKind) {
        if (kind != nullptr && kind->name == name)
            return process;
    }
    if (step.calc.starts_with("milling."))
        return "finish_milling";
    return step.calc.starts_with("grinding.") ? "grinding" : "";
}

std::vector<std::optional<StepPlace>> lastSizingSteps(const Plan& plan, const PartShape& shape)
{
    std::vector<std::optional<StepPlace>> last(shape.features.size());
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        for (std::size_t index = 0; index < plan.operations[at].steps.size(); ++index) {
            const Step& step = plan.operations[at].steps[index];
            if (step.features.empty() || capabilityOf(processOf(step)) == nullptr)
                continue;
            for (const std::size_t feature : featuresOf(step, shape))
                last[feature] = {at, index};
        }
    }
    return last;
}

Feed feedForRoughness(Roughness roughness, Length noseRadius)
{
    return Feed(sqrt(18 * std::numbers::sqrt3 * roughness * noseRadius));
}

std::vector<CutLimits> cutLimitsOf(const Plan& plan, const PartShape& shape)
{
    std::vector<CutLimits> all;
    const std::vector<std::optional<StepPlace>> last = lastSizingSteps(plan, shape);
    for (std::size_t index = 0; index < last.size(); ++index) {
        if (!last[index])
            continue;
        const Operation& operation = plan.operations[last[index]->operation];
        const Step& step = operation.steps[last[index]->index];
        if (step.calc != "lathe.turning")
            continue;
        const Demand& demand = shape.demands[index];
        CutLimits limits{.place = *last[index], .feature = index, .allowedDeflection = demand.limits.width() / 3};
        if (const Tool* tool = findById(plan.tools, step.tool); tool != nullptr && tool->noseRadius > 0_mm)
            limits.coarsestFeed = feedForRoughness(demand.roughness, *tool->noseRadius);
        if (shape.turned && shape.faults.empty())
            limits.stiffness = stiffnessAt(shape.features[index], plan, shape, operation);
        all.push_back(limits);
    }
    return all;
}

} // namespace swarf
