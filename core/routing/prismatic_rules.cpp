#include "parts/rule_tables.h"
#include "routing/rules.h"
#include "routing/stock_choice.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Length thinnestLayer = 0.02_mm;
constexpr Length widestInVice = 200_mm;
/// The largest face is the first datum, then the long sides, then the ends; the top is sized from all of them.
constexpr PartSide datumOrder[] = {PartSide::Bottom, PartSide::Front, PartSide::Back,
                                   PartSide::Left,   PartSide::Right, PartSide::Top};

Text labelOf(PartSide side)
{
    return sides().at(static_cast<std::size_t>(side)).label;
}

class BlockMiller {
public:
    explicit BlockMiller(Draft& draft) : m_draft(draft), m_shape(draft.shape) {}

    void run()
    {
        placeBlank();
        std::optional<PartSide> up;
        for (const PartSide side : datumOrder) {
            if (m_draft.piece().excessOn(side) < thinnestLayer ||
                m_draft.piece().sideCutBy.at(static_cast<std::size_t>(side)))
                continue;
            openSide(side, !up);
            face(side);
            if (axisOf(side) == 2)
                squareEnds();
            up = side;
        }
        // Features are placed from finished sides, so only the last side to be faced keeps its clamping.
        if (up)
            cutFeatures(*up);
        for (const PartSide side : datumOrder) {
            if (side != up) {
                openSide(side, false);
                cutFeatures(side);
            }
        }
    }

private:
    /// Both sides are cut where both are features or sawn; otherwise one will do.
    void placeBlank()
    {
        std::array<Length, sideCount> excess{};
        const bool known = m_draft.piece().stockKnown;
        for (std::size_t low = 0; low < sideCount; low += 2) {
            const bool lowFaced = faceOn(m_shape, static_cast<PartSide>(low)).has_value();
            const bool highFaced = faceOn(m_shape, static_cast<PartSide>(low + 1)).has_value();
            const Length whole = known ? m_draft.piece().excess.at(low) + m_draft.piece().excess.at(low + 1)
                                       : ((lowFaced ? 1 : 0) + (highFaced ? 1 : 0)) * rule<Length>("casting_skin");
            const bool both =
                (lowFaced && highFaced) || (known && (low == 0 || m_draft.plan.part.stock->shape != StockShape::Block));
            excess.at(low) = tidySize(both ? whole / 2 : (lowFaced ? whole : 0_mm));
            excess.at(low + 1) = whole - excess.at(low);
        }
        m_draft.placeBlank(excess);
    }

    [[nodiscard]] Length sizeNow(std::size_t axis) const
    {
        return m_shape.size.at(axis) + m_draft.piece().excess.at(2 * axis) + m_draft.piece().excess.at(2 * axis + 1);
    }

    void openSide(PartSide side, bool first)
    {
        const Text vice = first ? msg("Machine vice") : msg("Machine vice, on parallels against the fixed jaw");
        m_draft.open(
            {.name = msg("Mill the %1 side", labelOf(side)),
             .kinds = {MachineKind::Mill},
             .holding = std::min(m_shape.size[0], m_shape.size[1]) > widestInVice ? msg("Clamps on the table") : vice,
             .reason = first ? msg("This side is the datum of the others, so it comes first.")
                             : msg("All that can be reached from this side is cut in one clamping.")});
    }

    [[nodiscard]] Chain chainOf(PartSide side) const
    {
        const std::optional<std::size_t> feature = faceOn(m_shape, side);
        if (feature)
            return flatChain(targetOf(m_shape, *feature));
        return {{{"rough_milling"}}, msg("The stock is larger than the part here.")};
    }

    void face(PartSide side)
    {
        const Chain chain = chainOf(side);
        const std::size_t axis = axisOf(side);
        const auto [narrow, wide] = std::minmax({sizeNow((axis + 1) % 3), sizeNow((axis + 2) % 3)});
        for (const Stage& stage : chain.stages) {
            const Length layer = m_draft.piece().excessOn(side) - stage.offset;
            if (!stage.process.ends_with("milling")) {
                m_draft.later.push_back({faceOn(m_shape, side).value(), stage, chain.reason});
            } else if (layer >= thinnestLayer) {
                const bool finishing = stage.process == "finish_milling";
                m_draft.add({.calc = "milling.face",
                             .text = msg("%1 the %2 side to %3", finishing ? msg("Finish") : msg("Face"), labelOf(side),
                                         bare(tidySize(sizeNow(axis) - layer))),
                             .process = stage.process,
                             .inputs = {{"operation", "face"},
                                        {"length", sizeValue(wide)},
                                        {"width_of_cut", sizeValue(narrow)},
                                        {"allowance", sizeValue(layer)},
                                        {"finishing", finishing}},
                             .feature = faceOn(m_shape, side),
                             .reason = chain.reason,
                             .side = side});
            }
        }
    }

    /// The ends stand clear of the vice, so an end mill squares low ones without another clamping.
    void squareEnds()
    {
        for (const PartSide end : {PartSide::Left, PartSide::Right}) {
            const Length layer = m_draft.piece().excessOn(end);
            if (layer < thinnestLayer || layer > 6_mm || faceOn(m_shape, end) ||
                sizeNow(2) > rule<Length>("tallest_edge_milled"))
                continue;
            m_draft.add({.calc = "milling.face",
                         .text = msg("Square the %1 end to %2", labelOf(end), bare(tidySize(sizeNow(0) - layer))),
                         .process = "rough_milling",
                         .inputs = {{"operation", "edge"},
                                    {"length", sizeValue(sizeNow(1))},
                                    {"width_of_cut", sizeValue(layer)},
                                    {"allowance", sizeValue(sizeNow(2))},
                                    {"depth_of_cut", 16}},
                         .reason = msg("The sawn end stands clear of the vice, so it needs no clamping of its own."),
                         .side = end});
        }
    }

    /// Shallow recesses first, so that a deeper one within them starts from their floor; then the holes.
    void cutFeatures(PartSide side)
    {
        std::vector<std::size_t> recesses;
        for (std::size_t index = 0; index < m_shape.features.size(); ++index) {
            if (m_shape.features[index].type > FeatureType::Face && m_shape.features[index].side == side)
                recesses.push_back(index);
        }
        std::ranges::stable_sort(recesses, {}, [&](std::size_t index) { return m_shape.features[index].depth; });
        const std::size_t before = m_draft.current().steps.size();
        for (const std::size_t index : recesses)
            makeRecess(m_draft, index);
        for (const std::size_t index : holesBySize(m_draft)) {
            if (m_shape.features[index].side.value_or(PartSide::Top) == side)
                makeHoles(m_draft, index);
        }
        // Roughing all before finishing any lets the part move first.
        std::vector<DraftStep>& steps = m_draft.current().steps;
        std::stable_partition(steps.begin() + static_cast<std::ptrdiff_t>(before), steps.end(),
                              [](const DraftStep& step) { return step.process == "rough_milling"; });
    }

    Draft& m_draft;
    const PartShape& m_shape;
};

} // namespace

void millPrismaticPart(Draft& draft)
{
    BlockMiller(draft).run();
}

} // namespace swarf
