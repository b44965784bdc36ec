#pragma once

#include "report/pdf/typesetter.h"

#include <QLineF>
#include <QRectF>

class QPainter;

namespace swarf {
class Lettering;
}

namespace swarf::pdf {

enum class DrawingScale : std::uint8_t {
    Fitted,
    Stated, ///< a scale of ISO 5455, true on the paper and written in each view's title
};

/// What is on one side of paper, in millimetres from its top left corner.
struct Sheet {
    struct Line {
        QPointF baseline;
        Words words;
    };

    struct Figure {
        QRectF frame;
        Drawing drawing;
        DrawingScale scale = DrawingScale::Fitted;

        [[nodiscard]] Picture picture(const Typesetter& typesetter) const;
    };

    Text kind;
    std::vector<QRectF> shades;
    std::vector<QRectF> bars;
    std::vector<QLineF> rules;
    std::vector<QLineF> heavyRules;
    std::vector<Line> lines;
    std::vector<Figure> figures;

    void write(QPointF topLeft, const Words& words);
    void rule(const QRectF& box, Ruling ruling);
    /// The painter's unit must be the millimetre.
    void paint(QPainter& painter, const Typesetter& typesetter, const Lettering& lettering) const;
};

} // namespace swarf::pdf
