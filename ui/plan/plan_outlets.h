#pragma once

class QWidget;

// The ways in which a plan comes in and goes out. Each asks what it needs, and says so if it fails.
namespace swarf {

class PlanSession;

void previewRouteCard(const PlanSession& session, QWidget* parent);
void exportPlanFile(const PlanSession& session, QWidget* parent);
void importPlanFile(const PlanSession& session, QWidget* parent);

} // namespace swarf
