#pragma once

#include <QFont>
#include <QFontMetricsF>
#include <QPointF>

#include <string>

class QPainter;

namespace swarf {

/// Measures and paints one line of marked text (see base/markup.h), alike on screen, in PDF and in SVG.
/// A size is the font's, in the painter's units.
class Lettering {
public:
    Lettering();

    [[nodiscard]] double width(const std::string& marked, double size, bool bold = false) const;
    /// In the painter's pen, starting at `baseline`.
    void draw(QPainter& painter, QPointF baseline, const std::string& marked, double size, bool bold = false) const;

private:
    QFont m_regular;
    QFont m_bold;
    QFontMetricsF m_regularMetrics;
    QFontMetricsF m_boldMetrics;
};

} // namespace swarf
