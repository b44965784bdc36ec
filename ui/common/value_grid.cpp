#include "common/value_grid.h"

#include "base/markup.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace swarf {
namespace {

constexpr int columnGap = 24;
constexpr int labelGap = 12;
constexpr int padding = 3;
constexpr int wrapFlags = Qt::AlignLeft | Qt::TextWordWrap;

QFont scaled(QFont font, double scale)
{
    font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

QFont fontOf(const TextRun& run, const QFont& font)
{
    return run.script == Script::Normal ? font : scaled(font, 0.75);
}

int markedWidth(const std::string& marked, const QFont& font)
{
    int width = 0;
    for (const TextRun& run : runsOf(marked))
        width += QFontMetrics(fontOf(run, font)).horizontalAdvance(QString::fromStdString(run.words));
    return width;
}

void drawMarked(QPainter& painter, QPoint corner, const std::string& marked, const QFont& font)
{
    const int ascent = QFontMetrics(font).ascent();
    for (const TextRun& run : runsOf(marked)) {
        const int shift = run.script == Script::Sub ? ascent / 5 : -ascent / 3;
        const QString words = QString::fromStdString(run.words);
        painter.setFont(fontOf(run, font));
        painter.drawText(corner + QPoint(0, ascent + (run.script == Script::Normal ? 0 : shift)), words);
        corner.rx() += painter.fontMetrics().horizontalAdvance(words);
    }
}

QString asOneLine(const ValueGrid::Entry& entry)
{
    return QString::fromStdString(plainText(entry.label + ": " + entry.value));
}

} // namespace

ValueGrid::ValueGrid(Look look, QWidget* parent) : QWidget(parent), m_look(look)
{
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setContextMenuPolicy(Qt::PreventContextMenu);
    hide();
}

void ValueGrid::setEntries(std::vector<Entry> entries)
{
    if (entries == m_entries)
        return;
    const int before = heightForWidth(width());
    m_entries = std::move(entries);
    measure();
    QStringList lines;
    for (const Entry& entry : m_entries)
        lines.append(asOneLine(entry));
    setAccessibleDescription(lines.join(u'\n'));
    setHidden(m_entries.empty());
    if (heightForWidth(width()) != before)
        updateGeometry();
    update();
}

QRect ValueGrid::placeOf(std::size_t entry) const
{
    return places(width()).at(entry);
}

int ValueGrid::heightForWidth(int width) const
{
    return m_entries.empty() ? 0 : places(width).back().bottom() + 1;
}

void ValueGrid::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const std::vector<QRect> all = places(width());
    for (std::size_t entry = 0; entry < all.size(); ++entry) {
        if (all[entry].intersects(event->rect()))
            paintEntry(painter, entry, all[entry]);
    }
}

void ValueGrid::mouseReleaseEvent(QMouseEvent* event)
{
    const std::vector<QRect> all = places(width());
    const auto hit = std::ranges::find_if(all, [&](const QRect& place) { return place.contains(event->pos()); });
    if (hit != all.end() && onPicked)
        onPicked(Entry(m_entries[hit - all.begin()]), event->globalPosition().toPoint());
}

void ValueGrid::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        measure();
    QWidget::changeEvent(event);
}

QFont ValueGrid::valueFont() const
{
    QFont value = scaled(font(), m_look == Look::Tiles ? 1.35 : 1);
    value.setBold(m_look == Look::Tiles);
    return value;
}

int ValueGrid::neededWidth(std::size_t entry) const
{
    const Widths& widths = m_widths[entry];
    return m_look == Look::Tiles ? std::max(widths.label, widths.value) : widths.label + labelGap + widths.value;
}

int ValueGrid::columnWidth(int width) const
{
    const int columns = std::max(1, (width + columnGap) / (21 * fontMetrics().height() + columnGap));
    return (width - (columns - 1) * columnGap) / columns;
}

std::vector<QRect> ValueGrid::places(int width) const
{
    const int line = fontMetrics().height();
    const int rowHeight = line + 2 * padding + (m_look == Look::Tiles ? QFontMetrics(valueFont()).height() : 0);
    const int column = columnWidth(width);
    std::vector<QRect> all;
    QPoint next;
    for (std::size_t entry = 0; entry < m_entries.size(); ++entry) {
        const int needed = neededWidth(entry);
        QSize size(needed > column ? width : column, rowHeight);
        if (needed > width) {
            const QRect room(0, 0, width, 0);
            size.setHeight(fontMetrics().boundingRect(room, wrapFlags, asOneLine(m_entries[entry])).height() +
                           2 * padding);
        } else if (m_look == Look::Tiles) {
            // In steps, so that the tiles do not shuffle as a value gains a digit.
            size.setWidth(std::min(width, (needed / (2 * line) + 1) * 2 * line));
        }
        if (!all.empty() && next.x() + size.width() > width)
            next = {0, all.back().bottom() + 1};
        all.emplace_back(next, size);
        next.rx() += size.width() + columnGap;
    }
    return all;
}

void ValueGrid::paintEntry(QPainter& painter, std::size_t entry, const QRect& place) const
{
    const Entry& shown = m_entries[entry];
    const auto colour = [this](Tone tone) {
        return isEnabled() ? toneColour(tone, *this) : palette().color(QPalette::Mid);
    };
    const QRect inner = place.adjusted(0, padding, 0, -padding);
    if (m_look == Look::Lines)
        painter.fillRect(QRect(place.bottomLeft(), place.bottomRight()), toneWash(Tone::Normal, *this));
    painter.setPen(colour(shown.tone));
    if (neededWidth(entry) > place.width()) {
        painter.setFont(font());
        painter.drawText(inner, wrapFlags, asOneLine(shown));
        return;
    }
    const QPoint valueAt = m_look == Look::Tiles ? inner.topLeft() + QPoint(0, fontMetrics().height())
                                                 : inner.topRight() - QPoint(m_widths[entry].value, 0);
    drawMarked(painter, valueAt, shown.value, valueFont());
    painter.setPen(colour(shown.tone == Tone::Normal ? Tone::Muted : shown.tone));
    drawMarked(painter, inner.topLeft(), shown.label, font());
}

void ValueGrid::measure()
{
    const QFont values = valueFont();
    m_widths.clear();
    for (const Entry& entry : m_entries)
        m_widths.push_back({markedWidth(entry.label, font()), markedWidth(entry.value, values)});
}

} // namespace swarf
