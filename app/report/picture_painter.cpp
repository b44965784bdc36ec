#include "report/picture_painter.h"

#include <QPainter>

#include <unordered_map>

namespace swarf {
namespace {

/// In text heights.
double widthOf(Pen pen)
{
    switch (pen) {
    case Pen::Bold:
        return 0.22;
    case Pen::Outline:
        return 0.12;
    case Pen::Hidden:
    case Pen::Dotted:
        return 0.09;
    case Pen::Thin:
    case Pen::Phantom:
        return 0.075;
    default:
        return 0.06;
    }
}

/// In line widths.
QList<qreal> dashesOf(Pen pen)
{
    switch (pen) {
    case Pen::Centre:
        return {22, 4, 2, 4};
    case Pen::Phantom:
        return {10, 3, 1, 3, 1, 3};
    case Pen::Hidden:
        return {5, 3};
    case Pen::Dotted:
        return {1, 2.5};
    default:
        return {};
    }
}

bool isCircle(const Path& path)
{
    const std::vector<Vertex>& ends = path.vertices;
    return path.closed && ends.size() == 2 && abs(ends[0].bulge) == 1 && ends[0].bulge == ends[1].bulge;
}

/// As `Path::flattened`, but a small arc gets no more chords than keep within `sag` of it: a broach has hundreds.
std::vector<Point> chordsOf(const Path& path, double sag)
{
    constexpr double sagOfChord = 0.011; // of one that spans 5°, to its length
    const std::size_t count = path.vertices.size();
    if (count <= 2)
        return path.flattened();
    std::vector<Point> points{path.vertices.front().at};
    for (std::size_t index = 1; index < count + (path.closed ? 1 : 0); ++index) {
        const Vertex& from = path.vertices[index - 1];
        const Vertex& to = path.vertices[index % count];
        const std::vector<Point> arc = from.bulge != 0 ? Path{{from, to}}.flattened() : std::vector<Point>();
        if (arc.size() > 2) {
            const double spare = std::sqrt(sag / (sagOfChord * (arc[1] - arc[0]).length()));
            const std::size_t stride = spare >= 2 ? static_cast<std::size_t>(std::min(spare, 18.0)) : 1;
            for (std::size_t chord = stride; chord + 1 < arc.size(); chord += stride)
                points.push_back(arc[chord]);
        }
        points.push_back(to.at);
    }
    return points;
}

class PanelPainter {
public:
    PanelPainter(QPainter& painter, double height, double em, const Theme& theme, std::string_view highlighted)
        : m_painter(painter), m_height(height), m_em(em), m_theme(theme), m_highlighted(highlighted)
    {
    }

    void paint(const Stroke& stroke) const
    {
        QPolygonF points;
        for (const Point point : chordsOf(stroke.path, 0.005 * m_em))
            points.append(flipped(point));
        const QRectF reach = points.boundingRect();
        // Dashing a line that runs far off the frame can take minutes.
        if (points.size() < 2 || !(reach.width() + reach.height() < 1e4 * m_em))
            return;
        const QPen pen = penFor(stroke);
        if (pen != m_painter.pen())
            m_painter.setPen(pen);
        if (stroke.style.fill == Fill::None && !stroke.path.closed) {
            m_painter.drawPolyline(points);
            return;
        }
        m_painter.setBrush(brushFor(stroke));
        // A hole plate has dozens of circles, and an ellipse is stroked several times faster than its chords.
        if (isCircle(stroke.path))
            m_painter.drawEllipse(reach);
        else
            m_painter.drawPolygon(points);
    }

    void paint(const Caption& caption, const Lettering& lettering) const
    {
        const Point size = caption.upright ? Point(caption.box.height(), caption.box.width()) : caption.box.size();
        m_painter.save();
        m_painter.translate(flipped(caption.box.centre()));
        m_painter.rotate(caption.upright ? -90 : 0);
        QColor backing = m_theme.paper;
        backing.setAlphaF(0.78F);
        m_painter.fillRect(QRectF(-size.x / 2, -0.5 * m_em, size.x, m_em), backing);
        m_painter.setPen(colourFor(caption.ink, caption.key));
        lettering.draw(m_painter, {-size.x / 2, 0.35 * m_em}, caption.marked, m_em, caption.bold);
        m_painter.restore();
    }

private:
    [[nodiscard]] QPointF flipped(Point point) const { return {point.x, m_height - point.y}; }
    [[nodiscard]] bool isLit(const std::string& key) const { return !key.empty() && key == m_highlighted; }
    [[nodiscard]] QColor colourFor(Ink ink, const std::string& key) const
    {
        return isLit(key) ? m_theme.highlight() : m_theme.colour(ink);
    }

    [[nodiscard]] QPen penFor(const Stroke& stroke) const
    {
        const Pen kind = stroke.style.pen;
        if (kind == Pen::None)
            return {Qt::NoPen};
        QColor colour = colourFor(stroke.style.ink, stroke.key);
        if (kind == Pen::Grid || kind == Pen::Hatch)
            colour = m_theme.tint(stroke.style.ink, kind == Pen::Grid ? 0.25 : 0.62);
        QPen pen(colour, (widthOf(kind) + (isLit(stroke.key) ? 0.07 : 0)) * m_em, Qt::SolidLine, Qt::FlatCap,
                 Qt::RoundJoin);
        if (const QList<qreal> dashes = dashesOf(kind); !dashes.isEmpty())
            pen.setDashPattern(dashes);
        return pen;
    }

    [[nodiscard]] QBrush brushFor(const Stroke& stroke) const
    {
        switch (stroke.style.fill) {
        case Fill::None:
            return {Qt::NoBrush};
        case Fill::Paper:
            return m_theme.paper;
        case Fill::Tint:
            return m_theme.tint(stroke.style.ink, stroke.style.ink == Ink::Normal ? 0.08 : 0.16);
        case Fill::Solid:
            return colourFor(stroke.style.ink, stroke.key);
        default:
            return m_theme.tint(stroke.style.ink, stroke.style.ink == Ink::Normal ? 0.03 : 0.12);
        }
    }

    QPainter& m_painter;
    double m_height;
    double m_em;
    const Theme& m_theme;
    std::string_view m_highlighted;
};

} // namespace

LayoutOptions layoutOptions(const Presenter& presenter, double textHeight)
{
    // Fitting a scene measures each text several times over.
    struct Ruler {
        Lettering lettering;
        std::unordered_map<std::string, double> known[2];
    };
    const auto width = [ruler = std::make_shared<Ruler>()](const std::string& marked, bool bold) {
        const auto [entry, isNew] = ruler->known[bold ? 1 : 0].try_emplace(marked);
        if (isNew)
            entry->second = ruler->lettering.width(marked, 1, bold);
        return entry->second;
    };
    return {.presenter = presenter, .textHeight = textHeight, .textWidth = width};
}

void paintPicture(QPainter& painter, const Picture& picture, const Theme& theme, std::string_view highlighted)
{
    const Lettering lettering;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const PicturePanel& panel : picture.panels) {
        const PanelPainter panelPainter(painter, picture.size.y, panel.textHeight, theme, highlighted);
        for (const Stroke& stroke : panel.strokes)
            panelPainter.paint(stroke);
        for (const Caption& caption : panel.captions)
            panelPainter.paint(caption, lettering);
    }
    painter.restore();
}

} // namespace swarf
