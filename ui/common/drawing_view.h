#pragma once

#include "diagram/layout/picture.h"

#include <QWidget>

class QMenu;

namespace swarf {

/// A live drawing. Its handles can be dragged, and its menu copies and exports it.
class DrawingView : public QWidget {
    Q_OBJECT

public:
    explicit DrawingView(QWidget* parent = nullptr);

    /// Laid out only when it is next painted. Ends staleness.
    void setDrawing(Drawing drawing);
    void setUnits(UnitSystem units);
    /// Lights up the items with this key; empty for none.
    void setHighlight(const std::string& key);
    /// Fades the drawing and says that it is out of date.
    void setStale(bool stale);
    /// Against the application's font. Lines and handles grow with the text.
    void setTextScale(double scale);
    /// Off where nothing listens to `dragged`.
    void setHandlesShown(bool shown);

    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const std::string& highlight() const { return m_highlight; }
    [[nodiscard]] bool isStale() const { return m_stale; }
    /// As it is laid out at the present size.
    [[nodiscard]] const Picture& picture() const;
    /// Where a point of a panel's scene or chart is in this widget.
    [[nodiscard]] QPointF placeOf(Point point, std::size_t panel = 0) const;
    [[nodiscard]] std::optional<QPointF> handlePlace(const std::string& key) const;
    /// To add actions to.
    [[nodiscard]] QMenu& menu() const { return *m_menu; }

    [[nodiscard]] QSize sizeHint() const override { return {560, 360}; }

signals:
    /// The inputs to set, at each move of a handle.
    void dragged(const swarf::Record& changes);
    void dragFinished();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Grip {
        Handle handle;
        Placement placement;
        QPointF offset; ///< from the pointer to the handle's centre
    };

    [[nodiscard]] double textHeight() const;
    [[nodiscard]] std::optional<Grip> gripAt(QPointF place) const;
    void paintHandles(QPainter& painter) const;
    void paintStaleness(QPainter& painter) const;
    void invalidate();

    Drawing m_drawing;
    mutable LayoutOptions m_options;
    mutable std::optional<Picture> m_picture;
    std::optional<Grip> m_grip;
    std::string m_highlight;
    double m_textScale = 1;
    bool m_stale = false;
    bool m_handlesShown = true;
    QMenu* m_menu;
    QWidget* m_menuButton;
};

} // namespace swarf
