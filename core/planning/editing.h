#pragma once

#include "planning/step_kinds.h"

// The edits that keep a plan whole: its copies of library records, and the values that are still suggestions.
namespace swarf {

/// Copies the machine into the plan, unless the plan has one of that id. Returns the id.
std::string useMachine(Plan& plan, const Machine& machine);

/// Likewise, with the Taylor constants for the plan's material.
std::string useTool(Plan& plan, const Tool& tool, const Library& library);

/// Brings the material's cutting data along, and the Taylor constants of the plan's tools, which belong to a material.
void setMaterial(Plan& plan, const Material& material, const Library& library);
void copyCuttingData(Plan& plan, const Library& library);

/// Appends an operation, numbered and with standard times. `machine` is null for work that is sent out.
std::size_t addOperation(Plan& plan, const Machine* machine, const Library& library);

/// Appends a step of this kind, with the sizes that the stock and the earlier steps tell.
StepPlace addStep(Plan& plan, std::size_t operation, const StepKind& kind, const Library& library);

/// Appends a step made elsewhere. Its tool, start and auxiliary time are suggested where it has none.
StepPlace addStep(Plan& plan, std::size_t operation, Step step, const Library& library);

/// Set-ups included.
[[nodiscard]] std::size_t stepCount(const Plan& plan);

/// The inputs of a saw cut through this stock.
[[nodiscard]] Record sawnSizesOf(const Stock& stock);

/// 10, 20, 30…
void renumber(Plan& plan);

/// Marks a field of a step or an operation as still suggested, or as the planner's own.
void markSuggested(std::vector<std::string>& suggested, std::string_view field, bool isSuggested);
[[nodiscard]] bool isSuggested(const std::vector<std::string>& suggested, std::string_view field);

/// After an edit: works out again the fields that are still suggestions, wherever `plan` differs from `before`.
void refreshSuggestions(Plan& plan, const Plan& before, const Library& library);

} // namespace swarf
