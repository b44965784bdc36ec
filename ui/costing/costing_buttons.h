#pragma once

class QBoxLayout;

namespace swarf {

class PlanSession;

/// Optimise and Costs, for the plan editor's bar.
void addCostingButtons(PlanSession& session, QBoxLayout& bar);

} // namespace swarf
