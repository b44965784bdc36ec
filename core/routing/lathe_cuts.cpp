#include "routing/lathe_cuts.h"

#include "parts/rule_tables.h"
#include "routing/turning_order.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// Less than this is no cut.
constexpr Length thinnestLayer = 0.02_mm;
constexpr Length leastWorthDrilling = 2_mm;

bool isLatheStage(const Stage& stage)
{
    return stage.process.ends_with("turning") || stage.process.ends_with("boring") || stage.process == "reaming";
}

bool isTaper(const Span& span)
{
    return span.largest() - span.smallest() > sameWithin;
}

const Feature* threadOn(const PartShape& shape, const Span& span, bool internal)
{
    const auto found = std::ranges::find_if(shape.features, [&](const Feature& thread) {
        return thread.type == FeatureType::Thread && thread.isInternal() == internal &&
               std::min(thread.end(), span.to) - std::max(thread.start, span.from) > sameWithin;
    });
    return found != shape.features.end() ? &*found : nullptr;
}

/// A narrower bore behind it wants a flat shoulder, and one in front keeps a drill of its size out.
bool hasShoulder(const PartShape& shape, const Span& bore, PartEnd end)
{
    const Profile& inside = shape.baseInside;
    const Length behind = end == PartEnd::Left ? inside.smallestIn(bore.to, bore.to + 0.01_mm)
                                               : inside.smallestIn(bore.from - 0.01_mm, bore.from);
    const Length inFront =
        end == PartEnd::Left ? inside.smallestIn(0_mm, bore.to) : inside.smallestIn(bore.from, shape.length());
    return (behind > 0_mm && behind < bore.smallest()) || inFront < bore.smallest() - sameWithin;
}

Text verbOf(std::string_view process)
{
    const std::pair<std::string_view, Text> verbs[] = {
        {"rough_turning", msg("Rough")},       {"semi_finish_turning", msg("Semi-finish")},
        {"finish_turning", msg("Finish")},     {"rough_boring", msg("Bore")},
        {"finish_boring", msg("Finish bore")}, {"fine_boring", msg("Fine bore")}};
    return std::ranges::find(verbs, process, &std::pair<std::string_view, Text>::first)->second;
}

} // namespace

LatheCuts::LatheCuts(Draft& draft, bool internal, Length from, Length to, bool completes)
    : m_draft(draft), m_internal(internal), m_end(draft.current().end.value())
{
    const Profile& base = internal ? draft.shape.baseInside : draft.shape.baseOutside;
    for (const Span& span : base.within(from, to)) {
        if (!span.maker)
            continue;
        const Feature& feature = draft.shape.features[*span.maker];
        m_surfaces.push_back(
            surfaceOf(span, completes || (feature.start >= from - sameWithin && feature.end() <= to + sameWithin)));
    }
    if (m_end == PartEnd::Left)
        std::ranges::reverse(m_surfaces);
}

Surface LatheCuts::surfaceOf(const Span& span, bool named) const
{
    const PartShape& shape = m_draft.shape;
    const Feature& feature = shape.features[*span.maker];
    const bool own = feature.type <= FeatureType::Cone;
    const bool atOwnSize =
        own && (feature.type == FeatureType::Cone || abs(span.largest() - feature.diameter) < sameWithin);
    const Target target = atOwnSize ? targetOf(shape, *span.maker) : plainTarget(span.largest());
    Surface surface{.span = span,
                    .feature = named && own ? span.maker : std::nullopt,
                    .name = target.name,
                    .roughness = target.demand.roughness,
                    .leftToGroove = feature.type == FeatureType::Groove};
    if (m_internal) {
        surface.chain = holeChain(target, {span.smallest(), true, isTaper(span) || hasShoulder(shape, span, m_end)},
                                  m_draft.library);
        return surface;
    }
    surface.chain = outsideChain(target);
    // A thread's crests swell, so its blank is a little under size.
    if (const Feature* thread = threadOn(shape, span, false);
        thread != nullptr && !(own && feature.hasOwnTolerance()) && abs(thread->diameter - span.largest()) < sameWithin)
        surface.chain.stages.back().offset = tidySize(roundUpTo(
            std::max(-rule("thread_crest_share") * *thread->pitch, 0.9 * target.demand.limits.lower), 0.01_mm));
    return surface;
}

const Profile& LatheCuts::work() const
{
    return m_internal ? m_draft.piece().inside : m_draft.piece().outside;
}

Length LatheCuts::metBy(Length from, Length to) const
{
    return m_internal ? work().smallestIn(from, to) : work().largestIn(from, to);
}

Length LatheCuts::layerTo(Length size, Length met) const
{
    return m_internal ? size - met : met - size;
}

/// Of a taper, the cylinder that encloses it.
Length LatheCuts::roughSize(const Surface& surface) const
{
    const Stage* boring = surface.chain.find("rough_boring");
    const Stage& stage = boring != nullptr ? *boring : surface.chain.stages.front();
    return (m_internal ? surface.span.smallest() : surface.span.largest()) + stage.offset;
}

Span LatheCuts::toToolEnd(const Span& span) const
{
    return m_end == PartEnd::Left ? Span{0_mm, span.to} : Span{span.from, m_draft.shape.length()};
}

Stage LatheCuts::roughing(const Surface& surface, Length size) const
{
    return {m_internal ? "rough_boring" : "rough_turning",
            size - (m_internal ? surface.span.smallest() : surface.span.largest())};
}

void LatheCuts::roughFromToolEnd(std::size_t index)
{
    // The tool passes over every surface nearer to it, so none of those may lose more than its own roughed size.
    Surface surface = m_surfaces[index];
    Length level = roughSize(surface);
    for (std::size_t nearer = index + 1; nearer < m_surfaces.size(); ++nearer) {
        if (layerTo(level, roughSize(m_surfaces[nearer])) > sameWithin) {
            level = roughSize(m_surfaces[nearer]);
            surface.feature.reset();
        }
    }
    const Span reach = toToolEnd(surface.span);
    if (m_internal)
        drill(surface, reach, std::min(level, surface.span.smallest() + surface.chain.stages.front().offset));
    if (!m_internal || surface.chain.find("rough_boring") != nullptr)
        turn(surface, roughing(surface, level), reach, level);
}

void LatheCuts::rough()
{
    for (std::size_t index = 0; index < m_surfaces.size(); ++index)
        roughFromToolEnd(index);
    for (const Surface& surface : m_surfaces) {
        if (!surface.leftToGroove)
            roughRecess(surface);
        roughTaper(surface);
    }
}

void LatheCuts::roughRecess(const Surface& surface)
{
    const Length size = roughSize(surface);
    const Span& span = surface.span;
    const Length met = metBy(span.from, span.to);
    if (layerTo(size, met) < thinnestLayer)
        return;
    constexpr Length entryWidth = 4_mm;
    const bool grooved = span.length() <= rule<Length>("widest_grooved_recess");
    const Length width = grooved ? span.length() : entryWidth;
    const bool completed = grooved && surface.chain.stages.size() == (m_internal ? 2 : 1);
    m_draft.add({.calc = "lathe.facing",
                 .text = grooved ? msg("Recess ⌀%1 × %2", bare(size), bare(width))
                                 : msg("Plunge ⌀%1 × %2 to start the recess", bare(size), bare(width)),
                 .process = "grooving",
                 .inputs = {{"operation", "grooving"},
                            {"diameter", sizeValue(std::max(size, met))},
                            {"inner_diameter", sizeValue(std::min(size, met))},
                            {"groove_width", sizeValue(width)}},
                 .feature = completed || m_internal ? std::optional(*span.maker) : std::nullopt,
                 .start = m_end == PartEnd::Left ? span.from : span.to - width,
                 .reason = msg("%1 lies between two shoulders, so a blade opens it.", surface.name),
                 .insideBore = m_internal ? std::optional(met) : std::nullopt});
    if (!grooved)
        turn(surface, roughing(surface, size), span, size);
}

void LatheCuts::roughTaper(const Surface& surface)
{
    const Span& span = surface.span;
    const Stage stage = roughing(surface, roughSize(surface));
    // A taper shallower than its allowance comes out of the later cuts.
    if (!isTaper(span) || !surface.feature || abs(stage.offset) >= span.largest() - span.smallest() - sameWithin)
        return;
    turn(surface, stage, span, (m_internal ? span.largest() : span.smallest()) + stage.offset);
}

void LatheCuts::finish()
{
    for (const char* process : {"semi_finish_turning", "finish_turning", "finish_boring", "fine_boring", "reaming"}) {
        for (const Surface& surface : m_surfaces) {
            const Stage* stage = surface.chain.find(process);
            if (stage != nullptr && stage->process == "reaming")
                ream(surface, *stage);
            else if (stage != nullptr)
                turn(surface, *stage, surface.span,
                     meetingOf(m_draft.piece(), surface.span, stage->offset, m_internal));
        }
    }
    for (const Surface& surface : m_surfaces) {
        for (const Stage& stage : surface.chain.stages) {
            if (surface.feature && !isLatheStage(stage) && stage.process != "drilling") {
                const Feature& whole = m_draft.shape.features[*surface.feature];
                const bool partial = whole.type != FeatureType::Cone &&
                                     threadOn(m_draft.shape, {whole.start, whole.end()}, m_internal) == nullptr;
                m_draft.later.push_back(
                    {*surface.feature, stage, surface.chain.reason,
                     partial ? Span{whole.start, whole.end(), whole.diameter, whole.diameter} : surface.span});
            }
        }
    }
}

void LatheCuts::drillThrough()
{
    std::vector<Surface> bores;
    for (const Span& span : m_draft.shape.baseInside.spans())
        bores.push_back(surfaceOf(span, true));
    const auto drillOf = [](const Surface& bore) { return bore.span.smallest() + bore.chain.stages.front().offset; };
    const Surface& surface = *std::ranges::min_element(bores, {}, drillOf);
    const Length length = m_draft.shape.length();
    const Length beyond = m_draft.piece().excessOn(sideOf(otherEnd(m_end)));
    drill(surface, m_end == PartEnd::Left ? Span{0_mm, length + beyond} : Span{-beyond, length}, drillOf(surface));
}

void LatheCuts::drill(const Surface& surface, const Span& reach, Length diameter)
{
    const bool toSize = surface.chain.find("rough_boring") == nullptr;
    if (!toSize || diameter > rule<Length>("largest_drill"))
        diameter = largestToolUpTo(m_draft.library, "drill", std::min(diameter, rule<Length>("largest_drill")))
                       .value_or(diameter);
    const Length met = metBy(reach.from, reach.to);
    if (diameter - met < (toSize || met <= 0_mm ? thinnestLayer : leastWorthDrilling))
        return;
    const bool through = reach.from <= work().left() + sameWithin && reach.to >= work().right() - sameWithin;
    const auto add = [&](Length size, std::optional<std::size_t> feature, const Text& reason) {
        m_draft.add({.calc = "drilling.hole",
                     .text = through ? msg("Drill ⌀%1 through", bare(size))
                                     : msg("Drill ⌀%1 × %2", bare(size), bare(reach.length())),
                     .process = "drilling",
                     .inputs = {{"diameter", sizeValue(size)},
                                {"initial_diameter", sizeValue(metBy(reach.from, reach.to))},
                                {"length", sizeValue(reach.length())},
                                {"through", through}},
                     .feature = feature,
                     .start = reach.from,
                     .reason = reason});
    };
    const std::optional<Length> pilot = largestToolUpTo(m_draft.library, "drill", 0.4 * diameter);
    if (met <= 0_mm && diameter > rule<Length>("largest_first_drill") && pilot)
        add(*pilot, {}, msg("A pilot hole spares the ⌀%1 drill its chisel edge.", diameter));
    add(diameter, surface.feature, surface.chain.reason);
}

void LatheCuts::turn(const Surface& surface, const Stage& stage, const Span& reach, Length size)
{
    turn(surface, stage, reach, Meeting{metBy(reach.from, reach.to), size});
}

void LatheCuts::turn(const Surface& surface, const Stage& stage, const Span& reach, Meeting meeting)
{
    const Length met = meeting.met;
    const Length size = meeting.size;
    const bool last = stage.process == surface.chain.stages.back().process &&
                      abs(stage.offset - surface.chain.stages.back().offset) < sameWithin;
    if (layerTo(size, met) < (last ? 0.002_mm : thinnestLayer) || met <= 0_mm)
        return;
    const bool alongTaper = isTaper(surface.span) && reach.length() <= surface.span.length() + sameWithin &&
                            (!stage.process.starts_with("rough") || abs(size - roughSize(surface)) > sameWithin);
    Text what = notation("⌀%1", bare(tidySize(size)));
    if (alongTaper)
        what = msg("taper ⌀%1 to ⌀%2", bare(tidySize(surface.span.fromDiameter + stage.offset)),
                   bare(tidySize(surface.span.toDiameter + stage.offset)));
    else if (last && !isTaper(surface.span) && surface.feature &&
             m_draft.shape.features[*surface.feature].hasOwnTolerance())
        what = surface.name;
    const bool slender = !m_internal && slendernessOf(m_draft.shape) > rule("steady_slenderness");
    const bool offTheEnd = reach.from <= work().left() + sameWithin && reach.to >= work().right() - sameWithin;
    m_draft.add(
        {.calc = "lathe.turning",
         .text = notation("%1 %2 × %3", last && stage.process == "rough_turning" ? msg("Turn") : verbOf(stage.process),
                          what, bare(reach.length())),
         .process = stage.process,
         .inputs = {{"operation", m_internal ? "boring" : "turning"},
                    {"diameter", sizeValue(met)},
                    {"final_diameter", sizeValue(size)},
                    {"length", sizeValue(reach.length())},
                    {"through", offTheEnd}},
         .feature = surface.feature,
         .start = reach.from,
         .reason = surface.chain.reason,
         .finish = last ? std::optional(surface.roughness) : std::nullopt,
         .deepestCut = slender ? rule<Length>("slender_depth") : std::max(rule("turning_depth_share") * met, 1_mm)});
}

void LatheCuts::ream(const Surface& surface, const Stage& stage)
{
    const Span& span = surface.span;
    const Length size = span.smallest() + stage.offset;
    const Length met = metBy(span.from, span.to);
    if (size - met < sameWithin)
        return;
    m_draft.add({.calc = "drilling.hole",
                 .text = msg("Ream %1 × %2", surface.name, bare(span.length())),
                 .process = stage.process,
                 .inputs = {{"operation", "ream"},
                            {"diameter", sizeValue(size)},
                            {"initial_diameter", sizeValue(met)},
                            {"length", sizeValue(span.length())},
                            {"through", work().smallestIn(work().left(), work().right()) >= met - sameWithin}},
                 .feature = surface.feature,
                 .start = span.from,
                 .reason = surface.chain.reason});
}

} // namespace swarf
