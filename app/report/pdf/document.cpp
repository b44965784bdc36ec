#include "report/pdf/document.h"

#include "report/lettering.h"
#include "report/pdf/table_layout.h"
#include "report/wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace swarf::pdf {
namespace {

constexpr double gap = 3;
/// A row taller than this may be split between sheets.
constexpr double tallRow = 60;

QPageLayout layoutOf(PageSetup setup)
{
    return {QPageSize(setup.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
            setup.orientation == Orientation::Portrait ? QPageLayout::Portrait : QPageLayout::Landscape,
            {}};
}

/// The wider margin is for the punch, on the long edge.
QRectF frameOf(PageSetup setup)
{
    const bool upright = setup.orientation == Orientation::Portrait;
    return layoutOf(setup).fullRect(QPageLayout::Millimeter).adjusted(upright ? 20 : 10, upright ? 10 : 15, -10, -10);
}

Table unruled(const Text& text, Type type)
{
    return {{Column()}, {Row{{Cell(text, type)}}}, Ruling::None};
}

} // namespace

Document::Document(const TitleBlock& block, const Presenter& presenter, PageSetup setup)
    : m_setup(setup), m_title(Text::list({block.number, block.title}, " ")), m_typesetter(presenter),
      m_frame(frameOf(setup)), m_titleBlock(block, m_frame, m_typesetter), m_sheets{Sheet{block.kind}},
      m_top(firstTop())
{
    for (const Text& whole : m_titleBlock.overflow())
        paragraph(whole);
}

double Document::firstTop() const
{
    return m_titleBlock.bottom() + gap;
}

void Document::newSheet(const Text& kind)
{
    m_openHeading.reset();
    if (m_top > firstTop())
        turnOver();
    if (!kind.empty())
        m_sheets.back().kind = kind;
}

void Document::turnOver()
{
    Sheet next{m_sheets.back().kind};
    double top = firstTop();
    if (m_openHeading) {
        std::vector<Sheet::Line>& lines = m_sheets.back().lines;
        next.lines.assign(lines.begin() + static_cast<std::ptrdiff_t>(m_openHeading->firstLine), lines.end());
        lines.resize(m_openHeading->firstLine);
        for (Sheet::Line& line : next.lines)
            line.baseline.ry() += top - m_openHeading->top;
        top += m_top - m_openHeading->top;
        m_openHeading = {0, firstTop()};
    }
    m_sheets.push_back(std::move(next));
    m_top = top;
}

void Document::keepTogether(double height)
{
    const double start = m_openHeading ? m_openHeading->top : m_top;
    if (height > roomLeft() + 1e-6 && start > firstTop())
        turnOver();
}

void Document::space(double height)
{
    if (m_top > firstTop())
        m_top += height;
}

void Document::place(const SetRow& row)
{
    row.place(m_sheets.back(), {m_frame.left(), m_top}, m_typesetter);
    m_top += row.height();
    m_openHeading.reset();
}

void Document::flow(SetRow row, const SetRow* head, bool first)
{
    const double headHeight = head != nullptr ? head->height() : 0;
    const std::size_t sheets = m_sheets.size();
    keepTogether((first ? headHeight : 0) + (row.height() > tallRow ? tallRow / 3 : row.height()));
    if (head != nullptr && (first || m_sheets.size() > sheets))
        place(*head);
    while (row.height() > roomLeft() + 1e-6 && row.height() > tallRow / 6) {
        place(row.takeTop(roomLeft()));
        turnOver();
        if (head != nullptr)
            place(*head);
    }
    place(row);
}

void Document::flow(const Table& table)
{
    SetTable set = layOutTable(table, width(), m_typesetter);
    for (std::size_t index = 0; index < set.rows.size(); ++index)
        flow(std::move(set.rows[index]), set.head ? &*set.head : nullptr, index == 0);
}

void Document::heading(const Text& text)
{
    space(1.5);
    keepTogether(tallRow / 3);
    const std::size_t sheets = m_sheets.size();
    const OpenHeading start = m_openHeading.value_or(OpenHeading{m_sheets.back().lines.size(), m_top});
    flow(unruled(text, headingType));
    space(0.8);
    if (m_sheets.size() == sheets && m_top - start.top < tallRow)
        m_openHeading = start;
}

void Document::paragraph(const Text& text, Type type)
{
    if (text.empty())
        return;
    flow(unruled(text, type));
    space(1.2);
}

void Document::banner(const Text& title, const std::vector<Text>& lines)
{
    Cell cell(title, boldType);
    for (const Text& line : lines)
        cell.paragraphs.push_back({line});
    table({{Column()}, {Row{{cell}}}, Ruling::Heavy});
}

void Document::fields(const std::vector<Cell>& cells)
{
    table({std::vector<Column>(cells.size()), {Row{cells}}});
}

void Document::table(const Table& table)
{
    flow(table);
    space(gap);
}

void Document::drawing(const Drawing& drawing, double height, DrawingScale scale)
{
    if (drawing.panels.empty())
        return;
    keepTogether(std::max(height, tallRow / 2));
    const QRectF frame(m_frame.left(), m_top, width(), std::min(std::max(height, tallRow / 2), roomLeft()));
    m_sheets.back().figures.push_back({frame, drawing, scale});
    m_top = frame.bottom() + gap;
    m_openHeading.reset();
}

void Document::drawings(const std::vector<std::pair<Text, Drawing>>& captioned, std::size_t across, double height)
{
    const double each = width() / static_cast<double>(across);
    for (std::size_t first = 0; first < captioned.size(); first += across) {
        keepTogether(height);
        Sheet& sheet = m_sheets.back();
        QRectF box(m_frame.left(), m_top, each, std::min(height, roomLeft()));
        for (std::size_t index = first; index < std::min(captioned.size(), first + across); ++index) {
            const QRectF inside = box.adjusted(cellPadding.x(), cellPadding.y(), -cellPadding.x(), -cellPadding.y());
            const Words caption = m_typesetter.words({captioned[index].first, boldType});
            std::vector<Words> lines = m_typesetter.wrapped(caption, inside.width() - 2 * boldType.size);
            if (lines.size() > 1)
                lines.front().marked += " …";
            if (!lines.empty())
                sheet.write(inside.topLeft(), lines.front());
            sheet.figures.push_back({inside.adjusted(0, caption.lineHeight(), 0, 0), captioned[index].second});
            sheet.rule(box, Ruling::Grid);
            box.translate(each, 0);
        }
        m_top = box.bottom();
        m_openHeading.reset();
    }
    space(gap);
}

bool Document::print(QPagedPaintDevice& device) const
{
    const QPageLayout wanted = layoutOf(m_setup);
    device.setPageSize(wanted.pageSize());
    device.setPageOrientation(wanted.orientation());
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    // A printer's origin is the corner of the area that it can print on.
    const QPointF origin = device.pageLayout().paintRect(QPageLayout::Millimeter).topLeft();
    painter.scale(device.logicalDpiX() / 25.4, device.logicalDpiY() / 25.4);
    painter.translate(-origin);
    painter.setRenderHint(QPainter::Antialiasing);

    const QPageRanges ranges = device.pageRanges();
    const Lettering lettering;
    int number = 0;
    bool started = false;
    for (const Sheet& sheet : m_sheets) {
        ++number;
        if (!ranges.isEmpty() && !ranges.contains(number))
            continue;
        if (std::exchange(started, true) && !device.newPage())
            return false;
        m_titleBlock.filledIn(sheet.kind, number, sheetCount(), m_typesetter).paint(painter, m_typesetter, lettering);
        sheet.paint(painter, m_typesetter, lettering);
    }
    return painter.end();
}

QByteArray Document::pdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageMargins({});
    writer.setTitle(plainString(m_title, presenter()));
    writer.setCreator(QStringLiteral("Swarf"));
    if (!print(writer))
        throw std::runtime_error("The PDF could not be painted.");
    return buffer.data();
}

std::vector<std::string> Document::faults() const
{
    const QRectF allowed = m_frame.adjusted(-0.01, -0.01, 0.01, 0.01);
    std::vector<std::string> faults;
    for (const Sheet& sheet : m_sheets) {
        for (const Sheet::Line& line : sheet.lines) {
            if (!allowed.contains(line.baseline + QPointF(m_typesetter.width(line.words), 0)))
                faults.push_back("“" + line.words.marked + "” leaves the sheet");
        }
        for (const Sheet::Figure& figure : sheet.figures) {
            for (std::string& fault : layoutFaults(figure.picture(m_typesetter)))
                faults.push_back(std::move(fault));
        }
    }
    return faults;
}

} // namespace swarf::pdf
