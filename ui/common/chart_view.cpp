#include "common/chart_view.h"

#include "base/markup.h"
#include "common/chart_plot.h"
#include "common/figure_actions.h"
#include "report/wording.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>

namespace swarf {

ChartView::ChartView(QWidget* parent) : QWidget(parent), m_plot(ChartPlot::make(this)), m_menu(new QMenu(this))
{
    setObjectName("chart");
    setAccessibleName(tr("Chart"));
    setMouseTracking(true);
    setMinimumSize(160, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_menu->addAction(tr("Show the whole chart"), this, &ChartView::resetZoom);
    m_menu->addAction(tr("Copy the chart"), this,
                      [this] { copyFigure(Drawing().add({}, chart()), presenterFor(m_plot->content.units)); });
    m_menu->addAction(tr("Export the chart…"), this, [this] {
        exportFigure(this, Drawing().add({}, chart()), presenterFor(m_plot->content.units), accessibleName());
    });
}

void ChartView::setChart(Chart chart)
{
    ChartPlot::Content& content = m_plot->content;
    const auto sameKind = [](const Axis& one, const Axis& other) {
        return one.measure == other.measure && one.logarithmic == other.logarithmic;
    };
    content.zoomed = content.zoomed && sameKind(chart.x, content.chart.x) && sameKind(chart.y, content.chart.y);
    content.chart = std::move(chart);
    setStale(false);
}

void ChartView::setUnits(UnitSystem units)
{
    m_plot->content.units = units;
    m_plot->refresh();
}

void ChartView::setTextScale(double scale)
{
    m_plot->content.textScale = scale;
    m_plot->refresh();
}

void ChartView::setStale(bool stale)
{
    m_plot->content.stale = stale;
    m_plot->refresh();
}

void ChartView::setStacked(bool stacked)
{
    m_plot->content.stacked = stacked;
    m_plot->refresh();
}

void ChartView::resetZoom()
{
    m_plot->content.zoomed = false;
    m_plot->refresh();
}

const Chart& ChartView::chart() const
{
    return m_plot->content.chart;
}

QPointF ChartView::placeOf(Point point) const
{
    const Point place = m_plot->placement().toPicture(point);
    return {place.x, place.y};
}

Point ChartView::pointAt(QPointF place) const
{
    return m_plot->placement().fromPicture({place.x(), place.y()});
}

std::optional<QPointF> ChartView::handlePlace(const std::string& key) const
{
    const auto handle = std::ranges::find(chart().handles, key, &Handle::key);
    return handle == chart().handles.end() ? std::nullopt : std::optional(placeOf(handle->at));
}

QStringList ChartView::labels() const
{
    QStringList words;
    for (const Caption& caption : m_plot->captions())
        words.append(QString::fromStdString(plainText(caption.marked)));
    return words;
}

void ChartView::resizeEvent(QResizeEvent* /*event*/)
{
    m_plot->widget().setGeometry(rect());
    m_plot->refresh();
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        m_plot->refresh();
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_grip = gripAt(event->position());
    m_panning = false;
    if (!m_grip) {
        m_pressed = event->position();
        return;
    }
    m_plot->content.heldKey = m_grip->handle.key;
    m_plot->refresh();
    setCursor(Qt::ClosedHandCursor);
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF place = event->position();
    if (m_grip) {
        // Past the widget's edge a logarithmic scale would run away.
        const QPointF inside(std::clamp<double>(place.x(), 0, width()), std::clamp<double>(place.y(), 0, height()));
        const Record changes = m_grip->handle.drag(pointAt(inside + m_grip->offset));
        if (!changes.empty())
            emit dragged(changes);
    } else if (!m_pressed) {
        setCursor(gripAt(place) ? Qt::OpenHandCursor : Qt::ArrowCursor);
    } else if (m_panning || (place - *m_pressed).manhattanLength() > QApplication::startDragDistance()) {
        const QPointF shift = *std::exchange(m_pressed, place) - place;
        m_panning = true;
        m_plot->zoomTo([&](Point corner) { return corner + Point(shift.x(), shift.y()); });
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    if (std::exchange(m_pressed, std::nullopt) && !m_panning)
        emit clicked(event->position());
    if (!std::exchange(m_grip, std::nullopt))
        return;
    m_plot->content.heldKey.reset();
    m_plot->refresh();
    unsetCursor();
    emit dragFinished();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_plot->content.zoomed && !gripAt(event->position()))
        resetZoom();
    else
        mousePressEvent(event);
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    const double factor = std::pow(0.8, event->angleDelta().y() / notch);
    const Point centre(event->position().x(), event->position().y());
    m_plot->zoomTo([&](Point corner) { return centre + (corner - centre) * factor; });
}

void ChartView::contextMenuEvent(QContextMenuEvent* event)
{
    if (!m_plot->content.stale)
        m_menu->popup(event->globalPos());
}

/// A guide with a handle's key is as good a grip as the handle itself.
std::optional<ChartView::Grip> ChartView::gripAt(QPointF place) const
{
    constexpr double guideHandicap = 3;
    std::optional<Grip> nearest;
    double reach = 1.2 * m_plot->textHeight();
    for (const Handle& handle : chart().handles) {
        const auto guides = [&](const std::vector<Chart::Guide>& all) {
            return !handle.key.empty() && std::ranges::count(all, handle.key, &Chart::Guide::key) > 0;
        };
        const QPointF offset = placeOf(handle.at) - place;
        double distance = std::hypot(offset.x(), offset.y());
        if (guides(chart().verticals))
            distance = std::min(distance, guideHandicap * std::abs(offset.x()));
        if (guides(chart().horizontals))
            distance = std::min(distance, guideHandicap * std::abs(offset.y()));
        if (distance < reach && handle.drag) {
            reach = distance;
            nearest = {handle, offset};
        }
    }
    return nearest;
}

} // namespace swarf
