#include "diagram/layout/label_placer.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr double closeGap = 0.35;
constexpr double leaderGap = 1.5;

/// A coarse raster of the lines drawn so far, to tell how many a label would cover.
class InkMap {
public:
    InkMap(const Box& frame, double em)
        : m_frame(frame), m_cell(std::max({em / 3, frame.width() / 400, frame.height() / 400})),
          m_columns(std::max(1, roundUp(frame.width() / m_cell))),
          m_rows(std::max(1, roundUp(frame.height() / m_cell))),
          m_cells(static_cast<std::size_t>(m_columns) * static_cast<std::size_t>(m_rows))
    {
    }

    void add(const Stroke& stroke)
    {
        if (stroke.style.pen == Pen::None || stroke.style.pen == Pen::Grid)
            return;
        const float weight = stroke.style.pen == Pen::Hatch ? 0.12F : 1;
        const std::vector<Point> points = stroke.path.flattened();
        for (std::size_t index = 1; index < points.size(); ++index) {
            const Point run = points[index] - points[index - 1];
            const int samples = std::clamp(roundUp(run.length() / m_cell), 1, 1000);
            for (int sample = 0; sample <= samples; ++sample) {
                const Point at = points[index - 1] + run * sample / samples;
                float& cell = m_cells[indexOf(column(at.x), row(at.y))];
                cell = std::max(cell, weight);
            }
        }
    }

    /// The length of line under `box`.
    [[nodiscard]] double covered(const Box& box) const
    {
        float sum = 0;
        const int firstColumn = column(box.low.x);
        const int lastColumn = column(box.high.x);
        const int lastRow = row(box.high.y);
        for (int y = row(box.low.y); y <= lastRow; ++y) {
            for (int x = firstColumn; x <= lastColumn; ++x)
                sum += m_cells[indexOf(x, y)];
        }
        return sum * m_cell;
    }

private:
    [[nodiscard]] int column(double x) const
    {
        return std::clamp(toCount((x - m_frame.low.x) / m_cell), 0, m_columns - 1);
    }
    [[nodiscard]] int row(double y) const { return std::clamp(toCount((y - m_frame.low.y) / m_cell), 0, m_rows - 1); }
    [[nodiscard]] std::size_t indexOf(int x, int y) const { return static_cast<std::size_t>(y) * m_columns + x; }

    Box m_frame;
    double m_cell;
    int m_columns;
    int m_rows;
    std::vector<float> m_cells;
};

Box boxBeside(Point anchor, Point direction, double gap, Point size)
{
    const double longer = std::max({abs(direction.x), abs(direction.y), slack});
    const Point toCentre(direction.x / longer * size.x / 2, direction.y / longer * size.y / 2);
    return Box::around(anchor + direction * gap + toCentre, size);
}

/// Tries places for one label and keeps the cheapest. Costs are in text heights of distance from the anchor.
class Search {
public:
    Search(const Canvas& canvas, const InkMap& ink, const LooseLabel& label, Point size)
        : best(preferredBox(label, size, canvas.em())), anchor(label.anchor), m_canvas(canvas), m_ink(ink),
          m_label(label), m_size(size)
    {
        consider(best, label.anchor, 0);
        around(label.anchor, 0);
        for (const Point other : label.otherAnchors)
            around(other, 0.1);
        if (m_cost == none)
            anywhere();
    }

    Box best;
    Point anchor;

private:
    static constexpr double none = std::numeric_limits<double>::max();

    void consider(const Box& box, Point from, double cost)
    {
        if (cost >= m_cost || !m_canvas.room().contains(box))
            return;
        const Box padded{box.low - Point(0.25 * m_canvas.em(), 0), box.high + Point(0.25 * m_canvas.em(), 0)};
        if (std::ranges::any_of(m_canvas.panel.captions,
                                [&](const Caption& other) { return other.box.overlaps(padded); }))
            return;
        const double covered = m_ink.covered(box.grown(-0.12 * m_canvas.em())) / m_canvas.em();
        cost += (m_label.towards == Point() ? 0.6 : 2.5) * covered;
        if (cost < m_cost) {
            m_cost = cost;
            best = box;
            anchor = from;
        }
    }

    void around(Point from, double penalty)
    {
        constexpr int directions = 16;
        const Point wanted = m_label.towards == Point() ? Point(0, 1) : m_label.towards.unit();
        for (const double gap : {closeGap, 0.8, leaderGap, 2.4, 3.5, 5.0, 7.0, 10.0}) {
            if ((m_label.leader && gap < leaderGap) || gap - leaderGap >= m_cost)
                continue;
            const double distanceCost = penalty + gap - (m_label.leader ? leaderGap : 0);
            for (int step = 0; step < directions && distanceCost < m_cost; ++step) {
                const Point direction = wanted.rotated(360_deg * step / directions);
                consider(boxBeside(from, direction, gap * m_canvas.em(), m_size), from,
                         distanceCost + 0.6 * (1 - dot(direction, wanted)));
            }
        }
    }

    void anywhere()
    {
        constexpr int steps = 40;
        const Box room = m_canvas.room();
        const Point free = room.size() - m_size;
        for (int row = 0; row < steps; ++row) {
            for (int column = 0; column < steps; ++column) {
                const Point low = room.low + Point(free.x * (column + 0.5), free.y * (row + 0.5)) / steps;
                const Box box{low, low + m_size};
                consider(box, m_label.anchor,
                         (box.nearestTo(m_label.anchor) - m_label.anchor).length() / m_canvas.em());
            }
        }
    }

    const Canvas& m_canvas;
    const InkMap& m_ink;
    const LooseLabel& m_label;
    Point m_size;
    double m_cost = none;
};

} // namespace

Box preferredBox(const LooseLabel& label, Point size, double em)
{
    if (label.towards == Point())
        return Box::around(label.anchor, size);
    return boxBeside(label.anchor, label.towards.unit(), (label.leader ? leaderGap : closeGap) * em, size);
}

void placeLabels(Canvas& canvas)
{
    if (canvas.labels.empty())
        return;
    InkMap ink(canvas.panel.frame, canvas.em());
    for (const Stroke& stroke : canvas.panel.strokes)
        ink.add(stroke);

    for (const LooseLabel& label : canvas.labels) {
        const TextBlock text = canvas.block(label.text);
        const Search search(canvas, ink, label, text.size);
        canvas.caption(text, search.best.centre(), label.ink, label.key);
        const Point edge = search.best.grown(0.1 * canvas.em()).nearestTo(search.anchor);
        if ((edge - search.anchor).length() > canvas.em()) {
            canvas.stroke(Path::line(search.anchor, edge), {Pen::Dimension, label.ink}, label.key);
            ink.add(canvas.panel.strokes.back());
        }
    }
    canvas.labels.clear();
}

} // namespace swarf
