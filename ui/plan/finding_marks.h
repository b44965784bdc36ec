#pragma once

#include "common/look.h"
#include "plan/plan_session.h"

namespace swarf {

/// How a row shows its findings: a sign as well as a colour.
struct FindingMark {
    QString sign; ///< with a space after it; empty for a row without errors or warnings
    Tone tone = Tone::Normal;
    QString toolTip;
};

[[nodiscard]] QString signOf(Severity severity);
[[nodiscard]] Tone toneOf(Severity severity);

/// A part that has just been described is not at fault for having no route yet.
[[nodiscard]] bool onlyLacksRoute(const Plan& plan, const Finding& finding);

/// An operation's mark covers its steps and set-ups.
[[nodiscard]] FindingMark markOf(const PlanSession& session, RouteItem item);

} // namespace swarf
