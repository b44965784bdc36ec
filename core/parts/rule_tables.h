#pragma once

#include "units/quantity.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The numbers of process planning, from resources/planning.
namespace swarf {

/// What a process reaches: with care on a good machine at the finest, as a matter of course at the coarsest.
struct Capability {
    std::string process;
    int finestGrade = 0;
    int coarsestGrade = 0;
    Roughness finest;
    Roughness roughest;
};

/// Null for a process that sets no size or finish, such as "facing".
[[nodiscard]] const Capability* capabilityOf(std::string_view process);

/// The stock to leave for `process` on a surface of this size; 0 if it needs none.
[[nodiscard]] Length allowanceFor(std::string_view process, Length size);

using ProcessChain = std::vector<std::string>;

/// The chains for a kind of surface, shortest first.
[[nodiscard]] std::vector<ProcessChain> chainsFor(std::string_view surface);

/// Ascending: "round", "square", "flat_width" or "flat_thickness".
[[nodiscard]] std::vector<Length> standardSizes(std::string_view stock);

[[nodiscard]] Length tapDrill(Length diameter, Length pitch);

[[nodiscard]] std::optional<Stress> youngsModulus(std::string_view cuttingGroup);

/// A number of rules.csv. An unknown name is a mistake in the program.
[[nodiscard]] Ratio ruleNumber(std::string_view name);

template <class T = Ratio>
[[nodiscard]] T rule(std::string_view name)
{
    return T(ruleNumber(name));
}

/// The file of that name; empty if there is none.
[[nodiscard]] std::string_view ruleText(std::string_view name);

} // namespace swarf
