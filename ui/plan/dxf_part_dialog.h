#pragma once

class QWidget;

namespace swarf {

class PlanSession;

/// Asks for a file, shows the part that each of its layers gives, and puts that in place of the plan's features.
void readPartFromDxf(PlanSession& session, QWidget* parent);

} // namespace swarf
