#include "parts/rule_tables.h"
#include "routing/rules.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// A step, slot or pocket, as a strip that the cutter runs along.
class RecessMaker {
public:
    RecessMaker(Draft& draft, std::size_t index)
        : m_draft(draft), m_index(index), m_recess(draft.shape.features[index]),
          m_chain(flatChain(targetOf(draft.shape, index))), m_narrow(std::min(m_recess.length, m_recess.width)),
          m_long(std::max(m_recess.length, m_recess.width))
    {
        const auto [across, upwards] = draft.shape.extentOf(*m_recess.side);
        const bool openAcross = m_recess.x <= sameWithin || m_recess.x + m_recess.length >= across - sameWithin;
        const bool openUpwards = m_recess.y <= sameWithin || m_recess.y + m_recess.width >= upwards - sameWithin;
        m_openEnd = m_recess.length >= m_recess.width ? openAcross : openUpwards;
        m_openSide = m_recess.length >= m_recess.width ? openUpwards : openAcross;
    }

    void run()
    {
        const Length left = std::min({m_chain.stages.front().offset, m_narrow / 8, m_recess.depth / 2});
        rough(left);
        for (std::size_t index = 1; index < m_chain.stages.size(); ++index) {
            if (m_chain.stages[index].process == "finish_milling")
                finish(left);
            else
                m_draft.later.push_back({m_index, m_chain.stages[index], m_chain.reason});
        }
    }

private:
    [[nodiscard]] Length cutterFor(Length width) const
    {
        const Length most = m_openEnd ? 25_mm : rule<Length>("largest_pocket_mill");
        const Length wanted =
            m_openSide && m_openEnd ? std::clamp(width / rule("lane_share"), 10_mm, 32_mm) : std::min(width, most);
        return largestToolUpTo(m_draft.library, "end_mill", wanted).value_or(wanted);
    }

    /// Covers the floor, `width` wide, and takes `layer` off it.
    void clear(const Text& text, const char* process, Length width, Length layer)
    {
        const Length cutter = cutterFor(width);
        const bool fromTheSide = m_openSide && m_openEnd;
        const int lanes = fromTheSide ? roundUp(width / (rule("lane_share") * cutter))
                                      : 1 + roundUp((width - cutter) / (rule("lane_share") * cutter));
        Record inputs{{"operation", m_openEnd ? "slot" : "keyway"},
                      {"diameter", sizeValue(cutter)},
                      {"length", sizeValue(m_long)},
                      {"allowance", sizeValue(layer)},
                      {"lanes", lanes}};
        if (fromTheSide)
            inputs.merge({{"operation", "edge"}, {"width_of_cut", sizeValue(width / lanes)}});
        const Text corners = m_openEnd ? Text() : msg("The corners get the cutter’s radius, %1.", cutter / 2);
        m_draft.add({.calc = "milling.face",
                     .text = text,
                     .process = process,
                     .inputs = inputs,
                     .feature = m_index,
                     .reason = Text::list({m_chain.reason, corners}, " ")});
    }

    void rough(Length left)
    {
        const Text where = msg("%1, at %2, %3", designationOf(m_recess), bare(m_recess.x), bare(m_recess.y));
        clear(left > 0_mm ? msg("Rough the %1, leaving %2", where, bare(tidySize(left))) : msg("Mill the %1", where),
              "rough_milling", m_narrow - (m_openSide ? 1 : 2) * left, m_recess.depth - left);
    }

    void finish(Length left)
    {
        const Length width = m_narrow - (m_openSide ? 1 : 2) * left;
        if (m_recess.depth < m_draft.shape.size.at(axisOf(*m_recess.side)) - sameWithin)
            clear(msg("Finish the floor, %1 deep", bare(m_recess.depth)), "finish_milling", width, left);
        const Length walls = (m_openSide ? 1 : 2) * m_long + (m_openEnd ? 0 : 2) * m_narrow;
        const int runs = m_openSide ? 1 : 2;
        m_draft.add({.calc = "milling.face",
                     .text = msg("Finish the walls of the %1", designationOf(m_recess)),
                     .process = "finish_milling",
                     .inputs = {{"operation", "edge"},
                                {"diameter", sizeValue(cutterFor(width))},
                                {"length", sizeValue(walls / runs)},
                                {"lanes", runs},
                                {"width_of_cut", sizeValue(left)},
                                {"allowance", sizeValue(m_recess.depth)},
                                {"depth_of_cut", sizeValue(1.5 * cutterFor(width))}},
                     .feature = m_index,
                     .reason = m_chain.reason});
    }

    Draft& m_draft;
    std::size_t m_index;
    const Feature& m_recess;
    Chain m_chain;
    Length m_narrow;
    Length m_long;
    bool m_openEnd = false;  ///< the cutter can enter along the strip
    bool m_openSide = false; ///< the strip has a wall on one side only
};

} // namespace

void makeRecess(Draft& draft, std::size_t feature)
{
    RecessMaker(draft, feature).run();
}

} // namespace swarf
