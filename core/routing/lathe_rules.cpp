#include "parts/rule_tables.h"
#include "routing/lathe_cuts.h"
#include "routing/rules.h"
#include "routing/stock_choice.h"
#include "routing/turning_order.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Length deepestFacingCut = 3_mm;
/// A wall thinner than this share of its diameter is bent by three jaws.
constexpr Ratio thinWall = 0.06;

struct Stretch {
    Length from;
    Length to;
};

Stretch stretchFrom(PartEnd end, Length split, Length length)
{
    return end == PartEnd::Left ? Stretch{0_mm, split} : Stretch{split, length};
}

bool isBoredAt(const PartShape& shape, PartEnd end)
{
    return (end == PartEnd::Left ? shape.baseInside.spans().front() : shape.baseInside.spans().back())
        .maker.has_value();
}

bool isThinWalled(const PartShape& shape)
{
    return std::ranges::any_of(shape.baseInside.spans(), [&](const Span& bore) {
        const Length outside = shape.baseOutside.smallestIn(bore.from, bore.to);
        return bore.maker && (outside - bore.largest()) / 2 < thinWall * outside;
    });
}

bool isGroundOutside(const PartShape& shape)
{
    return std::ranges::any_of(shape.baseOutside.spans(), [&](const Span& span) {
        return shape.features[*span.maker].type <= FeatureType::Cone &&
               outsideChain(targetOf(shape, *span.maker)).find("grinding") != nullptr;
    });
}

class Turner {
public:
    explicit Turner(Draft& draft)
        : m_draft(draft), m_shape(draft.shape), m_order(turningOrderOf(m_shape, spareLength())),
          m_slenderness(slendernessOf(m_shape)),
          m_narrowest(*std::ranges::min_element(m_shape.baseInside.spans(), {}, &Span::smallest))
    {
    }

    void run()
    {
        placeBlank();
        turnEnd(m_order.first);
        turnEnd(otherEnd(m_order.first));
    }

private:
    /// A casting is made with what it needs to be faced, and no more.
    [[nodiscard]] Length spareLength() const
    {
        return m_draft.piece().stockKnown ? m_draft.plan.part.stock->length - m_shape.length()
                                          : 2 * rule<Length>("casting_skin");
    }

    void placeBlank()
    {
        const Length atFirstEnd =
            std::min((spareLength() - m_order.chuckingPiece) / 2, 2 * allowanceFor("facing", m_shape.size[1]));
        std::array<Length, sideCount> excess{};
        excess.at(static_cast<std::size_t>(sideOf(m_order.first))) = tidySize(atFirstEnd);
        excess.at(static_cast<std::size_t>(sideOf(otherEnd(m_order.first)))) = spareLength() - tidySize(atFirstEnd);
        m_draft.placeBlank(excess);
    }

    [[nodiscard]] bool needsCentre() const { return m_slenderness > rule("tail_centre_slenderness"); }
    [[nodiscard]] bool isDeep() const
    {
        return m_narrowest.maker && m_shape.length() > rule("deepest_drilling") * m_narrowest.smallest();
    }

    /// The narrowest stretch of a through bore goes with the second clamping; a deep one is met halfway.
    [[nodiscard]] Length insideSplit() const
    {
        if (isDeep() && m_narrowest.largest() == m_narrowest.smallest())
            return tidySize(std::clamp(m_shape.length() / 2, m_narrowest.from, m_narrowest.to));
        return m_order.first == PartEnd::Right ? m_narrowest.to : m_narrowest.from;
    }

    [[nodiscard]] Text holdingAt(PartEnd end) const
    {
        Text chuck = msg("Three-jaw chuck");
        if (end != m_order.first) {
            const Stretch held = stretchFrom(m_order.first, m_order.split, m_shape.length());
            const Text on = bare(tidySize(roundTo(m_draft.piece().outside.largestIn(held.from, held.to), 0.1_mm)));
            chuck =
                isThinWalled(m_shape) ? msg("Full-circle soft jaws on ⌀%1, lightly", on) : msg("Soft jaws on ⌀%1", on);
        } else if (m_draft.plan.part.stock->shape == StockShape::Block) {
            chuck = msg("Four-jaw chuck");
        }
        const Text centre = isBoredAt(m_shape, end) ? msg("pipe centre in the bore") : msg("tail centre");
        const bool steady = m_slenderness > rule("steady_slenderness") || (needsCentre() && isBoredAt(m_shape, end));
        return Text::list({chuck, needsCentre() ? centre : Text(), steady ? msg("steady") : Text()});
    }

    [[nodiscard]] Text reasonAt(PartEnd end) const
    {
        const Text order =
            end == m_order.first ? m_order.reason : msg("The second clamping holds what the first has turned.");
        if (!needsCentre())
            return order;
        const Text support =
            m_slenderness > rule("steady_slenderness") ? msg("a centre and a steady") : msg("a centre");
        return msg("%1 The part is %2 diameters long, so it needs %3.", order, std::round(10 * m_slenderness) / 10,
                   support);
    }

    void turnEnd(PartEnd end)
    {
        m_draft.open({.name = end == PartEnd::Left ? msg("Turn the left end") : msg("Turn the right end"),
                      .kinds = {MachineKind::Lathe},
                      .holding = holdingAt(end),
                      .reason = reasonAt(end),
                      .end = end,
                      .note = needsCentre() ? msg("Face and centre the end close to the chuck, or in the steady; then "
                                                  "set the work out on its centre.")
                                            : Text()});
        const bool second = end != m_order.first;
        const Stretch outer = stretchFrom(end, m_order.split, m_shape.length());
        const Stretch inner = stretchFrom(end, insideSplit(), m_shape.length());
        LatheCuts outside(m_draft, false, outer.from, outer.to, second);
        LatheCuts inside(m_draft, true, inner.from, inner.to, second);
        face(end);
        centre(end);
        // A solid bar is stiffer to rough, but a pipe centre needs its bore first.
        if (!needsCentre())
            outside.rough();
        if (!second && m_narrowest.maker && !isDeep())
            inside.drillThrough();
        inside.rough();
        if (needsCentre())
            outside.rough();
        outside.finish();
        inside.finish();
        const Stretch whole{0_mm, m_shape.length()};
        for (const bool internal : {false, true}) {
            const Stretch reach = second ? whole : (internal ? inner : outer);
            cutDetails(m_draft, internal, reach.from, reach.to);
        }
    }

    void face(PartEnd end)
    {
        const Workpiece& piece = m_draft.piece();
        const Length layer = piece.excessOn(sideOf(end));
        if (layer < 0.01_mm)
            return;
        const Stretch slice =
            end == PartEnd::Left ? Stretch{-layer, 0_mm} : Stretch{m_shape.length(), m_shape.length() + layer};
        const bool second = end != m_order.first;
        m_draft.add({.calc = "lathe.facing",
                     .text = second ? msg("Face to %1 long", bare(m_shape.length())) : msg("Face"),
                     .process = "facing",
                     .inputs = {{"diameter", sizeValue(piece.outside.largestIn(slice.from, slice.to))},
                                {"inner_diameter", sizeValue(piece.inside.smallestIn(slice.from, slice.to))},
                                {"allowance", sizeValue(layer)}},
                     .feature = faceOn(m_shape, sideOf(end)),
                     .reason = msg("The face is the datum of every length at this end, so it comes first."),
                     .finish = faceOn(m_shape, sideOf(end)) ? m_shape.features[*faceOn(m_shape, sideOf(end))].roughness
                                                            : std::nullopt,
                     .deepestCut = deepestFacingCut});
    }

    void centre(PartEnd end)
    {
        const Span& mouth =
            end == PartEnd::Left ? m_draft.piece().inside.spans().front() : m_draft.piece().inside.spans().back();
        const bool forGrinding =
            isGroundOutside(m_shape) && !isBoredAt(m_shape, PartEnd::Left) && !isBoredAt(m_shape, PartEnd::Right);
        if (mouth.largest() > 0_mm || !(needsCentre() || forGrinding || isBoredAt(m_shape, end)))
            return;
        const Length tip =
            (end == PartEnd::Left ? m_shape.baseOutside.spans().front() : m_shape.baseOutside.spans().back())
                .smallest();
        const Length most = isBoredAt(m_shape, end) ? std::min(tip / 5, m_shape.baseInside.largest() / 2) : tip / 5;
        const Length size =
            largestToolUpTo(m_draft.library, "centre_drill", std::clamp(most, 1.6_mm, 3.15_mm)).value_or(2_mm);
        Text reason = forGrinding ? msg("The part is ground between centres.") : msg("For the tail centre.");
        if (isBoredAt(m_shape, end))
            reason = msg("It starts the drill on the axis.");
        m_draft.add({.calc = "drilling.hole",
                     .text = msg("Centre drill"),
                     .process = "centre_drilling",
                     .inputs = {{"diameter", sizeValue(size)}, {"length", sizeValue(2 * size)}, {"through", false}},
                     .reason = reason});
    }

    Draft& m_draft;
    const PartShape& m_shape;
    TurningOrder m_order;
    Ratio m_slenderness;
    Span m_narrowest; ///< of the inside; without a `maker` it is solid, and there is no through bore
};

} // namespace

void turnBothEnds(Draft& draft)
{
    Turner(draft).run();
}

} // namespace swarf
