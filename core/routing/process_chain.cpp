#include "routing/process_chain.h"

#include "parts/rule_tables.h"
#include "planning/part_checks.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

bool reaches(std::string_view process, const Demand& demand)
{
    const Capability& capability = *capabilityOf(process);
    return capability.finestGrade <= demand.grade && !exceeds(capability.finest, demand.roughness);
}

/// The longest, if none reaches: the plan's findings then say so.
ProcessChain shortestChain(const char* surface, const Target& target)
{
    const std::vector<ProcessChain> chains = chainsFor((target.hard ? "hard_" : "") + std::string(surface));
    const auto found =
        std::ranges::find_if(chains, [&](const ProcessChain& chain) { return reaches(chain.back(), target.demand); });
    return found != chains.end() ? *found : chains.back();
}

Length stockFor(const std::string& process, const Target& target)
{
    const Length allowance = allowanceFor(process, target.demand.limits.nominal);
    return process == "grinding" && target.hard ? allowance + rule<Length>("hardening_allowance") : allowance;
}

Text reasonFor(const Target& target, const std::vector<Stage>& stages)
{
    const Text last = processLabel(stages.back().process);
    const Text demand = msg("%1 is IT%2 with Ra %3", target.name, target.demand.grade, target.demand.roughness);
    if (stages.size() == 1)
        return msg("%1, which %2 reaches.", demand, last);
    const Length left = tidySize(abs(stages.back().offset - stages[stages.size() - 2].offset));
    if (target.hard)
        return msg("%1 and is hardened, so it ends with %2 after the heat treatment; %3 is left for that.", demand,
                   last, left);
    return msg("%1, so it ends with %2; %3 is left for that.", demand, last, left);
}

/// `sign` is 1 where metal lies outside the size, −1 in a hole. Sizes before the last are round where there is room.
std::vector<Stage> workedBack(const ProcessChain& processes, const Target& target, int sign)
{
    const SizeLimits& limits = target.demand.limits;
    std::vector<Stage> stages(processes.size());
    Length offset = tidySize(limits.middle() - limits.nominal);
    for (std::size_t index = processes.size(); index-- > 0;) {
        stages[index] = {processes[index], offset};
        const Length stock = stockFor(processes[index], target);
        offset = tidySize(roundTo(offset + sign * stock, stock >= 0.2_mm ? 0.05_mm : 0.001_mm));
    }
    return stages;
}

/// A drill or reamer cuts its own size or a little over, so its size lies in the lower half of the limits.
std::optional<Length> toolWithin(const Library& library, std::string_view kind, const SizeLimits& limits)
{
    const std::optional<Length> size = largestToolUpTo(library, kind, limits.middle());
    return size && !exceeds(limits.smallest(), *size) ? size : std::nullopt;
}

/// Puts the stage on a drill of the library, if one leaves no more than twice the stock that was meant.
void takeLibraryDrill(Stage& drilling, const Stage& next, Length nominal, const Library& library)
{
    const Length wanted = nominal + drilling.offset;
    const std::optional<Length> drill =
        largestToolUpTo(library, "drill", std::min(wanted + 0.05_mm, rule<Length>("largest_drill")));
    if (drill && (next.process == "rough_boring" || wanted - *drill <= next.offset - drilling.offset))
        drilling.offset = tidySize(*drill - nominal);
}

/// Empty if a boring bar would do better than a tool that the library lacks.
std::optional<std::vector<Stage>> drilledOrReamed(const Target& target, const HoleSetting& hole, const Library& library)
{
    ProcessChain processes = shortestChain("hole", target);
    if (processes.size() == 1 && (target.demand.grade < rule("drilled_grade") ||
                                  exceeds(rule<Roughness>("drilled_roughness"), target.demand.roughness)))
        processes.emplace_back("reaming");
    const bool borable = hole.diameter >= rule<Length>("smallest_bored");
    const bool reamed = processes.back() == "reaming";
    const std::optional<Length> tool = toolWithin(library, reamed ? "reamer" : "drill", target.demand.limits);
    if (borable && (!tool || (processes.size() > 1 && !reamed) || hole.mustBeBored ||
                    hole.diameter > rule<Length>("largest_drill")))
        return std::nullopt;
    if (reamed && hole.inLathe && hole.diameter > rule<Length>("largest_drilled_and_reamed"))
        processes.insert(processes.begin() + 1, "rough_boring");
    std::vector<Stage> stages = workedBack(processes, target, -1);
    if (tool && (reamed || stages.size() == 1))
        stages.back().offset = tidySize(*tool - hole.diameter);
    return stages;
}

} // namespace

const Stage* Chain::find(std::string_view process) const
{
    const auto found = std::ranges::find(stages, process, &Stage::process);
    return found != stages.end() ? &*found : nullptr;
}

Length tidySize(Length size)
{
    return Length(std::round(size.value() * 1000) / 1000);
}

std::optional<Length> largestToolUpTo(const Library& library, std::string_view kind, Length most)
{
    std::optional<Length> largest;
    for (const Tool& tool : library.tools) {
        if (tool.kind == kind && tool.diameter && !exceeds(*tool.diameter, most))
            largest = std::max(largest, tool.diameter);
    }
    return largest;
}

Target targetOf(const PartShape& shape, std::size_t feature)
{
    const Demand& demand = shape.demands[feature];
    const bool finished =
        demand.grade <= rule("finished_grade") || !exceeds(demand.roughness, rule<Roughness>("finished_roughness"));
    return {designationOf(shape.features[feature]), demand, finished && shape.isHardened(shape.features[feature])};
}

Target plainTarget(Length size)
{
    const Feature plain;
    return {notation("⌀%1", bare(size)), {limitsAt(plain, size), 13, plain.requiredRoughness()}};
}

Chain outsideChain(const Target& target)
{
    const std::vector<Stage> stages = workedBack(shortestChain("outside", target), target, 1);
    return {stages, reasonFor(target, stages)};
}

Chain flatChain(const Target& target)
{
    const ProcessChain processes = shortestChain("flat", target);
    std::vector<Stage> stages(processes.size());
    Length layer;
    for (std::size_t index = processes.size(); index-- > 0;) {
        stages[index] = {processes[index], tidySize(layer)};
        layer += allowanceFor(processes[index] == "grinding" ? "surface_grinding" : processes[index],
                              target.demand.limits.nominal);
    }
    return {stages, reasonFor(target, stages)};
}

Chain holeChain(const Target& target, const HoleSetting& hole, const Library& library)
{
    std::vector<Stage> stages =
        drilledOrReamed(target, hole, library).value_or(workedBack(shortestChain("bore", target), target, -1));
    if (stages.size() > 1)
        takeLibraryDrill(stages[0], stages[1], hole.diameter, library);
    return {stages, reasonFor(target, stages)};
}

} // namespace swarf
