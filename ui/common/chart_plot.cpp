#include "common/chart_plot.h"

#include "common/look.h"
#include "diagram/layout/axis_ticks.h"
#include "diagram/layout/chart_marks.h"
#include "report/picture_painter.h"
#include "report/wording.h"
#include "units/rounding.h"
#include "units/unit_table.h"
#include "units/writing.h"

#include <qcustomplot.h>

namespace swarf {
namespace {

/// Paints on one of the plot's layers.
class Overlay final : public QCPLayerable {
public:
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

Scale scaleOf(const QCPAxis& axis)
{
    const QCPRange range = axis.range();
    const Scale plain{1, 0, axis.scaleType() == QCPAxis::stLogarithmic};
    const double from = axis.coordToPixel(range.lower);
    const double factor =
        (axis.coordToPixel(range.upper) - from) / (plain.toPicture(range.upper) - plain.toPicture(range.lower));
    return {factor, from - factor * plain.toPicture(range.lower), plain.logarithmic};
}

class CustomPlot final : public QCustomPlot, public ChartPlot {
public:
    explicit CustomPlot(QWidget* parent) : QCustomPlot(parent), m_options(layoutOptions({}, 1))
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::NoFocus);
        setPlottingHints(QCP::phCacheLabels);
        // One buffer for all layers: each further one costs a copy of the whole widget at every frame.
        layer("overlay")->setMode(QCPLayer::lmLogical);
        for (QCPAxis* axis : {xAxis, yAxis})
            axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        new Overlay(this, "background", [this](QPainter& painter) { paintShading(painter); });
        new Overlay(this, "overlay", [this](QPainter& painter) { paintMarks(painter); });
        connect(this, &QCustomPlot::afterLayout, this, [this] { layOutMarks(); });
    }

    QWidget& widget() override { return *this; }

    void refresh() override
    {
        m_outdated = true;
        update();
    }

    Placement placement() override
    {
        // During a drag the scales stand still, so the pointer need not wait for a frame.
        if (!content.heldKey)
            bringUpToDate();
        return {scaleOf(*xAxis), scaleOf(*yAxis)};
    }

    std::vector<Caption> captions() override
    {
        bringUpToDate();
        return m_marks.captions;
    }

    [[nodiscard]] double textHeight() const override
    {
        return std::max(12, QFontInfo(QApplication::font()).pixelSize()) * content.textScale;
    }

    void zoomTo(const std::function<Point(Point)>& movedPixel) override
    {
        const Placement now = placement();
        const Point low = now.fromPicture(movedPixel(now.toPicture({xAxis->range().lower, yAxis->range().lower})));
        const Point high = now.fromPicture(movedPixel(now.toPicture({xAxis->range().upper, yAxis->range().upper})));
        xAxis->setRange(low.x, high.x);
        yAxis->setRange(low.y, high.y);
        content.zoomed = true;
        refresh();
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        bringUpToDate();
        QCustomPlot::paintEvent(event);
    }

private:
    void bringUpToDate()
    {
        if (!std::exchange(m_outdated, false))
            return;
        const double em = textHeight();
        m_theme = themeOf(*this);
        m_options.presenter = presenterFor(content.units);
        setBackground(m_theme.paper);
        setViewport(rect());
        axisRect()->setMinimumMargins({qRound((content.stacked ? 5 : 1) * em), qRound(0.7 * em), qRound(1.2 * em), 0});
        setUpAxis(*xAxis, content.chart.x, xValuesOf, roundDown(width() / (3.8 * em)));
        setUpAxis(*yAxis, content.chart.y, yValuesOf, roundDown(height() / (2.8 * em)));
        clearPlottables();
        for (const Series& series : content.chart.series) {
            if (series.plot != Plot::Region)
                addSeries(series);
        }
        // `replot` asks for another paint, which would draw every frame twice.
        setAttribute(Qt::WA_UpdatesDisabled);
        replot(rpQueuedRefresh);
        setAttribute(Qt::WA_UpdatesDisabled, false);
    }

    void setUpAxis(QCPAxis& shown, Axis axis, std::vector<double> (*valuesOf)(const Chart&), int mostTicks)
    {
        if (content.zoomed || content.heldKey) {
            axis.least = shown.range().lower;
            axis.most = shown.range().upper;
        }
        const FittedAxis fitted = fitAxis(
            axis, axis.least && axis.most ? std::vector<double>() : valuesOf(content.chart), mostTicks, content.units);
        QMap<double, QString> ticks;
        for (const double tick : fitted.ticks)
            ticks.insert(tick, QString::fromStdString(
                                   writeNumber(displayConversion(axis.measure, content.units).back(tick), 6)));
        shown.ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks);
        shown.setScaleType(axis.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        shown.setRange(fitted.least, fitted.most);
        shown.setLabel(plainString(axisTitle(axis, content.units), m_options.presenter));

        QFont font = QApplication::font();
        font.setPixelSize(qRound(textHeight()));
        shown.setLabelFont(font);
        shown.setTickLabelFont(font);
        shown.setLabelColor(m_theme.colour(Ink::Normal));
        shown.setTickLabelColor(m_theme.colour(Ink::Muted));
        shown.setBasePen(m_theme.colour(Ink::Muted));
        shown.setTickPen(m_theme.colour(Ink::Muted));
        shown.grid()->setPen(m_theme.tint(Ink::Muted, 0.25));
        shown.grid()->setZeroLinePen(Qt::NoPen);
    }

    template <class Plottable>
    void setLook(Plottable& plottable, const Series& series) const
    {
        constexpr double widths[] = {0.12, 0.22, 0.09, 0.11};
        constexpr Qt::PenStyle dashes[] = {Qt::SolidLine, Qt::SolidLine, Qt::DashLine, Qt::DotLine};
        const QColor colour = m_theme.colour(series.ink);
        const double em = textHeight();
        if (const auto kind = static_cast<std::size_t>(series.plot); kind < std::size(widths)) {
            plottable.setPen(QPen(colour, widths[kind] * em, dashes[kind], Qt::FlatCap, Qt::BevelJoin));
            return;
        }
        const bool hollow = series.plot == Plot::HollowPoints;
        plottable.setLineStyle(Plottable::lsNone);
        plottable.setScatterStyle({QCPScatterStyle::ssCircle, QPen(colour, hollow ? 0.09 * em : 1),
                                   QBrush(hollow ? m_theme.paper : colour), 0.55 * em});
    }

    /// A graph thins out a long log as it draws, but needs x to rise; a curve may go anywhere.
    void addSeries(const Series& series)
    {
        if (std::ranges::is_sorted(series.points, {}, &Point::x)) {
            QVector<QCPGraphData> data;
            data.reserve(std::ssize(series.points));
            for (const Point point : series.points)
                data.emplace_back(point.x, point.y);
            QCPGraph* graph = addGraph();
            graph->data()->set(data, true);
            setLook(*graph, series);
            return;
        }
        auto* curve = new QCPCurve(xAxis, yAxis);
        for (const Point point : series.points)
            curve->addData(point.x, point.y);
        setLook(*curve, series);
    }

    void layOutMarks()
    {
        const QRect area = axisRect()->rect();
        const double frameHeight = height();
        Placement upwards{scaleOf(*xAxis), scaleOf(*yAxis)};
        upwards.y = {-upwards.y.factor, frameHeight - upwards.y.offset, upwards.y.logarithmic};
        const Box plot{Point(area.left(), frameHeight - area.bottom()),
                       Point(area.right() + 1, frameHeight - area.top() + 1)};
        m_marks = chartMarks(content.chart, plot, upwards, textHeight(), m_options);
        const auto firstLine =
            std::ranges::find_if(m_marks.strokes, [](const Stroke& stroke) { return stroke.style.pen != Pen::None; });
        m_shading.assign(m_marks.strokes.begin(), firstLine);
        m_marks.strokes.erase(m_marks.strokes.begin(), firstLine);
    }

    void paintShading(QPainter& painter) const
    {
        paintPicture(painter, {Point(width(), height()), {{.textHeight = textHeight(), .strokes = m_shading}}},
                     m_theme);
    }

    void paintMarks(QPainter& painter) const
    {
        paintPicture(painter, {Point(width(), height()), {m_marks}}, m_theme, content.heldKey.value_or(""));
        if (content.stale) {
            QColor veil = m_theme.paper;
            veil.setAlphaF(0.72F);
            painter.fillRect(rect(), veil);
        }
        const double radius = 0.45 * textHeight();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_theme.highlight(), radius / 3));
        for (const Handle& handle : content.chart.handles) {
            const QPointF centre(xAxis->coordToPixel(handle.at.x), yAxis->coordToPixel(handle.at.y));
            painter.setBrush(content.heldKey == handle.key ? m_theme.highlight() : m_theme.paper);
            painter.drawEllipse(centre, radius, radius);
        }
    }

    LayoutOptions m_options;
    Theme m_theme;
    PicturePanel m_marks;
    std::vector<Stroke> m_shading;
    bool m_outdated = true;
};

} // namespace

ChartPlot* ChartPlot::make(QWidget* parent)
{
    return new CustomPlot(parent);
}

} // namespace swarf
