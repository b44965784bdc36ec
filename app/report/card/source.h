#pragma once

#include "planning/plan_text.h"
#include "planning/step_kinds.h"
#include "planning/workpiece.h"
#include "report/route_card.h"

namespace swarf::card {

/// What a card is printed from, and the wording that its sheets share. Operations count from 0.
class Source {
public:
    Source(const Plan& printed, const Evaluation& evaluated, const RouteCardOptions& chosen);

    [[nodiscard]] Text machineName(const Operation& operation) const;
    /// The id itself for a tool that the plan does not have.
    [[nodiscard]] Text toolName(const std::string& id) const;
    [[nodiscard]] pdf::Cell barcode(const Operation& operation) const;
    /// With their place in the plan. With no `operation`, those of the plan as a whole.
    [[nodiscard]] std::vector<Text> findings(Severity severity, std::optional<std::size_t> operation) const;

    /// "Length", with its unit on a second line.
    [[nodiscard]] pdf::Column column(const Text& heading, Measure measure) const;

    const Plan& plan;
    const Evaluation& evaluation;
    const RouteCardOptions& options;
    std::vector<Workpiece> arriving; ///< the work as it comes to each operation

private:
    std::vector<std::vector<const Finding*>> m_findings; ///< by operation; the last are the plan's
};

/// Minutes to two decimals, so that a column lines up; a shorter time keeps two digits.
[[nodiscard]] Text minutes(Time time);
/// The same with its unit.
[[nodiscard]] Text duration(Time time);
/// Says so under a sum that lacks a step.
[[nodiscard]] pdf::Cell markedIfIncomplete(pdf::Cell sum, bool complete);
/// Adds a line in small type, unless it is empty.
[[nodiscard]] pdf::Cell withRemark(pdf::Cell cell, const Text& remark);

[[nodiscard]] Text holdingOf(const Operation& operation);

/// Boxes for good, scrap, operator, inspector and date.
[[nodiscard]] std::vector<pdf::Column> signOffColumns();
void addErrors(pdf::Document& document, const std::vector<Text>& errors);
void addWarnings(pdf::Document& document, const std::vector<Text>& warnings);

} // namespace swarf::card
