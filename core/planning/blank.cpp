#include "parts/rule_tables.h"
#include "planning/placement.h"
#include "planning/step_kinds.h"
#include "planning/workpiece.h"

#include <algorithm>

namespace swarf {
namespace {

using Excess = std::array<Length, sideCount>;

bool hasSizes(const std::optional<Stock>& stock)
{
    return stock && stock->shape != StockShape::Casting && stock->shape != StockShape::Forging;
}

/// What the route does not account for is shared between the two sides, unless one of them takes it all.
void shareOut(Excess& excess, std::size_t axis, Length whole, std::optional<PartSide> held)
{
    const Length rest = whole - excess.at(2 * axis) - excess.at(2 * axis + 1);
    if (held && rest > 0_mm) {
        excess.at(static_cast<std::size_t>(*held)) += rest;
        return;
    }
    excess.at(2 * axis) += rest / 2;
    excess.at(2 * axis + 1) += rest / 2;
}

std::optional<PartSide> partedSide(const Plan& plan)
{
    for (const Operation& operation : plan.operations) {
        const auto parts = [](const Step& step) { return step.inputs["operation"].text() == "parting"; };
        if (operation.end && std::ranges::any_of(operation.steps, parts))
            return operation.end == PartEnd::Left ? PartSide::Right : PartSide::Left;
    }
    return std::nullopt;
}

/// A face that is finished by work that is only timed loses whatever the computed steps leave on its axis.
std::optional<PartSide> timedSide(const Plan& plan, const PartShape& shape, std::size_t axis)
{
    for (const Operation& operation : plan.operations) {
        for (const Step& step : operation.steps) {
            for (const std::size_t index :
                 step.isComputed() || shapesNothing(step) ? std::vector<std::size_t>() : featuresOf(step, shape)) {
                const Feature& feature = shape.features[index];
                if (feature.type == FeatureType::Face && axisOf(*feature.side) == axis)
                    return feature.side;
            }
        }
    }
    return std::nullopt;
}

/// Of a part without features. Cuts at the right end tell it best, where stock is parted off or its facing is not
/// listed.
Length lengthOfRoute(const Plan& plan)
{
    constexpr Length mostUnlistedFacing = 10_mm;
    const Length faced = std::max(finishedLength(plan).value_or(0_mm), 1_mm);
    Length reached;
    for (const Operation& operation : plan.operations) {
        for (const Step& step : operation.steps) {
            if (operation.end == PartEnd::Right && step.start)
                reached = std::max(reached, *step.start + typedLength(step, "length").value_or(0_mm));
        }
    }
    const bool plausible =
        reached > 0_mm && reached < faced && (partedSide(plan) || faced - reached <= mostUnlistedFacing);
    return plausible ? reached : faced;
}

bool isTurnedRoute(const Plan& plan)
{
    const auto turns = [](const Operation& operation) { return operation.end.has_value(); };
    return hasSizes(plan.part.stock) && plan.part.stock->shape != StockShape::Block &&
           std::ranges::any_of(plan.operations, turns);
}

/// A skin on the outside, with the recesses filled in and no core.
Profile castOutside(const PartShape& shape, Length left, Length right)
{
    const auto skin = rule<Length>("casting_skin");
    Profile outside(left, right, 0_mm);
    for (const Span& span : shape.baseOutside.spans()) {
        const Length enclosing = std::min(shape.baseOutside.largestIn(0_mm, span.to),
                                          shape.baseOutside.largestIn(span.from, shape.length()));
        const Length diameter = enclosing + 2 * skin;
        outside.enlargeTo({span.from > 0_mm ? span.from - skin : left,
                           span.to < shape.length() ? span.to + skin : right, diameter, diameter});
    }
    return outside;
}

void shapeTurnedBlank(Workpiece& piece, const Plan& plan, const PartShape& shape)
{
    const Length length = shape.turned ? shape.length() : lengthOfRoute(plan);
    if (piece.stockKnown)
        shareOut(piece.excess, 0, plan.part.stock->length - length, partedSide(plan));
    const Length left = -piece.excess[0];
    const Length right = std::max(length + piece.excess[1], left + 1_mm);
    piece.outside =
        piece.stockKnown ? Profile(left, right, plan.part.stock->swing().value()) : castOutside(shape, left, right);
    piece.inside =
        Profile(left, right,
                piece.stockKnown && plan.part.stock->shape == StockShape::Tube ? plan.part.stock->innerDiameter : 0_mm);
}

} // namespace

std::array<Length, 3> stockAlongPart(const Stock& stock, const std::array<Length, 3>& size)
{
    const Length across = stock.shape == StockShape::Hexagon ? stock.across : stock.diameter;
    std::array<Length, 3> sizes{stock.length, across, across};
    if (stock.shape == StockShape::Block)
        sizes = {stock.length, stock.width, stock.height};
    const auto holdsPart = [&] {
        return std::ranges::equal(sizes, size,
                                  [](Length given, Length needed) { return given >= needed - sameWithin; });
    };
    const std::array<Length, 3> asGiven = sizes;
    if (holdsPart())
        return sizes;
    std::sort(sizes.begin(), sizes.end());
    do {
        if (holdsPart())
            return sizes;
    } while (std::next_permutation(sizes.begin(), sizes.end()));
    return asGiven;
}

Workpiece blankOf(const Plan& plan, const PartShape& shape)
{
    Excess planned{};
    for (const Operation& operation : plan.operations) {
        for (const Step& step : operation.steps) {
            if (const std::optional<SideCut> cut = sideCutOf(shape, operation, step))
                planned.at(static_cast<std::size_t>(cut->side)) += cut->layer;
        }
    }
    return blankOf(plan, shape, planned);
}

Workpiece blankOf(const Plan& plan, const PartShape& shape, const std::array<Length, sideCount>& planned)
{
    Workpiece piece{.turned = shape.turned || (!shape.isDescribed() && isTurnedRoute(plan)),
                    .stockKnown = hasSizes(plan.part.stock),
                    .excess = planned};
    piece.featureCutBy.resize(shape.features.size());
    if (piece.turned) {
        shapeTurnedBlank(piece, plan, shape);
    } else if (piece.stockKnown && shape.isDescribed()) {
        const std::array<Length, 3> sizes = stockAlongPart(*plan.part.stock, shape.size);
        for (std::size_t axis = 0; axis < sizes.size(); ++axis)
            shareOut(piece.excess, axis, sizes.at(axis) - shape.size.at(axis), timedSide(plan, shape, axis));
    }
    return piece;
}

} // namespace swarf
