#pragma once

#include "common/search_popup.h"
#include "plan/plan_session.h"

// What the plan's pickers offer: the plan's own machines and tools first, then the library's others.
namespace swarf {

/// Ends with an entry of an empty id, for work that is sent out.
[[nodiscard]] std::vector<SearchEntry> machineChoices(const PlanSession& session);

/// Copies the machine into the plan if need be. Null for work that is sent out.
const Machine* takeMachine(Plan& plan, const QString& id, const Library& library);

inline constexpr const char* suggestedToolId = "(suggested)";

/// Starts with `suggestedToolId`, goes on with the tools of the step's kind, and ends with an empty id for none.
[[nodiscard]] std::vector<SearchEntry> toolChoices(const PlanSession& session, const Step& step);

} // namespace swarf
