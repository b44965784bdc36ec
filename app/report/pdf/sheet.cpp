#include "report/pdf/sheet.h"

#include "report/picture_painter.h"

#include <QPainter>
#include <QPainterPath>

namespace swarf::pdf {
namespace {

/// Drawings are laid out in units about the size of a screen's pixel, as they are in the window.
constexpr double unitsPerMillimetre = 4;
constexpr double drawingTextSize = 2.6;

void stroke(QPainter& painter, const std::vector<QLineF>& lines, double width)
{
    QPainterPath path;
    for (const QLineF& line : lines) {
        path.moveTo(line.p1());
        path.lineTo(line.p2());
    }
    painter.strokePath(path, QPen(Qt::black, width, Qt::SolidLine, Qt::SquareCap));
}

void fill(QPainter& painter, const std::vector<QRectF>& boxes, const QColor& colour)
{
    QPainterPath path;
    for (const QRectF& box : boxes)
        path.addRect(box);
    painter.fillPath(path, colour);
}

} // namespace

Picture Sheet::Figure::picture(const Typesetter& typesetter) const
{
    LayoutOptions options = typesetter.layoutOptions();
    options.textHeight = drawingTextSize * unitsPerMillimetre;
    if (scale == DrawingScale::Stated)
        options.unitsPerMillimetre = unitsPerMillimetre;
    return layOut(drawing, Point(frame.width(), frame.height()) * unitsPerMillimetre, options);
}

void Sheet::write(QPointF topLeft, const Words& words)
{
    if (words.marked.find_first_not_of(' ') != std::string::npos)
        lines.push_back({topLeft + QPointF(0, words.type.size), words});
}

void Sheet::rule(const QRectF& box, Ruling ruling)
{
    if (ruling == Ruling::None)
        return;
    std::vector<QLineF>& into = ruling == Ruling::Heavy ? heavyRules : rules;
    into.emplace_back(box.bottomLeft(), box.bottomRight());
    if (ruling == Ruling::Rows)
        return;
    into.emplace_back(box.topLeft(), box.topRight());
    into.emplace_back(box.topLeft(), box.bottomLeft());
    into.emplace_back(box.topRight(), box.bottomRight());
}

void Sheet::paint(QPainter& painter, const Typesetter& typesetter, const Lettering& lettering) const
{
    fill(painter, shades, QColor(236, 236, 236));
    fill(painter, bars, Qt::black);
    painter.setPen(Qt::black);
    for (const Line& line : lines)
        lettering.draw(painter, line.baseline, line.words.marked, line.words.type.size, line.words.type.bold);
    for (const Figure& figure : figures) {
        painter.save();
        painter.translate(figure.frame.topLeft());
        painter.scale(1 / unitsPerMillimetre, 1 / unitsPerMillimetre);
        paintPicture(painter, figure.picture(typesetter));
        painter.restore();
    }
    stroke(painter, rules, 0.15);
    stroke(painter, heavyRules, 0.5);
}

} // namespace swarf::pdf
