#include "routing/turning_order.h"

#include "parts/rule_tables.h"
#include "routing/process_chain.h"

#include <algorithm>

namespace swarf {
namespace {

/// A thin disc has little to lever it out of the jaws.
Length gripFor(const PartShape& shape, Length diameter)
{
    return std::clamp(std::min(rule("grip_share") * diameter, shape.length() / 2), rule<Length>("least_grip"),
                      rule<Length>("most_grip"));
}

Volume removedBetween(const PartShape& shape, Length from, Length to)
{
    Volume removed;
    for (const Span& span : shape.baseOutside.within(from, to))
        removed += pi / 4 * (squared(shape.size[1]) - squared(span.largest())) * span.length();
    return removed;
}

/// Whether the jaws find a plain cylinder at the largest diameter of this stretch.
bool offersGrip(const PartShape& shape, Length from, Length to)
{
    const Length largest = shape.baseOutside.largestIn(from, to);
    Length plain;
    for (const Span& span : shape.baseOutside.within(from, to)) {
        const auto threads = [&](const Feature& feature) {
            return feature.type == FeatureType::Thread && !feature.isInternal() && feature.start < span.to &&
                   feature.end() > span.from;
        };
        if (span.smallest() >= largest - sameWithin && std::ranges::none_of(shape.features, threads))
            plain += span.length();
    }
    return plain >= 0.6 * gripFor(shape, largest);
}

/// The first clamping cuts from `first` as far as `split`; empty if either clamping would have nothing to hold.
std::optional<Volume> removalIfHeld(const PartShape& shape, PartEnd first, Length split)
{
    const auto [from, to] = first == PartEnd::Right ? std::pair(split, shape.length()) : std::pair(0_mm, split);
    const bool holdsStock = shape.length() - (to - from) >= gripFor(shape, shape.size[1]);
    return holdsStock && to > from && offersGrip(shape, from, to) ? std::optional(removedBetween(shape, from, to))
                                                                  : std::nullopt;
}

} // namespace

Ratio slendernessOf(const PartShape& shape)
{
    return shape.length() / shape.baseOutside.meanDiameter();
}

TurningOrder turningOrderOf(const PartShape& shape, std::optional<Length> spareLength)
{
    const Span largest = *std::ranges::max_element(shape.baseOutside.spans(), {}, &Span::largest);
    std::optional<TurningOrder> best;
    Volume mostRemoved;
    // The largest diameter goes with the first clamping where it can, since it is the best surface to hold next.
    for (const auto& [first, split] : {std::pair(PartEnd::Right, largest.from),
                                       {PartEnd::Left, largest.to},
                                       {PartEnd::Right, largest.to},
                                       {PartEnd::Left, largest.from}}) {
        const std::optional<Volume> removed = removalIfHeld(shape, first, split);
        if (removed && (!best || *removed > mostRemoved)) {
            best = {first, split, 0_mm,
                    msg("This end goes first: it has the most to come off, and leaves a turned diameter to hold.")};
            mostRemoved = *removed;
        }
    }
    if (best)
        return *best;
    const Length grip = gripFor(shape, shape.size[1]);
    const PartEnd first =
        largest.to >= shape.length() - sameWithin && largest.from > sameWithin ? PartEnd::Left : PartEnd::Right;
    const Length split = first == PartEnd::Left ? largest.to : largest.from;
    const Length piece = std::max(grip - (first == PartEnd::Left ? shape.length() - split : split), 0_mm);
    if (piece <= 0_mm)
        return {first, split, 0_mm,
                msg("The part has no plain diameter to hold, so the second clamping needs jaws bored to suit.")};
    // A taper cannot be made in two halves.
    if (spareLength.value_or(piece) >= piece || largest.largest() > largest.smallest())
        return {first, split, std::min(piece, spareLength.value_or(piece)),
                msg("The part offers nothing to hold while its largest diameter is turned, so the blank is held by "
                    "extra length, which is faced off afterwards.")};
    return {
        first, tidySize((largest.from + largest.to) / 2), 0_mm,
        msg("The stock is too short to hold by extra length, so the largest diameter is turned half from each end.")};
}

} // namespace swarf
