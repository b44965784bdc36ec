#pragma once

#include "plan/plan_session.h"

// The table under the drawing, as plain data: the route's operations, or one operation's steps.
namespace swarf {

struct SheetCell {
    QString text;
    bool suggested = false;           ///< the planner did not type it
    const InputSpec* field = nullptr; ///< null if it cannot be edited
    bool isInput = false;             ///< `field` is an input of the step's calculator, not a field of the item
    Value typed;
};

struct SheetColumn {
    QString heading; ///< a symbol over a unit
    QString toolTip;
    bool isText = false;

    bool operator==(const SheetColumn&) const = default;
};

struct SheetRow {
    RouteItem item;
    std::vector<SheetCell> cells;
};

struct Sheet {
    std::vector<SheetColumn> columns;
    std::vector<SheetRow> rows;
};

[[nodiscard]] Sheet routeSheet(const PlanSession& session);
[[nodiscard]] Sheet stepSheet(const PlanSession& session, std::size_t operation);

} // namespace swarf
