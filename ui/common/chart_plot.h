#pragma once

#include "diagram/layout/picture.h"

#include <QWidget>

namespace swarf {

/// Shows a `Chart` with QCustomPlot, which draws the axes and curves; labels and marks come from core's layout, so that
/// they never overlap. This interface keeps QCustomPlot's heavy header in one file. Use `ChartView`.
class ChartPlot {
public:
    /// What is shown. Call `refresh` after changing it.
    struct Content {
        Chart chart;
        UnitSystem units = UnitSystem::Metric;
        double textScale = 1;
        bool stale = false;
        bool stacked = false;
        std::optional<std::string> heldKey; ///< of the handle being dragged
        bool zoomed = false;
    };

    /// Its widget belongs to `parent`, and takes it along when it is deleted.
    [[nodiscard]] static ChartPlot* make(QWidget* parent);
    virtual ~ChartPlot() = default;

    [[nodiscard]] virtual QWidget& widget() = 0;
    /// The work is put off until the next paint.
    virtual void refresh() = 0;
    /// Between the chart's values and the widget's pixels, y downwards.
    [[nodiscard]] virtual Placement placement() = 0;
    [[nodiscard]] virtual std::vector<Caption> captions() = 0;
    [[nodiscard]] virtual double textHeight() const = 0;
    /// `movedPixel` takes each corner of the plot to the pixel whose values it is to show.
    virtual void zoomTo(const std::function<Point(Point)>& movedPixel) = 0;

    Content content;
};

} // namespace swarf
