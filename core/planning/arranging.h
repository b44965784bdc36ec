#pragma once

#include "planning/plan.h"

// Moving, copying and removing the items of a route. Each returns the item that takes the focus afterwards.
namespace swarf {

/// The part, or one operation, step or set-up of the route.
struct RouteItem {
    enum class Kind : std::uint8_t { Part, Operation, Step, Setup };

    Kind kind = Kind::Part;
    std::size_t operation = 0;
    std::size_t index = 0; ///< of a step or set-up

    [[nodiscard]] StepPlace place() const { return {operation, index}; }
    bool operator==(const RouteItem&) const = default;
};

/// `item`, or the nearest that the plan has.
[[nodiscard]] RouteItem nearestItem(const Plan& plan, RouteItem item);

/// Where `plan` differs from `before`: at `preferred` if it does there, else at the first place.
[[nodiscard]] RouteItem changedItem(const Plan& plan, const Plan& before, RouteItem preferred);

/// `by` is −1 or 1.
[[nodiscard]] bool canMove(const Plan& plan, RouteItem item, int by);

/// The numbers of operations stay where they are. A step moves on past the end of its operation into the next.
RouteItem moveItem(Plan& plan, RouteItem item, int by);

/// The copy follows the original.
RouteItem copyItem(Plan& plan, RouteItem item);

RouteItem removeItem(Plan& plan, RouteItem item);

} // namespace swarf
