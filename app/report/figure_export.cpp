#include "report/figure_export.h"

#include "report/picture_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace swarf {
namespace {

void paintFigure(QPaintDevice& device, const Drawing& drawing, const Presenter& presenter, QSize size)
{
    constexpr double textHeight = 14;
    QPainter painter(&device);
    painter.fillRect(QRect({}, size), Qt::white);
    paintPicture(painter, layOut(drawing, Point(size.width(), size.height()), layoutOptions(presenter, textHeight)));
}

} // namespace

QImage figureImage(const Drawing& drawing, const Presenter& presenter, QSize size, double density)
{
    QImage image(size * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    paintFigure(image, drawing, presenter, size);
    return image;
}

QByteArray figurePng(const Drawing& drawing, const Presenter& presenter, QSize size)
{
    QBuffer buffer;
    figureImage(drawing, presenter, size).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray figureSvg(const Drawing& drawing, const Presenter& presenter, QSize size)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    generator.setTitle(QStringLiteral("Swarf"));
    paintFigure(generator, drawing, presenter, size);
    return buffer.data();
}

} // namespace swarf
