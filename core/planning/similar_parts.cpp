#include "planning/similar_parts.h"

#include "planning/editing.h"

#include <algorithm>

namespace swarf {
namespace {

Ratio sizeLikeness(Length wanted, Length other)
{
    return wanted > 0_mm ? Ratio(std::min(wanted, other) / std::max(wanted, other)) : 0;
}

/// Groups of one ISO letter cut much alike.
Ratio groupLikeness(const std::string& wanted, const std::string& other)
{
    constexpr Ratio sameLetter = 0.6;
    if (wanted == other)
        return 1;
    return wanted.substr(0, 1) == other.substr(0, 1) ? sameLetter : 0;
}

Ratio sharedShare(const std::vector<std::string>& wanted, const std::vector<std::string>& other)
{
    const auto shared =
        std::ranges::count_if(wanted, [&](const std::string& kind) { return std::ranges::binary_search(other, kind); });
    const auto all = std::ssize(wanted) + std::ssize(other) - shared;
    return all > 0 ? static_cast<Ratio>(shared) / static_cast<Ratio>(all) : 0;
}

} // namespace

PartProfile profileOf(const Part& part)
{
    PartProfile profile{.cuttingGroup = part.material.cuttingGroup};
    if (const std::optional<Stock>& stock = part.stock) {
        const bool nearNet = stock->shape == StockShape::Casting || stock->shape == StockShape::Forging;
        profile.form = stock->shape == StockShape::Block ? "block" : "round";
        if (nearNet)
            profile.form = "near_net";
        profile.across = std::max({stock->diameter, stock->across, stock->width, stock->height});
        profile.length = stock->length;
    } else if (part.size.size() == 3) {
        profile.form = "block";
        profile.across = std::max(part.size[1], part.size[2]);
        profile.length = part.size[0];
    }
    for (const Value& feature : part.features) {
        const std::string& kind = feature["type"].text();
        if (!kind.empty() && std::ranges::count(profile.features, kind) == 0)
            profile.features.push_back(kind);
    }
    std::ranges::sort(profile.features);
    return profile;
}

Ratio likeness(const PartProfile& wanted, const PartProfile& other)
{
    Ratio sum = 0;
    Ratio weights = 0;
    const auto weigh = [&](bool known, Ratio weight, Ratio share) {
        sum += known ? weight * share : 0;
        weights += known ? weight : 0;
    };
    weigh(!wanted.form.empty(), 3, wanted.form == other.form ? 1 : 0);
    weigh(wanted.across > 0_mm, 1.5, sizeLikeness(wanted.across, other.across));
    weigh(wanted.length > 0_mm, 1.5, sizeLikeness(wanted.length, other.length));
    weigh(!wanted.cuttingGroup.empty(), 2, groupLikeness(wanted.cuttingGroup, other.cuttingGroup));
    weigh(!wanted.features.empty(), 2, sharedShare(wanted.features, other.features));
    return weights > 0 ? sum / weights : 0;
}

void copyRoute(Plan& plan, const Plan& model, const Library& library)
{
    for (const Machine& machine : model.machines)
        useMachine(plan, machine);
    for (Tool tool : model.tools) {
        // Taylor's constants belong to the model's material.
        if (model.part.material.id != plan.part.material.id) {
            tool.taylorExponent.reset();
            tool.taylorConstant.reset();
            tool.taylorSource.clear();
        }
        useTool(plan, tool, library);
    }
    plan.operations = model.operations;
    for (Operation& operation : plan.operations) {
        operation.reason.clear();
        for (Step& step : operation.steps) {
            step.features.clear();
            step.reason.clear();
        }
    }
}

} // namespace swarf
