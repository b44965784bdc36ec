#include "diagram/layout/dimension_layout.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr double headLength = 0.62;
constexpr Style dimensionLine{Pen::Dimension};

struct Interval {
    double from = 0;
    double to = 0;

    [[nodiscard]] double length() const { return to - from; }
    /// The links of a chain may touch.
    [[nodiscard]] bool overlaps(Interval other) const { return other.from < to - 1e-6 && other.to > from + 1e-6; }
};

/// A line with a head at each end; where there is no room for heads, with the slashes that ISO 129 allows.
void drawSpan(Canvas& canvas, Point from, Point to, const std::string& key)
{
    const double head = headLength * canvas.em();
    canvas.stroke(Path::line(from, to), dimensionLine, key);
    if ((to - from).length() > 2.3 * head) {
        canvas.arrowHead(from, from - to, head, Ink::Normal, key);
        canvas.arrowHead(to, to - from, head, Ink::Normal, key);
        return;
    }
    const Point slash = (to - from).unit().rotated(45_deg) * (0.45 * head);
    for (const Point end : {from, to})
        canvas.stroke(Path::line(end - slash, end + slash), {Pen::Thin}, key);
}

/// The dimensions on one side of a scene, shortest innermost, each on the lowest level that has room for it.
class Stack {
public:
    Stack(Canvas& canvas, Side side, const Box& outline)
        : m_canvas(canvas), m_upright(side == Side::Left || side == Side::Right),
          m_outwards(side == Side::Above || side == Side::Right ? 1 : -1),
          m_edge(across(m_outwards > 0 ? outline.high : outline.low)), m_middle(along(outline.centre()))
    {
    }

    [[nodiscard]] Interval spanOf(const Scene::Distance& distance) const
    {
        const double from = along(m_canvas.panel.placement.toPicture(distance.from));
        const double to = along(m_canvas.panel.placement.toPicture(distance.to));
        return {std::min(from, to), std::max(from, to)};
    }

    void add(const Scene::Distance& distance)
    {
        const Interval span = spanOf(distance);
        const TextBlock text = m_canvas.block(distance.text, std::numeric_limits<double>::max());
        const std::vector<Interval> places = textPlaces(span, text.size.x + 0.7 * m_canvas.em());
        for (std::size_t level = 0;; ++level) {
            m_taken.resize(std::max(m_taken.size(), level + 1));
            for (const Interval place : places) {
                const Interval whole{std::min(span.from, place.from), std::max(span.to, place.to)};
                if (std::ranges::any_of(m_taken[level], [&](Interval other) { return other.overlaps(whole); }))
                    continue;
                m_taken[level].push_back(whole);
                draw(distance, text, place, whole, static_cast<double>(level));
                return;
            }
        }
    }

private:
    [[nodiscard]] double along(Point point) const { return m_upright ? point.y : point.x; }
    [[nodiscard]] double across(Point point) const { return m_upright ? point.x : point.y; }
    [[nodiscard]] Point at(double position, double level) const
    {
        return m_upright ? Point(level, position) : Point(position, level);
    }

    /// Between the extension lines if it fits; else beside them, away from the middle first, to keep a chain in line.
    [[nodiscard]] std::vector<Interval> textPlaces(Interval span, double width) const
    {
        const double centre = (span.from + span.to) / 2;
        const Interval centred{centre - width / 2, centre + width / 2};
        if (width <= span.length())
            return {centred};
        const Interval before{span.from - width, span.from};
        const Interval after{span.to, span.to + width};
        std::vector<Interval> places = centre < m_middle ? std::vector{before, after} : std::vector{after, before};
        const Interval room{along(m_canvas.room().low), along(m_canvas.room().high)};
        std::erase_if(places, [&](Interval place) { return place.from < room.from || place.to > room.to; });
        if (places.empty()) {
            const double from = std::max(room.from, std::min(centred.from, room.to - width));
            places.push_back({from, from + width});
        }
        return places;
    }

    void draw(const Scene::Distance& distance, const TextBlock& text, Interval place, Interval whole, double level)
    {
        const double em = m_canvas.em();
        // Text stands above or to the left of its line, which on two of the sides is towards the scene.
        const double textSide = m_upright ? -1 : 1;
        const double first = textSide == m_outwards ? 0.9 : 1.9;
        const double line = m_edge + m_outwards * (first + 1.75 * level) * em;
        for (const Point end : {distance.from, distance.to}) {
            const Point foot = m_canvas.panel.placement.toPicture(end);
            const Path extension = Path::line(at(along(foot), across(foot) + m_outwards * 0.2 * em),
                                              at(along(foot), line + m_outwards * 0.3 * em));
            m_canvas.stroke(extension, {Pen::Dimension, Ink::Muted}, distance.key);
        }
        const Interval span = spanOf(distance);
        if (whole.length() > span.length())
            m_canvas.stroke(Path::line(at(whole.from, line), at(whole.to, line)), dimensionLine, distance.key);
        drawSpan(m_canvas, at(span.from, line), at(span.to, line), distance.key);
        const Point centre = at((place.from + place.to) / 2, line + textSide * (text.size.y / 2 + 0.12 * em));
        m_canvas.caption(text, centre, Ink::Normal, distance.key, m_upright);
    }

    Canvas& m_canvas;
    bool m_upright;
    double m_outwards;
    double m_edge;
    double m_middle;
    std::vector<std::vector<Interval>> m_taken;
};

void drawStack(Canvas& canvas, const Scene& scene, Side side, const Box& outline)
{
    Stack stack(canvas, side, outline);
    std::vector<const Scene::Distance*> members;
    for (const Scene::Distance& distance : scene.distances) {
        if (!distance.aligned && distance.side == side && std::isfinite(stack.spanOf(distance).length()))
            members.push_back(&distance);
    }
    std::ranges::stable_sort(members, {}, [&](const Scene::Distance* each) { return stack.spanOf(*each).length(); });
    for (const Scene::Distance* distance : members)
        stack.add(*distance);
}

void drawAligned(Canvas& canvas, const Scene::Distance& distance)
{
    const Point from = canvas.panel.placement.toPicture(distance.from);
    const Point to = canvas.panel.placement.toPicture(distance.to);
    const bool right = distance.side == Side::Right || distance.side == Side::Below;
    const Point outwards = (to - from).unit().normal() * (right ? -1 : 1);
    const Point offset = outwards * (distance.side == Side::Centre ? 0 : 1.2 * canvas.em());
    if (distance.side != Side::Centre) {
        for (const Point end : {from, to})
            canvas.stroke(Path::line(end, end + offset * 1.25), {Pen::Dimension, Ink::Muted}, distance.key);
    }
    drawSpan(canvas, from + offset, to + offset, distance.key);
    canvas.labels.push_back({(from + to) / 2 + offset, outwards, distance.text, Ink::Normal, distance.key});
}

void drawAngle(Canvas& canvas, const Scene::AngleMark& mark)
{
    const Point vertex = canvas.panel.placement.toPicture(mark.vertex);
    const double radius = mark.radius * canvas.em();
    const double head = 0.8 * headLength * canvas.em();
    canvas.stroke(Path::arc(vertex, radius, mark.from, mark.to), dimensionLine, mark.key);
    for (const auto& [side, other] : {std::pair(mark.from, mark.to), std::pair(mark.to, mark.from)}) {
        canvas.stroke(Path::line(vertex, vertex + polar(1.12 * radius, side)), {Pen::Dimension, Ink::Muted}, mark.key);
        if (radius * radians(abs(side - other)) > 2.5 * head)
            canvas.arrowHead(vertex + polar(radius, side), polar(1, side + (side > other ? 85_deg : -85_deg)), head,
                             Ink::Normal, mark.key);
    }
    const Point middle = polar(1, (mark.from + mark.to) / 2);
    if (!mark.text.empty())
        canvas.labels.push_back({vertex + middle * radius, middle, mark.text, Ink::Normal, mark.key});
}

} // namespace

void drawDimensions(Canvas& canvas, const Scene& scene, const Box& outline)
{
    for (const Side side : {Side::Below, Side::Above, Side::Left, Side::Right})
        drawStack(canvas, scene, side, outline);
    for (const Scene::AngleMark& mark : scene.angles)
        drawAngle(canvas, mark);
    for (const Scene::Distance& distance : scene.distances) {
        if (distance.aligned)
            drawAligned(canvas, distance);
    }
}

} // namespace swarf
