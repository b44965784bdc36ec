#include "planning/placement.h"

#include "planning/editing.h"
#include "units/rounding.h"

namespace swarf {
namespace {

bool isOfKind(const Step& step, std::string_view name)
{
    const StepKind* kind = kindOf(step);
    return kind != nullptr && kind->name == name;
}

} // namespace

bool isPlaced(const Step& step)
{
    return step.calc == "lathe.turning" || step.calc == "threading.single_point";
}

std::optional<Length> finishedLength(const Plan& plan)
{
    Length length;
    for (const Value& feature : plan.part.features) {
        if (feature["start"].isNumber())
            length = std::max(length, Length(feature["start"].number() + feature["length"].number()));
    }
    if (length > 0_mm)
        return length;
    if (!plan.part.stock || plan.part.stock->length <= 0_mm)
        return std::nullopt;
    length = plan.part.stock->length;
    for (const Operation& operation : plan.operations) {
        for (const Step& step : operation.steps) {
            if (step.calc == "lathe.facing" && isOfKind(step, "face"))
                length -= typedLength(step, "allowance").value_or(typedLength(step, "depth_of_cut").value_or(0_mm));
        }
    }
    return length;
}

void placeSteps(Plan& plan)
{
    const std::optional<Length> whole = finishedLength(plan);
    for (Operation& operation : plan.operations) {
        for (Step& step : operation.steps) {
            if (!isSuggested(step.suggested, "start"))
                continue;
            const std::optional<Length> length = typedLength(step, "length");
            step.start.reset();
            if (operation.end == PartEnd::Left)
                step.start = 0_mm;
            else if (operation.end && whole && length)
                step.start = Length(std::round((*whole - *length).value() * 1e6) / 1e6);
        }
    }
}

PartEnd nextEnd(const Plan& plan)
{
    std::optional<PartEnd> last;
    for (const Operation& operation : plan.operations)
        last = operation.end ? operation.end : last;
    return last == PartEnd::Right ? PartEnd::Left : PartEnd::Right;
}

std::optional<Length> diameterAtEnd(const Plan& plan, std::size_t operation)
{
    const std::optional<PartEnd> end = plan.operations.at(operation).end;
    std::optional<Length> diameter = plan.part.stock ? plan.part.stock->swing() : std::nullopt;
    if (diameter && plan.part.stock->shape != StockShape::Round && plan.part.stock->shape != StockShape::Tube)
        diameter = roundUpTo(*diameter, 0.1_mm);
    for (std::size_t at = 0; at <= operation; ++at) {
        if (end && plan.operations[at].end != end)
            continue;
        for (const Step& step : plan.operations[at].steps) {
            if (isOfKind(step, "turn") && typedLength(step, "final_diameter"))
                diameter = typedLength(step, "final_diameter");
        }
    }
    return diameter;
}

} // namespace swarf
