#pragma once

#include "diagram/chart.h"

#include <QWidget>

class QMenu;

namespace swarf {

class ChartPlot;

/// Any `Chart`, live. Its handles and their guides can be dragged; the wheel zooms, dragging elsewhere pans, and a
/// double click shows the whole again. Its menu copies and exports it.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// Ends staleness. The scales stand still during a drag, and once the user has zoomed.
    void setChart(Chart chart);
    void setUnits(UnitSystem units);
    /// Against the application's font. Lines and handles grow with the text.
    void setTextScale(double scale);
    /// Fades the chart, for when it no longer matches its inputs.
    void setStale(bool stale);
    /// Gives the y axis the same room whatever its numbers, so that charts one above the other line up.
    void setStacked(bool stacked);
    void resetZoom();

    [[nodiscard]] const Chart& chart() const;
    /// Where a point of the chart is in this widget, and back.
    [[nodiscard]] QPointF placeOf(Point point) const;
    [[nodiscard]] Point pointAt(QPointF place) const;
    [[nodiscard]] std::optional<QPointF> handlePlace(const std::string& key) const;
    /// The labels as they were last laid out, in plain words.
    [[nodiscard]] QStringList labels() const;
    /// To add actions to.
    [[nodiscard]] QMenu& menu() const { return *m_menu; }

    [[nodiscard]] QSize sizeHint() const override { return {560, 360}; }

signals:
    /// The inputs to set, at each move of a handle.
    void dragged(const swarf::Record& changes);
    void dragFinished();
    /// A click that took no handle and did not pan.
    void clicked(QPointF place);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Grip {
        Handle handle;
        QPointF offset; ///< from the pointer to the handle's centre
    };

    [[nodiscard]] std::optional<Grip> gripAt(QPointF place) const;

    ChartPlot* m_plot;
    QMenu* m_menu;
    std::optional<Grip> m_grip;
    std::optional<QPointF> m_pressed; ///< where the pointer last was, while it is down without a grip
    bool m_panning = false;
};

} // namespace swarf
