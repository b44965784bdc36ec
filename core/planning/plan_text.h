#pragma once

#include "planning/evaluation.h"

// The wording of a plan that the terminal, the window and the card share.
namespace swarf {

/// "SH-104 Pump shaft", or "New plan" while it has neither.
[[nodiscard]] Text planTitle(const Part& part);

/// Its name; without one, its kind of work, or "Sent out".
[[nodiscard]] Text operationTitle(const Plan& plan, const Operation& operation);

/// "20.2" for the second step of operation 20; empty for a finding on the whole plan.
[[nodiscard]] std::string placeLabel(const Plan& plan, const Finding& finding);

[[nodiscard]] Text severityLabel(Severity severity);

/// "13.80 EUR".
[[nodiscard]] Text moneyText(Money money, const Plan& plan);

/// "14.2 min a piece · set-up 95 min · …", and whether that is incomplete.
[[nodiscard]] Text totalsLine(const Plan& plan, const Evaluation& evaluation);

} // namespace swarf
