#pragma once

class QWidget;

namespace swarf {

class PlanSession;

/// Where the open plan's time and cost go, how it compares with another route, and its cost sheet. It changes nothing.
void showCosts(const PlanSession& session, QWidget* parent);

// Its pages.
[[nodiscard]] QWidget* makeComparisonPage(const PlanSession& session);
[[nodiscard]] QWidget* makeCostSheetPage(const PlanSession& session);

} // namespace swarf
