#include "routing/stock_choice.h"

#include "parts/rule_tables.h"
#include "routing/process_chain.h"
#include "routing/turning_order.h"
#include "units/rounding.h"

namespace swarf {
namespace {

StockChoice chooseRoundBar(const PartShape& shape)
{
    Length roughed;
    for (const Span& span : shape.baseOutside.spans()) {
        const bool own = shape.features[*span.maker].type <= FeatureType::Cone;
        roughed = std::max(
            roughed, span.largest() + (own ? outsideChain(targetOf(shape, *span.maker)).stages.front().offset : 0_mm));
    }
    const Length skin = allowanceFor("rough_turning", shape.size[1]);
    const std::vector<Length> sizes = standardSizes("round");
    const auto fitting = std::ranges::find_if(sizes, [&](Length size) { return !exceeds(roughed + skin, size); });
    const Length diameter = fitting != sizes.end() ? *fitting : roundUpTo(roughed + skin, 10_mm);
    const Length facing = allowanceFor("facing", diameter);
    const Length length = roundUpTo(shape.length() + 2 * facing + turningOrderOf(shape, {}).chuckingPiece, 1_mm);
    return {{.diameter = diameter, .length = length},
            msg("The largest roughed diameter is ⌀%1, and the bar’s skin needs %2 more: ⌀%3 is the next size. Each "
                "sawn end has %4 to face.",
                tidySize(roughed), skin, diameter, facing)};
}

/// A side without a face of its own may stay as it is rolled.
Length neededAcross(const PartShape& shape, std::size_t axis)
{
    Length size = shape.size.at(axis);
    for (const std::size_t side : {2 * axis, 2 * axis + 1}) {
        if (const std::optional<std::size_t> face = faceOn(shape, static_cast<PartSide>(side)))
            size += std::max(allowanceFor("facing", shape.size.at(axis)),
                             flatChain(targetOf(shape, *face)).stages.front().offset + 0.5_mm);
    }
    return size;
}

StockChoice chooseFlatBar(const PartShape& shape)
{
    const Length width = neededAcross(shape, 1);
    const Length height = neededAcross(shape, 2);
    std::optional<std::pair<Length, Length>> best;
    const auto consider = [&](Length across, Length upwards) {
        if (!exceeds(width, across) && !exceeds(height, upwards) &&
            (!best || across * upwards < best->first * best->second))
            best = {across, upwards};
    };
    for (const Length size : standardSizes("square"))
        consider(size, size);
    for (const Length wide : standardSizes("flat_width")) {
        for (const Length thick : standardSizes("flat_thickness")) {
            consider(std::max(wide, thick), std::min(wide, thick));
            consider(std::min(wide, thick), std::max(wide, thick));
        }
    }
    const Text need = msg("With its allowances the section is %1 × %2", bare(width), height);
    const Text reason = best ? msg("%1, and this is the smallest standard bar that holds it.", need)
                             : msg("%1, more than any standard bar, so the blank is cut from plate.", need);
    const auto [across, upwards] = best.value_or(std::pair(roundUpTo(width + 2_mm, 5_mm), roundUpTo(height, 5_mm)));
    const Length length = roundUpTo(shape.length() + 2 * allowanceFor("facing", std::max(across, upwards)), 1_mm);
    return {{.shape = StockShape::Block, .length = length, .width = across, .height = upwards}, reason};
}

} // namespace

std::optional<std::size_t> faceOn(const PartShape& shape, PartSide side)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        if (shape.features[index].type == FeatureType::Face && shape.features[index].side == side)
            return index;
    }
    return std::nullopt;
}

StockChoice chooseStock(const PartShape& shape)
{
    return shape.turned ? chooseRoundBar(shape) : chooseFlatBar(shape);
}

} // namespace swarf
