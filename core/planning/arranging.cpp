#include "planning/arranging.h"

#include "planning/editing.h"
#include "planning/plan_record.h"

#include <algorithm>

namespace swarf {
namespace {

using Kind = RouteItem::Kind;

std::size_t siblingCount(const Plan& plan, RouteItem item)
{
    const Operation& operation = plan.operations.at(item.operation);
    return item.kind == Kind::Step ? operation.steps.size() : operation.setups.size();
}

bool hasNeighbour(std::size_t index, std::size_t count, int by)
{
    return by < 0 ? index > 0 : index + 1 < count;
}

std::size_t neighbour(std::size_t index, int by)
{
    return by < 0 ? index - 1 : index + 1;
}

template <class T>
auto at(std::vector<T>& items, std::size_t index)
{
    return items.begin() + static_cast<std::ptrdiff_t>(index);
}

template <class T>
RouteItem moveWithin(Plan& plan, std::vector<T> Operation::* member, RouteItem item, int by)
{
    std::vector<T>& from = plan.operations.at(item.operation).*member;
    if (hasNeighbour(item.index, from.size(), by)) {
        std::swap(from[item.index], from[neighbour(item.index, by)]);
        return {item.kind, item.operation, neighbour(item.index, by)};
    }
    std::vector<T>& to = plan.operations.at(neighbour(item.operation, by)).*member;
    const std::size_t index = by < 0 ? to.size() : 0;
    to.insert(at(to, index), from.at(item.index));
    from.erase(at(from, item.index));
    return {item.kind, neighbour(item.operation, by), index};
}

template <class T>
void duplicate(std::vector<T>& items, std::size_t index)
{
    const T copy = items.at(index);
    items.insert(at(items, index + 1), copy);
}

/// Between its neighbours if there is room, so that numbers already on the shop floor stay.
void numberCopy(Plan& plan, std::size_t index)
{
    const int before = plan.operations[index - 1].number;
    const int after = index + 1 < plan.operations.size() ? plan.operations[index + 1].number : before + 20;
    plan.operations[index].number = before + (after - before) / 2;
    if (after - before < 2)
        renumber(plan);
}

template <class T>
std::optional<std::size_t> firstDifference(const std::vector<T>& now, const std::vector<T>& before)
{
    const auto [here, there] = std::ranges::mismatch(now, before);
    return here == now.end() && there == before.end() ? std::nullopt : std::optional<std::size_t>(here - now.begin());
}

template <class T>
bool differsAt(const std::vector<T>& now, const std::vector<T>& before, std::size_t index)
{
    return index >= now.size() || index >= before.size() || now[index] != before[index];
}

bool differsAt(const Plan& plan, const Plan& before, RouteItem item)
{
    if (item.kind == Kind::Part)
        return plan.part != before.part;
    if (item.kind == Kind::Operation || item.operation >= std::min(plan.operations.size(), before.operations.size()))
        return differsAt(plan.operations, before.operations, item.operation);
    const Operation& now = plan.operations[item.operation];
    const Operation& former = before.operations[item.operation];
    return item.kind == Kind::Step ? differsAt(now.steps, former.steps, item.index)
                                   : differsAt(now.setups, former.setups, item.index);
}

} // namespace

RouteItem nearestItem(const Plan& plan, RouteItem item)
{
    if (item.kind == Kind::Part || plan.operations.empty())
        return {};
    if (item.operation >= plan.operations.size())
        return {Kind::Operation, plan.operations.size() - 1};
    if (item.kind == Kind::Operation || siblingCount(plan, item) == 0)
        return {Kind::Operation, item.operation};
    return {item.kind, item.operation, std::min(item.index, siblingCount(plan, item) - 1)};
}

RouteItem changedItem(const Plan& plan, const Plan& before, RouteItem preferred)
{
    if (differsAt(plan, before, preferred))
        return nearestItem(plan, preferred);
    if (plan.part != before.part)
        return {};
    const std::optional<std::size_t> operation = firstDifference(plan.operations, before.operations);
    if (!operation)
        return nearestItem(plan, preferred);
    if (plan.operations.size() == before.operations.size()) {
        if (const auto step = firstDifference(plan.operations[*operation].steps, before.operations[*operation].steps))
            return nearestItem(plan, {Kind::Step, *operation, *step});
    }
    return nearestItem(plan, {Kind::Operation, *operation});
}

bool canMove(const Plan& plan, RouteItem item, int by)
{
    if (item.kind == Kind::Part)
        return false;
    return hasNeighbour(item.operation, plan.operations.size(), by) ||
           (item.kind != Kind::Operation && hasNeighbour(item.index, siblingCount(plan, item), by));
}

RouteItem moveItem(Plan& plan, RouteItem item, int by)
{
    if (!canMove(plan, item, by))
        return item;
    if (item.kind == Kind::Step)
        return moveWithin(plan, &Operation::steps, item, by);
    if (item.kind == Kind::Setup)
        return moveWithin(plan, &Operation::setups, item, by);
    Operation& moved = plan.operations[item.operation];
    Operation& other = plan.operations[neighbour(item.operation, by)];
    std::swap(moved, other);
    std::swap(moved.number, other.number);
    return {Kind::Operation, neighbour(item.operation, by)};
}

RouteItem copyItem(Plan& plan, RouteItem item)
{
    if (item.kind == Kind::Operation) {
        duplicate(plan.operations, item.operation++);
        numberCopy(plan, item.operation);
    } else if (item.kind == Kind::Step) {
        duplicate(plan.operations.at(item.operation).steps, item.index++);
    } else if (item.kind == Kind::Setup) {
        duplicate(plan.operations.at(item.operation).setups, item.index++);
    }
    checkPlanLimits(plan.operations.size(), stepCount(plan));
    return item;
}

RouteItem removeItem(Plan& plan, RouteItem item)
{
    if (item.kind == Kind::Part)
        return item;
    Operation& operation = plan.operations.at(item.operation);
    if (item.kind == Kind::Step)
        operation.steps.erase(at(operation.steps, item.index));
    else if (item.kind == Kind::Setup)
        operation.setups.erase(at(operation.setups, item.index));
    else
        plan.operations.erase(at(plan.operations, item.operation));
    return nearestItem(plan, item);
}

} // namespace swarf
