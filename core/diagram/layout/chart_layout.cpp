#include "diagram/layout/chart_layout.h"

#include "diagram/layout/axis_ticks.h"
#include "diagram/layout/chart_marks.h"
#include "diagram/layout/label_placer.h"
#include "units/rounding.h"
#include "units/unit_table.h"
#include "units/writing.h"

#include <utility>

namespace swarf {
namespace {

Scale scaleOnto(const FittedAxis& axis, bool logarithmic, double from, double to)
{
    const Scale plain{1, 0, logarithmic};
    const double factor = (to - from) / (plain.toPicture(axis.most) - plain.toPicture(axis.least));
    return {factor, from - factor * plain.toPicture(axis.least), logarithmic};
}

bool inside(const Box& plot, Point point)
{
    return plot.grown(1e-6).contains({point, point});
}

/// The part of a segment inside the box (Liang and Barsky).
std::optional<std::pair<Point, Point>> clipped(Point from, Point to, const Box& box)
{
    const Point run = to - from;
    double enter = 0;
    double leave = 1;
    for (const Point edge : {Point(-run.x, from.x - box.low.x), Point(run.x, box.high.x - from.x),
                             Point(-run.y, from.y - box.low.y), Point(run.y, box.high.y - from.y)}) {
        if (edge.x == 0 && edge.y < 0)
            return std::nullopt;
        if (edge.x < 0)
            enter = std::max(enter, edge.y / edge.x);
        else if (edge.x > 0)
            leave = std::min(leave, edge.y / edge.x);
    }
    if (enter > leave)
        return std::nullopt;
    return std::pair(from + run * enter, from + run * leave);
}

class ChartDrawer {
public:
    ChartDrawer(Canvas& canvas, const Chart& chart) : m_canvas(canvas), m_chart(chart), m_em(canvas.em()) {}

    void draw()
    {
        drawAxes();
        drawContent();
    }

    /// The curves are laid out too, but only for the labels to avoid.
    void drawMarksIn(const Box& plot)
    {
        m_plot = plot;
        m_curveKey = "curve";
        drawContent();
        std::erase_if(m_canvas.panel.strokes, [&](const Stroke& stroke) { return stroke.key == m_curveKey; });
    }

private:
    void drawContent()
    {
        for (const Chart::Band& band : m_chart.bands)
            drawBand(band);
        for (const Chart::Marker& marker : m_chart.markers)
            label(place(marker.at), {1, 1}, marker.text, marker.ink);
        for (const Series& series : m_chart.series)
            drawSeries(series);
        for (Stroke& stroke : m_canvas.panel.strokes) {
            if (!m_curveKey.empty() && stroke.style.pen != Pen::None)
                stroke.key = m_curveKey;
        }
        for (const Chart::Guide& guide : m_chart.verticals)
            drawGuide(guide, true);
        for (const Chart::Guide& guide : m_chart.horizontals)
            drawGuide(guide, false);
        for (const Chart::Marker& marker : m_chart.markers)
            drawPoint(place(marker.at), 0.32, {Pen::Thin, marker.ink, Fill::Solid});
        m_canvas.stroke(Path::rectangle(m_plot.low, m_plot.high), {Pen::Thin, Ink::Muted});
        m_canvas.panel.handles = m_chart.handles;
        placeLabels(m_canvas);
    }

    [[nodiscard]] Point place(Point value) const { return m_canvas.panel.placement.toPicture(value); }

    [[nodiscard]] TextBlock tickText(const Axis& axis, double tick) const
    {
        const double shown = displayConversion(axis.measure, m_canvas.options().presenter.units).back(tick);
        return m_canvas.block(Text::verbatim(writeNumber(shown, 6)));
    }

    /// A tick's number is dropped where it would touch its neighbour.
    void tickCaption(const TextBlock& text, Point centre)
    {
        const Box box = Box::around(centre, text.size + Point(0.4 * m_em, 0));
        const auto touches = [&](const Caption& other) { return other.box.overlaps(box); };
        if (m_canvas.panel.frame.contains(box) && std::ranges::none_of(m_canvas.panel.captions, touches))
            m_canvas.caption(text, centre, Ink::Muted);
    }

    void drawAxes()
    {
        const Box room = m_canvas.room();
        const UnitSystem units = m_canvas.options().presenter.units;
        const FittedAxis x = fitAxis(m_chart.x, xValuesOf(m_chart), roundDown(room.width() / (4.5 * m_em)), units);
        const FittedAxis y = fitAxis(m_chart.y, yValuesOf(m_chart), roundDown(room.height() / (2.8 * m_em)), units);
        const TextBlock xTitle = m_canvas.block(axisTitle(m_chart.x, units), 0.8 * room.width());
        const TextBlock yTitle = m_canvas.block(axisTitle(m_chart.y, units), room.height());
        double widestTick = 0;
        for (const double tick : y.ticks)
            widestTick = std::max(widestTick, tickText(m_chart.y, tick).size.x);

        m_plot = {room.low + Point(yTitle.size.y + widestTick + 0.7 * m_em, xTitle.size.y + 1.6 * m_em),
                  room.high - Point(m_em, 0.5 * m_em)};
        m_plot.high = {std::max(m_plot.high.x, m_plot.low.x + m_em), std::max(m_plot.high.y, m_plot.low.y + m_em)};
        m_canvas.panel.placement = {scaleOnto(x, m_chart.x.logarithmic, m_plot.low.x, m_plot.high.x),
                                    scaleOnto(y, m_chart.y.logarithmic, m_plot.low.y, m_plot.high.y)};
        m_canvas.caption(
            xTitle, {std::min(m_plot.centre().x, room.high.x - xTitle.size.x / 2), room.low.y + xTitle.size.y / 2});
        const double titleY = std::min(m_plot.centre().y, room.high.y - yTitle.size.x / 2);
        m_canvas.caption(yTitle, {room.low.x + yTitle.size.y / 2, titleY}, Ink::Normal, {}, true);
        drawTicks(x, y);
    }

    void drawTicks(const FittedAxis& x, const FittedAxis& y)
    {
        for (const double tick : x.ticks) {
            const double at = m_canvas.panel.placement.x.toPicture(tick);
            m_canvas.stroke(Path::line({at, m_plot.low.y}, {at, m_plot.high.y}), {Pen::Grid, Ink::Muted});
            tickCaption(tickText(m_chart.x, tick), {at, m_plot.low.y - 0.85 * m_em});
        }
        for (const double tick : y.ticks) {
            const double at = m_canvas.panel.placement.y.toPicture(tick);
            const TextBlock text = tickText(m_chart.y, tick);
            m_canvas.stroke(Path::line({m_plot.low.x, at}, {m_plot.high.x, at}), {Pen::Grid, Ink::Muted});
            tickCaption(text, {m_plot.low.x - 0.35 * m_em - text.size.x / 2, at});
        }
    }

    void label(Point anchor, Point towards, const Text& text, Ink ink, std::vector<Point> others = {})
    {
        if (!text.empty() && inside(m_plot, anchor))
            m_canvas.labels.push_back({anchor, towards, text, ink, {}, false, std::move(others)});
    }

    void drawPoint(Point at, double radius, Style style)
    {
        if (inside(m_plot, at))
            m_canvas.stroke(Path::circle(at, radius * m_em), style);
    }

    void drawBand(const Chart::Band& band)
    {
        const Scale& scale = m_canvas.panel.placement.x;
        const Point low = m_plot.nearestTo({scale.toPicture(band.from), m_plot.low.y});
        const Point high = m_plot.nearestTo({scale.toPicture(band.to), m_plot.high.y});
        auto& strokes = m_canvas.panel.strokes;
        strokes.insert(strokes.begin(), {Path::rectangle(low, high), {Pen::None, band.ink, Fill::Tint}});
        label({(low.x + high.x) / 2, high.y}, {0, -1}, band.text, band.ink);
    }

    void drawGuide(const Chart::Guide& guide, bool vertical)
    {
        const Point at = place({guide.value, guide.value});
        const Point from = vertical ? Point(at.x, m_plot.low.y) : Point(m_plot.low.x, at.y);
        const Point run = vertical ? Point(0, m_plot.height()) : Point(m_plot.width(), 0);
        if (!inside(m_plot, from))
            return;
        m_canvas.stroke(Path::line(from, from + run), {Pen::Hidden, guide.ink}, guide.key);
        label(from + run * 0.85, run.normal() * (vertical ? -1 : 1), guide.text, guide.ink,
              {from + run * 0.15, from + run * 0.65, from + run * 0.4});
    }

    /// Returns the points that were drawn.
    std::vector<Point> drawLine(const std::vector<Point>& points, Style style)
    {
        std::vector<Point> visible;
        Path run;
        for (std::size_t index = 1; index < points.size(); ++index) {
            const auto segment = clipped(points[index - 1], points[index], m_plot);
            if (!segment)
                continue;
            if (run.vertices.empty() || (run.vertices.back().at - segment->first).length() > 1e-6) {
                m_canvas.stroke(std::exchange(run, Path().lineTo(segment->first)), style);
                visible.push_back(segment->first);
            }
            run.lineTo(segment->second);
            visible.insert(visible.end(), {(segment->first + segment->second) / 2, segment->second});
        }
        m_canvas.stroke(run, style);
        return visible;
    }

    void drawRegion(const Series& series, const std::vector<Point>& points)
    {
        Path outline;
        for (const Point point : points)
            outline.lineTo(m_plot.nearestTo(point));
        auto& strokes = m_canvas.panel.strokes;
        // Over the bands, which would hide it, and under all else.
        strokes.insert(strokes.begin() + std::ssize(m_chart.bands),
                       {outline.close(), {Pen::None, series.ink, Fill::Tint}});
        label(outline.bounds().centre(), {}, series.name, series.ink);
    }

    void drawSeries(const Series& series)
    {
        constexpr Pen pens[] = {Pen::Outline, Pen::Bold, Pen::Hidden, Pen::Dotted};
        std::vector<Point> points;
        constexpr std::size_t mostToAvoid = 200;
        const bool thinned = !m_curveKey.empty() && series.plot != Plot::Region;
        const std::size_t stride = thinned ? series.points.size() / mostToAvoid + 1 : 1;
        for (std::size_t index = 0; index < series.points.size(); index += stride) {
            if (const Point at = place(series.points[index]); std::isfinite(at.length()))
                points.push_back(at);
        }
        if (series.plot == Plot::Region && !points.empty()) {
            drawRegion(series, points);
            return;
        }
        if (series.plot < Plot::Points) {
            points = drawLine(points, {pens[static_cast<std::size_t>(series.plot)], series.ink});
        } else {
            std::erase_if(points, [&](Point point) { return !inside(m_plot, point); });
            for (const Point point : points)
                drawPoint(point, 0.22,
                          {Pen::Thin, series.ink, series.plot == Plot::Points ? Fill::Solid : Fill::Paper});
        }
        const auto along = [&](std::size_t tenths) { return points[(points.size() - 1) * tenths / 10]; };
        if (!points.empty())
            label(along(8), {0, 1}, series.name, series.ink, {along(6), along(9), along(4), along(2)});
    }

    Canvas& m_canvas;
    const Chart& m_chart;
    double m_em;
    Box m_plot;
    std::string m_curveKey; ///< set if the curves are drawn by someone else
};

} // namespace

void drawChart(Canvas& canvas, const Chart& chart)
{
    ChartDrawer(canvas, chart).draw();
}

PicturePanel chartMarks(const Chart& chart, const Box& plot, const Placement& placement, double textHeight,
                        const LayoutOptions& options)
{
    Canvas canvas(plot, textHeight, options);
    canvas.panel.placement = placement;
    ChartDrawer(canvas, chart).drawMarksIn(plot);
    return std::move(canvas.panel);
}

} // namespace swarf
