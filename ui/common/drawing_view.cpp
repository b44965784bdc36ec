#include "common/drawing_view.h"

#include "common/figure_actions.h"
#include "common/look.h"
#include "report/picture_painter.h"
#include "report/wording.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace swarf {
namespace {

void showEnlarged(DrawingView& original, UnitSystem units)
{
    QDialog dialog(&original);
    dialog.setWindowTitle(original.accessibleName());
    auto* view = new DrawingView;
    view->setAccessibleName(original.accessibleName());
    view->setDrawing(original.drawing());
    view->setUnits(units);
    view->setTextScale(1.25);
    view->setHandlesShown(false);
    (new QVBoxLayout(&dialog))->addWidget(view);
    setPaperBackground(dialog);
    dialog.resize(original.window()->size());
    dialog.exec();
}

} // namespace

DrawingView::DrawingView(QWidget* parent) : QWidget(parent), m_menu(new QMenu(this))
{
    setObjectName("drawing");
    setAccessibleName(tr("Drawing"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setMinimumSize(160, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_options.presenter = presenterFor(UnitSystem::Metric);
    m_menu->addAction(tr("Copy the drawing"), this, [this] { copyFigure(m_drawing, m_options.presenter); });
    m_menu->addAction(tr("Export the drawing…"), this,
                      [this] { exportFigure(this, m_drawing, m_options.presenter, accessibleName()); });

    m_menu->addAction(tr("Enlarge"), this, [this] { showEnlarged(*this, m_options.presenter.units); });

    auto* button = new QToolButton(this);
    button->setText(QStringLiteral("⋯"));
    button->setAutoRaise(true);
    button->setToolTip(tr("Copy, export or enlarge the drawing"));
    button->setAccessibleName(button->toolTip());
    button->resize(26, 20);
    connect(button, &QToolButton::clicked, this,
            [this, button] { m_menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    m_menuButton = button;
}

void DrawingView::setDrawing(Drawing drawing)
{
    m_drawing = std::move(drawing);
    m_stale = false;
    m_menuButton->setVisible(!m_drawing.panels.empty());
    invalidate();
}

void DrawingView::setUnits(UnitSystem units)
{
    if (std::exchange(m_options.presenter.units, units) != units)
        invalidate();
}

void DrawingView::setHighlight(const std::string& key)
{
    if (std::exchange(m_highlight, key) != key)
        update();
}

void DrawingView::setStale(bool stale)
{
    m_stale = stale;
    m_menuButton->setVisible(!stale && !m_drawing.panels.empty());
    update();
}

void DrawingView::setTextScale(double scale)
{
    m_textScale = scale;
    invalidate();
}

void DrawingView::setHandlesShown(bool shown)
{
    m_handlesShown = shown;
    update();
}

const Picture& DrawingView::picture() const
{
    const Point size(width(), height());
    if (!m_picture || m_picture->size != size) {
        LayoutOptions options = layoutOptions(m_options.presenter, textHeight());
        options.frozen = m_options.frozen;
        m_picture = layOut(m_drawing, size, options);
    }
    return *m_picture;
}

QPointF DrawingView::placeOf(Point point, std::size_t panel) const
{
    const Point place = picture().panels.at(panel).placement.toPicture(point);
    return {place.x, height() - place.y};
}

std::optional<QPointF> DrawingView::handlePlace(const std::string& key) const
{
    for (std::size_t panel = 0; panel < picture().panels.size(); ++panel) {
        for (const Handle& handle : picture().panels[panel].handles) {
            if (handle.key == key)
                return placeOf(handle.at, panel);
        }
    }
    return std::nullopt;
}

void DrawingView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = themeOf(*this);
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    paintPicture(painter, picture(), theme, m_grip ? m_grip->handle.key : m_highlight);
    if (m_stale && !m_drawing.panels.empty())
        paintStaleness(painter);
    if (m_handlesShown)
        paintHandles(painter);
}

void DrawingView::resizeEvent(QResizeEvent* /*event*/)
{
    m_menuButton->move(width() - m_menuButton->width() - 2, 0);
}

void DrawingView::mousePressEvent(QMouseEvent* event)
{
    m_grip = event->button() == Qt::LeftButton ? gripAt(event->position()) : std::nullopt;
    if (!m_grip) {
        event->ignore();
        return;
    }
    m_options.frozen.clear();
    for (const PicturePanel& panel : picture().panels)
        m_options.frozen.push_back(panel.placement);
    setCursor(Qt::ClosedHandCursor);
    update();
}

void DrawingView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_grip) {
        setCursor(gripAt(event->position()) ? Qt::OpenHandCursor : Qt::ArrowCursor);
        return;
    }
    const QPointF place = event->position() + m_grip->offset;
    const Record changes = m_grip->handle.drag(m_grip->placement.fromPicture({place.x(), height() - place.y()}));
    if (!changes.empty())
        emit dragged(changes);
}

void DrawingView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (!std::exchange(m_grip, std::nullopt))
        return;
    m_options.frozen.clear();
    unsetCursor();
    invalidate();
    emit dragFinished();
}

void DrawingView::contextMenuEvent(QContextMenuEvent* event)
{
    if (!m_menuButton->isHidden())
        m_menu->popup(event->globalPos());
}

double DrawingView::textHeight() const
{
    return std::max(12, QFontInfo(QApplication::font()).pixelSize()) * m_textScale;
}

std::optional<DrawingView::Grip> DrawingView::gripAt(QPointF place) const
{
    std::optional<Grip> nearest;
    double reach = m_handlesShown ? 1.2 * textHeight() : 0;
    for (std::size_t panel = 0; panel < picture().panels.size(); ++panel) {
        for (const Handle& handle : picture().panels[panel].handles) {
            const QPointF offset = placeOf(handle.at, panel) - place;
            const double distance = std::hypot(offset.x(), offset.y());
            if (distance < reach && handle.drag) {
                reach = distance;
                nearest = {handle, picture().panels[panel].placement, offset};
            }
        }
    }
    return nearest;
}

void DrawingView::paintHandles(QPainter& painter) const
{
    const Theme theme = themeOf(*this);
    const double radius = 0.45 * textHeight();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.highlight(), radius / 3));
    for (std::size_t panel = 0; panel < picture().panels.size(); ++panel) {
        for (const Handle& handle : picture().panels[panel].handles) {
            painter.setBrush(m_grip && m_grip->handle.key == handle.key ? theme.highlight() : theme.paper);
            painter.drawEllipse(placeOf(handle.at, panel), radius, radius);
        }
    }
}

void DrawingView::paintStaleness(QPainter& painter) const
{
    QColor veil = themeOf(*this).paper;
    veil.setAlphaF(0.72F);
    painter.fillRect(rect(), veil);
    const QString words = tr("Out of date");
    QRect plate = fontMetrics().boundingRect(words).adjusted(-12, -6, 12, 6);
    plate.moveCenter(rect().center());
    painter.fillRect(plate, toneWash(Tone::Muted, *this));
    painter.setPen(toneColour(Tone::Muted, *this));
    painter.setFont(font());
    painter.drawText(plate, Qt::AlignCenter, words);
}

void DrawingView::invalidate()
{
    m_picture.reset();
    update();
}

} // namespace swarf
