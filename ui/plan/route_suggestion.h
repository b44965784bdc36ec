#pragma once

class QWidget;

namespace swarf {

class PlanSession;

/// Asks which machines the shop has, and whether to replace a route that is there; then suggests one, as one undo step.
/// A refusal is shown, and leads to the feature or field that it is about.
void suggestRouteFor(PlanSession& session, QWidget* parent);

} // namespace swarf
