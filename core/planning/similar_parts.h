#pragma once

#include "planning/plan.h"

namespace swarf {

/// What makes two parts likely to share a route. Empty or zero where the part does not say.
struct PartProfile {
    std::string cuttingGroup;
    std::string form; ///< "round", "block" or "near_net"
    Length across;
    Length length;
    std::vector<std::string> features; ///< their kinds, sorted, each once
};

[[nodiscard]] PartProfile profileOf(const Part& part);

/// From 0 to 1, over what `wanted` says: form, size, material and features, by weights of our own.
[[nodiscard]] Ratio likeness(const PartProfile& wanted, const PartProfile& other);

/// Gives `plan` the operations of `model`, with their machines and tools. The sizes in the steps stay the model's.
void copyRoute(Plan& plan, const Plan& model, const Library& library);

} // namespace swarf
