#include "parts/rule_tables.h"
#include "routing/rules.h"

#include <algorithm>

namespace swarf {
namespace {

class HoleMaker {
public:
    HoleMaker(Draft& draft, std::size_t index)
        : m_draft(draft), m_index(index), m_holes(draft.shape.features[index]), m_met(pilotOf(draft, m_holes))
    {
    }

    void run()
    {
        if (m_met <= 0_mm)
            spot();
        if (m_holes.pitch)
            drillAndTap();
        else
            followChain();
    }

private:
    /// A counterbore finds the smaller hole that was made at its centres before it.
    static Length pilotOf(const Draft& draft, const Feature& holes)
    {
        Length pilot;
        for (const std::size_t index : draft.featuresOfType(FeatureType::Holes)) {
            const Feature& other = draft.shape.features[index];
            const bool sameCentres = other.side == holes.side && other.positions == holes.positions &&
                                     other.circleDiameter == holes.circleDiameter && other.count == holes.count;
            if (sameCentres && draft.piece().featureCutBy[index] && other.diameter < holes.diameter &&
                other.depth >= holes.depth)
                pilot = std::max(pilot, other.pitch ? tapDrill(other.diameter, *other.pitch) : other.diameter);
        }
        return pilot;
    }

    [[nodiscard]] int indexings() const
    {
        return m_holes.circleDiameter && m_holes.holeCount() > 1 ? m_holes.holeCount() : 0;
    }

    void spot()
    {
        m_draft.add({.calc = "drilling.hole",
                     .text = msg("Spot %1", designationOf(m_holes)),
                     .process = "centre_drilling",
                     .inputs = {{"length", 2}, {"through", false}, {"holes", m_holes.holeCount()}},
                     .feature = m_index,
                     .reason = msg("A spot keeps the drill from wandering."),
                     .indexings = indexings(),
                     .spotting = true});
    }

    void cut(const char* operation, const Text& verb, const std::string& process, Length diameter, Length depth,
             const Text& reason)
    {
        if (diameter - m_met <= sameWithin)
            return;
        const bool through = m_holes.through && operation != std::string_view("counterbore");
        const Text size =
            process == "reaming" ? designationOf(m_holes) : notation("%1 × ⌀%2", m_holes.holeCount(), bare(diameter));
        m_draft.add(
            {.calc = "drilling.hole",
             .text = through ? msg("%1 %2 through", verb, size) : msg("%1 %2, %3 deep", verb, size, bare(depth)),
             .process = process,
             .inputs = {{"operation", operation},
                        {"diameter", sizeValue(diameter)},
                        {"initial_diameter", sizeValue(m_met)},
                        {"length", sizeValue(depth)},
                        {"through", through},
                        {"holes", m_holes.holeCount()}},
             .feature = m_index,
             .reason = reason,
             .indexings = indexings()});
        m_met = diameter;
    }

    void drill(Length diameter, Length depth, const Text& reason)
    {
        const std::optional<Length> pilot = largestToolUpTo(m_draft.library, "drill", 0.4 * diameter);
        if (m_met <= 0_mm && diameter > rule<Length>("largest_first_drill") && pilot)
            cut("drill", msg("Drill"), "drilling", *pilot, depth,
                msg("A pilot hole spares the ⌀%1 drill its chisel edge.", diameter));
        cut("drill", msg("Drill"), "drilling", diameter, depth, reason);
    }

    void drillAndTap()
    {
        // A machine tap's lead is three threads long, and one more is left for chips.
        constexpr int threadsBeyond = 4;
        const Length pitch = *m_holes.pitch;
        const Length hole = tapDrill(m_holes.diameter, pitch);
        drill(hole, m_holes.depth + (m_holes.through ? 0_mm : threadsBeyond * pitch),
              msg("⌀%1 is the tapping size of %2.", hole, designationOf(m_holes)));
        m_draft.add({.calc = "drilling.tapping",
                     .text = m_holes.through ? msg("Tap %1 through", designationOf(m_holes))
                                             : msg("Tap %1, %2 deep", designationOf(m_holes), bare(m_holes.depth)),
                     .process = "tapping",
                     .inputs = {{"diameter", sizeValue(m_holes.diameter)},
                                {"pitch", pitch.value()},
                                {"length", sizeValue(m_holes.depth)},
                                {"through", m_holes.through},
                                {"holes", m_holes.holeCount()}},
                     .feature = m_index,
                     .reason = msg("Tapping follows drilling in the same clamping, so that the tap finds the hole."),
                     .indexings = indexings()});
    }

    /// The boring calculator knows one hole, so each gets a step.
    void bore(const Stage& stage, const Chain& chain)
    {
        const Length size = m_holes.diameter + stage.offset;
        const bool last = &stage == &chain.stages.back();
        for (int hole = 1; hole <= m_holes.holeCount() && size - m_met > sameWithin; ++hole) {
            m_draft.add({.calc = "lathe.turning",
                         .text = msg("Bore ⌀%1, hole %2 of %3", bare(size), hole, m_holes.holeCount()),
                         .process = stage.process,
                         .inputs = {{"operation", "boring"},
                                    {"diameter", sizeValue(m_met)},
                                    {"final_diameter", sizeValue(size)},
                                    {"length", sizeValue(m_holes.depth)},
                                    {"through", m_holes.through}},
                         .feature = m_index,
                         .reason = chain.reason,
                         .finish = last ? std::optional(m_holes.requiredRoughness()) : std::nullopt});
        }
        m_met = std::max(m_met, size);
    }

    void followChain()
    {
        const Chain chain = holeChain(targetOf(m_draft.shape, m_index), {m_holes.diameter}, m_draft.library);
        if (m_met > 0_mm && !m_holes.through && !m_holes.hasOwnTolerance() && !m_holes.roughness) {
            cut("counterbore", msg("Counterbore"), "drilling", m_holes.diameter, m_holes.depth,
                msg("A counterbore is guided by the hole under it, and leaves a flat seat."));
            return;
        }
        for (const Stage& stage : chain.stages) {
            if (stage.process == "drilling")
                drill(m_holes.diameter + stage.offset, m_holes.depth, chain.reason);
            else if (stage.process == "reaming")
                cut("ream", msg("Ream"), stage.process, m_holes.diameter + stage.offset, m_holes.depth, chain.reason);
            else if (stage.process.ends_with("boring"))
                bore(stage, chain);
            else
                m_draft.later.push_back({m_index, stage, chain.reason});
        }
    }

    Draft& m_draft;
    std::size_t m_index;
    const Feature& m_holes;
    Length m_met; ///< the hole so far
};

} // namespace

void makeHoles(Draft& draft, std::size_t feature)
{
    HoleMaker(draft, feature).run();
}

std::vector<std::size_t> holesBySize(const Draft& draft)
{
    std::vector<std::size_t> holes = draft.featuresOfType(FeatureType::Holes);
    std::ranges::stable_sort(holes, {}, [&](std::size_t index) { return draft.shape.features[index].diameter; });
    return holes;
}

} // namespace swarf
