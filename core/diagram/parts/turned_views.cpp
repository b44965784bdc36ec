#include "diagram/parts/turned_views.h"

#include "parts/rule_tables.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Style cutAway{Pen::None, Ink::Normal, Fill::Paper};

Path lineOf(const Profile& profile)
{
    Path line;
    for (const Span& span : profile.spans())
        line.lineTo({span.from, span.fromDiameter / 2}).lineTo({span.to, span.toDiameter / 2});
    return line;
}

/// The circles at which a surface ends show as straight lines.
void addEdges(Scene& scene, const Profile& profile, double side)
{
    const std::vector<Span>& spans = profile.spans();
    for (std::size_t at = 1; at < spans.size(); ++at) {
        const Length radius = std::max(spans[at - 1].toDiameter, spans[at].fromDiameter) / 2;
        const Span joined{spans[at - 1].from, spans[at].to, spans[at - 1].fromDiameter, spans[at].toDiameter};
        const bool smooth = abs(spans[at - 1].toDiameter - spans[at].fromDiameter) < sameWithin &&
                            abs(joined.diameterAt(spans[at].from) - 2 * radius) < sameWithin;
        if (!smooth)
            scene.line({spans[at].from, 0_mm}, {spans[at].from, side * radius});
    }
}

class Detail {
public:
    Detail(Scene& scene, TurnedBody body, const Feature& feature, const FeatureMark& mark)
        : m_scene(scene), m_body(body), m_feature(feature), m_mark(mark),
          m_radius(feature.isInternal() ? body.inside.smallestIn(feature.start, feature.end()) / 2
                                        : body.outside.largestIn(feature.start, feature.end()) / 2)
    {
    }

    void thread() const
    {
        const Length major = m_feature.diameter / 2;
        const Length root = m_feature.isInternal() ? major : major - 0.6134 * m_feature.pitch.value_or(0_mm);
        Style thin = m_mark.line();
        thin.pen = Pen::Thin;
        along(root, thin);
        along(m_radius, m_mark.line());
        if (!m_feature.isInternal()) {
            along(-root, thin);
            along(-m_radius, m_mark.line());
            for (const Length end : {m_feature.start, m_feature.end()})
                add(Path::line({end, 0_mm}, {end, -m_radius}), style::outline);
        }
        callout(m_radius);
    }

    void keyway() const
    {
        const Length floor = m_radius + (m_feature.isInternal() ? m_feature.depth : -m_feature.depth);
        recess(floor);
        callout(floor);
    }

    /// Below the axis, the crossed lines that mark a plane on a round part.
    void flats() const
    {
        const Length level = m_feature.count == 1 ? m_feature.across - m_radius : m_feature.across / 2;
        recess(level);
        add(Path::line({m_feature.start, 0_mm}, {m_feature.end(), -level}), style::thin);
        add(Path::line({m_feature.start, -level}, {m_feature.end(), 0_mm}), style::thin);
        callout(level);
    }

    /// ISO 2203: teeth are not hatched, and the pitch surface is a chain line.
    void teeth() const
    {
        const Length root = m_radius - 2.25 * m_feature.module;
        add(Path::rectangle({m_feature.start, root}, {m_feature.end(), m_radius}), filled(Fill::Paper));
        for (const double side : {1.0, -1.0})
            along(side * (m_radius - m_feature.module), {Pen::Centre});
        callout(root);
    }

    void holes() const
    {
        const Length circle = m_feature.circleDiameter.value_or(0_mm);
        const bool fromRight = m_feature.side == PartSide::Right;
        const Length entry = entryAt(circle, fromRight);
        const Length end = entry + (fromRight ? -m_feature.depth : m_feature.depth);
        const Length drilled = m_feature.pitch ? tapDrill(m_feature.diameter, *m_feature.pitch) : m_feature.diameter;
        const auto outline = [&](Length diameter) {
            return Path::rectangle({entry, std::max(circle - diameter, 0_mm) / 2}, {end, (circle + diameter) / 2});
        };
        if (m_feature.pitch)
            add(outline(m_feature.diameter), style::thin);
        add(outline(drilled), filled(Fill::Paper));
        add(Path::line({entry, circle / 2}, {end, circle / 2}), style::centre);
        addCallout(m_scene, {entry, circle / 2}, fromRight ? Side::Right : Side::Left, m_mark, m_feature.id);
    }

private:
    /// The first metal that a drill meets on that circle.
    [[nodiscard]] Length entryAt(Length circle, bool fromRight) const
    {
        std::vector<Span> metal;
        for (const Span& outer : m_body.outside.spans()) {
            for (const Span& inner : m_body.inside.within(outer.from, outer.to)) {
                if (outer.largest() > circle && inner.smallest() <= circle)
                    metal.push_back(inner);
            }
        }
        if (metal.empty())
            return fromRight ? m_body.outside.right() : m_body.outside.left();
        return fromRight ? metal.back().to : metal.front().from;
    }

    [[nodiscard]] Style filled(Fill fill) const { return {m_mark.line().pen, m_mark.line().ink, fill}; }
    void add(const Path& path, Style style) const { m_scene.add(path, style, m_feature.id); }
    void along(Length level, Style style) const
    {
        add(Path::line({m_feature.start, level}, {m_feature.end(), level}), style);
    }

    void recess(Length floor) const
    {
        add(Path::rectangle({m_feature.start, floor}, {m_feature.end(), m_radius}), cutAway);
        along(m_radius, style::thin);
        add(Path::polyline({{m_feature.start, m_radius},
                            {m_feature.start, floor},
                            {m_feature.end(), floor},
                            {m_feature.end(), m_radius}}),
            m_mark.line());
    }

    /// Off the middle, which belongs to the diameter under it.
    void callout(Length level) const
    {
        addCallout(m_scene, {m_feature.start + 0.8 * m_feature.length, level},
                   m_feature.isInternal() ? Side::Right : Side::Above, m_mark, m_feature.id);
        if (!m_mark.isSized())
            return;
        const Length foot = m_feature.isInternal() ? 0_mm : -m_radius;
        const auto isEdge = [&](Length x) {
            const auto endsThere = [x](const Span& span) {
                return abs(span.from - x) < sameWithin || abs(span.to - x) < sameWithin;
            };
            return std::ranges::any_of((m_feature.isInternal() ? m_body.inside : m_body.outside).spans(), endsThere);
        };
        const auto measuresIt = [&](const Scene::Distance& size) {
            return abs(Length(size.from.x) - m_feature.start) < sameWithin &&
                   abs(Length(size.to.x) - m_feature.end()) < sameWithin;
        };
        if (std::ranges::none_of(m_scene.distances, measuresIt))
            m_scene.dimension({m_feature.start, foot}, {m_feature.end(), foot}, Side::Below, bare(m_feature.length),
                              m_feature.id);
        if (m_feature.type != FeatureType::Thread && !isEdge(m_feature.start) && !isEdge(m_feature.end()))
            m_scene.dimension({0_mm, foot}, {m_feature.start, foot}, Side::Below, bare(m_feature.start), m_feature.id);
    }

    Scene& m_scene;
    TurnedBody m_body;
    const Feature& m_feature;
    const FeatureMark& m_mark;
    Length m_radius; ///< of the surface that carries it
};

} // namespace

void addTurnedBody(Scene& scene, TurnedBody body)
{
    const Length left = body.outside.left();
    const Length right = body.outside.right();
    Path half = lineOf(body.outside);
    scene.add(Path(half).lineTo({right, 0_mm}).lineTo({left, 0_mm}).close(), cutAway);
    const Path lower = Path::polyline({{left, 0_mm}}).append(half.scaled(1, -1)).lineTo({right, 0_mm});
    scene.add(Path(lower).close(), {Pen::None, Ink::Normal, Fill::Tint});
    scene.add(Path(half).append(lineOf(body.inside).reversed()).close(), {Pen::None, Ink::Normal, Fill::Hatch});
    scene.add(lower, style::outline);
    scene.add(lower.scaled(1, -1), style::outline);
    for (const Span& span : body.inside.spans()) {
        if (span.largest() > 0_mm)
            addSurface(scene, span, true, style::outline, {});
    }
    addEdges(scene, body.outside, -1);
    addEdges(scene, body.inside, 1);
    const Length beyond = 0.02 * std::max(right - left, body.outside.largest());
    scene.line({left - beyond, 0_mm}, {right + beyond, 0_mm}, style::centre);
}

void addSurface(Scene& scene, const Span& span, bool internal, Style style, std::string_view key)
{
    const Path line = Path::line({span.from, span.fromDiameter / 2}, {span.to, span.toDiameter / 2});
    scene.add(line, style, key);
    if (!internal)
        scene.add(line.scaled(1, -1), style, key);
}

Point middleOf(const Span& span)
{
    return {(span.from + span.to) / 2, (span.fromDiameter + span.toDiameter) / 4};
}

void addTurnedDetails(Scene& scene, TurnedBody body, const PartShape& shape, const FeatureMarks& marks)
{
    for (std::size_t index = 0; index < marks.size(); ++index) {
        const Feature& feature = shape.features[index];
        const Detail detail(scene, body, feature, marks[index]);
        if (marks[index].state == FeatureMark::State::Absent)
            continue;
        if (feature.type == FeatureType::Thread)
            detail.thread();
        else if (feature.type == FeatureType::Keyway)
            detail.keyway();
        else if (feature.type == FeatureType::Flats)
            detail.flats();
        else if (feature.type == FeatureType::GearTeeth)
            detail.teeth();
        else if (feature.type == FeatureType::Holes)
            detail.holes();
    }
}

} // namespace swarf
