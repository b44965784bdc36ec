#include "diagram/parts/holding_symbols.h"

#include "base/strings.h"
#include "units/reading.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Style symbolStyle{Pen::Outline, Ink::Fixture, Fill::Tint};

enum class Sign : std::uint8_t { Jaw, ViceJaw, Centre, Roller, Vee, Clamp, Rest, Head };

/// In text heights, for work that lies below the origin.
Path pathOf(Sign sign)
{
    switch (sign) {
    case Sign::Jaw:
        return Path::polygon({{-1, 0}, {1, 0}, {1, 0.6}, {0.4, 0.6}, {0.4, 1.2}, {-0.4, 1.2}, {-0.4, 0.6}, {-1, 0.6}});
    case Sign::ViceJaw:
        return Path::rectangle({-2, 0}, {2, 0.7});
    case Sign::Centre:
        return Path::polygon({{0, -0.2}, {0.6, 0.85}, {0.6, 1.8}, {-0.6, 1.8}, {-0.6, 0.85}});
    case Sign::Roller:
        return Path::circle({0, 0.5}, 0.5);
    case Sign::Vee:
        return Path::polygon({{-0.9, 0}, {0, 0.7}, {0.9, 0}, {0.9, 1.1}, {-0.9, 1.1}});
    case Sign::Clamp:
        return Path::polygon({{0, 0}, {0.45, 0.7}, {0.12, 0.7}, {0.12, 1.5}, {-0.12, 1.5}, {-0.12, 0.7}, {-0.45, 0.7}});
    case Sign::Rest:
        return Path::polygon({{0, 0}, {0.55, 0.9}, {-0.55, 0.9}});
    case Sign::Head:
        break;
    }
    return Path::rectangle({-1.8, 1.8}, {1.8, 2.4});
}

/// On that side of the work.
void addSign(Scene& scene, Sign sign, Point at, Side side, const Text& name = {})
{
    constexpr std::array turns{0_deg, 180_deg, 90_deg, -90_deg};
    scene.symbol(at, pathOf(sign).rotated(turns.at(static_cast<std::size_t>(side))), symbolStyle);
    if (name.empty())
        return;
    scene.note(at, name, side);
    scene.labels.back().ink = Ink::Fixture;
}

void addPair(Scene& scene, Sign sign, Point upper, const Text& name)
{
    addSign(scene, sign, upper, Side::Above, name);
    addSign(scene, sign, {upper.x, -upper.y}, Side::Below);
}

Point surfaceAt(const Profile& outside, Length x)
{
    return {x, outside.largestIn(x - 0.01_mm, x + 0.01_mm) / 2};
}

/// On the diameter that is named, or else on the first from the held end that is long enough to grip.
Point gripOn(const Profile& outside, std::optional<Length> diameter, bool heldAtLeft)
{
    std::vector<Span> spans = outside.spans();
    if (!heldAtLeft)
        std::ranges::reverse(spans);
    const auto isNamed = [&](const Span& span) { return diameter && abs(span.smallest() - *diameter) < 0.06_mm; };
    auto held = std::ranges::find_if(spans, isNamed);
    if (held == spans.end())
        held = std::ranges::find_if(spans, [](const Span& span) { return span.length() > 5_mm; });
    const Span span = held != spans.end() ? *held : spans.front();
    const Length inwards = std::min(span.length() / 2, 0.06 * (outside.right() - outside.left()) + 3_mm);
    return surfaceAt(outside, heldAtLeft ? span.from + inwards : span.to - inwards);
}

/// Returns how far it stands out of each end.
Length addMandrel(Scene& scene, const Workpiece& piece)
{
    const Length radius = piece.inside.smallestIn(piece.inside.left(), piece.inside.right()) / 2;
    for (const auto& [x, way] : {std::pair(piece.outside.left(), -1), std::pair(piece.outside.right(), 1)})
        scene.add(Path::rectangle({x, -radius}, {x + 2 * way * radius, radius}), style::fixture);
    scene.label({piece.outside.right() + radius, -radius}, msg("mandrel"), Side::Below, Ink::Fixture);
    return 2 * radius;
}

void addVBlocks(Scene& scene, const Profile& outside)
{
    const Span seat =
        std::ranges::max(outside.spans(), {}, [](const Span& span) { return span.length() * span.smallest(); });
    for (const double share : {0.2, 0.8}) {
        const Point upper = surfaceAt(outside, seat.from + share * seat.length());
        addSign(scene, Sign::Vee, {upper.x, -upper.y}, Side::Below);
    }
    addSign(scene, Sign::Clamp, surfaceAt(outside, (seat.from + seat.to) / 2), Side::Above, msg("clamp, on V-blocks"));
}

} // namespace

Holding holdingFrom(const Operation& operation)
{
    const std::string words = lowerCase(operation.workholding);
    const auto says = [&](std::initializer_list<std::string_view> any) {
        return std::ranges::any_of(any, [&](std::string_view word) { return words.find(word) != std::string::npos; });
    };
    Holding holding{.tailCentre = says({"centre", "center", "tailstock"}) && !says({"self-cent"}),
                    .betweenCentres = says({"centres", "centers"}),
                    .steady = says({"steady"}),
                    .mandrel = says({"mandrel", "arbor"}),
                    .vice = says({"vice", "vise"}) && !says({"device"}),
                    .vBlocks = says({"v-block", "vee block", "v block"}),
                    .dividingHead = says({"dividing head", "indexing head"}),
                    .jig = says({"jig", "fixture"}),
                    .clamps = says({"clamp"}),
                    .magnet = says({"magnet"})};
    if (says({"collet"}))
        holding.chuck = msg("collet");
    else if (says({"soft jaws"}))
        holding.chuck = msg("soft jaws");
    else if ((says({"chuck", "jaw"}) && !holding.magnet && !holding.vice) || (words.empty() && operation.end))
        holding.chuck = msg("chuck");
    constexpr std::string_view sign = "⌀";
    if (const std::size_t at = words.find(sign); at != std::string::npos) {
        const std::string rest = words.substr(at + sign.size());
        const Reading size = readQuantity(rest.substr(0, rest.find_first_not_of("0123456789.")), Measure::Length);
        holding.gripped = size.ok() ? std::optional(Length(size.value)) : std::nullopt;
    }
    return holding;
}

void addTurnedHolding(Scene& scene, const Holding& holding, const Workpiece& piece, PartEnd facingTool)
{
    const Profile& outside = piece.outside;
    const bool heldAtLeft = facingTool == PartEnd::Right;
    const Length beyond = holding.mandrel ? addMandrel(scene, piece) : 0_mm;
    const Point left(outside.left() - beyond, 0_mm);
    const Point right(outside.right() + beyond, 0_mm);
    const auto [held, free] = heldAtLeft ? std::pair(left, right) : std::pair(right, left);
    const auto [heldSide, freeSide] =
        heldAtLeft ? std::pair(Side::Left, Side::Right) : std::pair(Side::Right, Side::Left);
    const Point middle = surfaceAt(outside, (outside.left() + outside.right()) / 2);
    if (!holding.chuck.empty() && !holding.mandrel)
        addPair(scene, Sign::Jaw, gripOn(outside, holding.gripped, heldAtLeft), holding.chuck);
    if (holding.tailCentre)
        addSign(scene, Sign::Centre, free, freeSide);
    if (holding.betweenCentres)
        addSign(scene, Sign::Centre, held, heldSide);
    if (holding.dividingHead)
        addSign(scene, Sign::Head, held, heldSide, msg("dividing head"));
    if (holding.steady)
        addPair(scene, Sign::Roller, middle, msg("steady"));
    if (holding.vBlocks) {
        addVBlocks(scene, outside);
    } else if (holding.vice) {
        addPair(scene, Sign::ViceJaw, gripOn(outside, outside.largest(), heldAtLeft), msg("vice"));
    } else if (holding.jig || holding.clamps || holding.magnet) {
        const double radius = outside.largestIn(Length(held.x) - 1_mm, Length(held.x) + 1_mm).value() / 2;
        addSign(scene, Sign::Rest, held + Point(0.0, 0.85 * radius), heldSide);
        addSign(scene, Sign::Rest, held - Point(0.0, 0.85 * radius), heldSide, holding.jig ? msg("jig") : msg("table"));
        if (!holding.magnet)
            addSign(scene, Sign::Clamp, free, freeSide);
    }
}

void addHoldingInPlan(Scene& scene, const Holding& holding, const Box& outline)
{
    const bool wide = outline.width() >= outline.height();
    const auto [first, second] = wide ? std::pair(Side::Above, Side::Below) : std::pair(Side::Right, Side::Left);
    const auto addBoth = [&, one = first, other = second](Sign sign, Sign opposite, const Text& name) {
        addSign(scene, sign, middleOfEdge(outline, one), one, name);
        addSign(scene, opposite, middleOfEdge(outline, other), other);
    };
    if (holding.vice && !holding.magnet)
        addBoth(Sign::ViceJaw, Sign::ViceJaw, msg("vice"));
    else if (holding.jig)
        addBoth(Sign::Rest, Sign::Clamp, msg("jig"));
    else if (!holding.chuck.empty())
        addBoth(Sign::Jaw, Sign::Jaw, holding.chuck);
    else if (holding.clamps)
        addBoth(Sign::Clamp, Sign::Clamp, msg("clamps"));
}

void addRestingSymbols(Scene& scene, const Holding& holding, const Box& outline, Side edge)
{
    if (!holding.vice && !holding.jig && !holding.clamps && !holding.magnet)
        return;
    const bool upright = edge == Side::Left || edge == Side::Right;
    const Point apart = upright ? Point(0.0, outline.height() / 4) : Point(outline.width() / 4, 0.0);
    addSign(scene, Sign::Rest, middleOfEdge(outline, edge) - apart, edge,
            holding.magnet ? msg("magnetic chuck") : Text());
    addSign(scene, Sign::Rest, middleOfEdge(outline, edge) + apart, edge);
}

Point middleOfEdge(const Box& box, Side edge)
{
    if (edge == Side::Left || edge == Side::Right)
        return {edge == Side::Left ? box.low.x : box.high.x, box.centre().y};
    return {box.centre().x, edge == Side::Below ? box.low.y : box.high.y};
}

} // namespace swarf
