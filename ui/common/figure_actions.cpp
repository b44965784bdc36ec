#include "common/figure_actions.h"

#include "common/dialogs.h"
#include "report/figure_dxf.h"
#include "report/figure_export.h"
#include "report/picture_painter.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QPainter>
#include <QPdfWriter>

namespace swarf {
namespace {

/// One page of the figure's own size, to be placed in a slide or a handout.
QByteArray croppedPdf(const Drawing& drawing, const Presenter& presenter)
{
    constexpr int pointsPerInch = 72;
    constexpr double textHeight = 14;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(pointsPerInch);
    writer.setPageSize(QPageSize(usualFigureSize, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    const Point size(usualFigureSize.width(), usualFigureSize.height());
    paintPicture(painter, layOut(drawing, size, layoutOptions(presenter, textHeight)));
    painter.end();
    return buffer.data();
}

} // namespace

void copyFigure(const Drawing& drawing, const Presenter& presenter)
{
    QApplication::clipboard()->setImage(figureImage(drawing, presenter));
}

bool exportFigure(QWidget* parent, const Drawing& drawing, const Presenter& presenter, const QString& suggestedName)
{
    QString filters =
        QCoreApplication::translate("Figure", "PNG image (*.png);;SVG drawing (*.svg);;PDF drawing (*.pdf)");
    if (hasScenes(drawing))
        filters += QStringLiteral(";;") + QCoreApplication::translate("Figure", "DXF at true size (*.dxf)");
    return saveAs(parent, suggestedName, filters, [&](const QString& extension) {
        if (extension == u"dxf")
            return figureDxf(drawing, presenter);
        if (extension == u"pdf")
            return croppedPdf(drawing, presenter);
        return extension == u"svg" ? figureSvg(drawing, presenter) : figurePng(drawing, presenter);
    });
}

} // namespace swarf
