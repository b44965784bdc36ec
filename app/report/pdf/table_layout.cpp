#include "report/pdf/table_layout.h"

#include <numeric>

namespace swarf::pdf {
namespace {

constexpr double barHeight = 7.5;
constexpr Type columnHeadingType{2.5, true};
// One endless word or text must not squeeze the other columns.
constexpr double longestWholeWord = 32;
constexpr double longestWholeLine = 130;
constexpr double smallestTypeShare = 0.65;

QPointF paddingFor(Ruling ruling)
{
    return ruling == Ruling::None ? QPointF(0, 0.4) : cellPadding;
}

double barRoomOf(const SetCell& cell)
{
    return cell.barcode.modules.empty() ? 0 : barHeight + 1;
}

double sumOf(const std::vector<double>& widths)
{
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

/// A column's width with every line broken at each space, and with none broken.
struct Wishes {
    std::vector<double> least;
    std::vector<double> most;
};

Wishes wishesOf(const Table& table, const std::vector<const Row*>& rows, const Typesetter& typesetter)
{
    const double padding = 2 * paddingFor(table.ruling).x();
    Wishes wishes;
    for (const Column& column : table.columns)
        wishes.least.push_back(std::max(column.leastWidth, padding + 2));
    wishes.most = wishes.least;
    const auto include = [&](std::size_t column, const Cell& cell) {
        double& least = wishes.least[column];
        double& most = wishes.most[column];
        least = std::max(least, cell.barcode.width() + padding);
        for (const Paragraph& paragraph : cell.paragraphs) {
            const Words words = typesetter.words(paragraph);
            least = std::max(least, std::min(longestWholeWord, typesetter.widestWord(words)) + padding);
            most = std::max(most, std::min(longestWholeLine, typesetter.widestLine(words)) + padding);
        }
        most = std::max(most, least);
    };
    for (const Row* row : rows) {
        std::size_t column = 0;
        for (const Cell& cell : row->cells) {
            if (cell.span == 1 && column < table.columns.size())
                include(column, cell);
            column += cell.span;
        }
    }
    return wishes;
}

/// Adds `spare` to the widths, in proportion to `claims`.
std::vector<double> widened(std::vector<double> widths, const std::vector<double>& claims, double spare)
{
    const double total = sumOf(claims);
    for (std::size_t column = 0; column < widths.size(); ++column)
        widths[column] += spare * claims[column] / total;
    return widths;
}

std::vector<double> columnWidths(const Table& table, const Wishes& wishes, double width)
{
    if (sumOf(wishes.least) >= width)
        return widened(wishes.least, wishes.least, width - sumOf(wishes.least));
    const bool roomy = sumOf(wishes.most) <= width;
    std::vector<double> claims;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const double share = table.columns[column].align == Align::Left ? 1 : 0.4;
        claims.push_back(roomy ? share * wishes.most[column] : wishes.most[column] - wishes.least[column]);
    }
    const std::vector<double>& start = roomy ? wishes.most : wishes.least;
    return widened(start, claims, width - sumOf(start));
}

SetRow setRow(const Table& table, const Row& row, const std::vector<double>& widths, double typeShare,
              const Typesetter& typesetter)
{
    static const Cell blank;
    SetRow set{{}, row.leastHeight, row.shaded, table.ruling};
    double left = 0;
    for (std::size_t column = 0; column < widths.size();) {
        const Cell& cell = set.cells.size() < row.cells.size() ? row.cells[set.cells.size()] : blank;
        SetCell placed{left, 0, cell.span == 1 ? table.columns[column].align : Align::Left, cell.barcode};
        const std::size_t end = std::min(widths.size(), column + std::max<std::size_t>(1, cell.span));
        for (; column < end; ++column)
            placed.width += widths[column];
        placed.barcode.moduleWidth *= typeShare;
        for (const Paragraph& paragraph : cell.paragraphs) {
            Words words = typesetter.words(paragraph);
            words.type.size *= typeShare;
            for (Words& line : typesetter.wrapped(words, placed.width - 2 * typeShare * paddingFor(table.ruling).x()))
                placed.lines.push_back(std::move(line));
        }
        left += placed.width;
        set.cells.push_back(std::move(placed));
    }
    return set;
}

/// A head repeats on each sheet, so it must leave room for the rows.
SetRow shortened(SetRow head)
{
    constexpr std::size_t mostLines = 10;
    for (SetCell& cell : head.cells) {
        if (cell.lines.size() > mostLines) {
            cell.lines.resize(mostLines);
            cell.lines.back().marked = "…";
        }
    }
    return head;
}

void placeBars(Sheet& sheet, const Barcode& barcode, QPointF topLeft)
{
    for (std::size_t module = 0; module < barcode.modules.size(); ++module) {
        if (!barcode.modules[module])
            continue;
        const double left = topLeft.x() + barcode.moduleWidth * static_cast<double>(module);
        if (module == 0 || !barcode.modules[module - 1])
            sheet.bars.emplace_back(left, topLeft.y(), 0, barHeight);
        sheet.bars.back().setRight(left + barcode.moduleWidth);
    }
}

double indentFor(Align align, double spare, double padding)
{
    const double margin = std::min(padding, spare / 2);
    if (align == Align::Centre)
        return spare / 2;
    return align == Align::Left ? margin : spare - margin;
}

} // namespace

double SetRow::height() const
{
    double tallest = leastHeight;
    for (const SetCell& cell : cells) {
        double sum = 2 * paddingFor(ruling).y() + barRoomOf(cell);
        for (const Words& line : cell.lines)
            sum += line.lineHeight();
        tallest = std::max(tallest, sum);
    }
    return tallest;
}

SetRow SetRow::takeTop(double room)
{
    SetRow top{{}, std::min(leastHeight, room), shaded, ruling};
    leastHeight = 0;
    for (SetCell& cell : cells) {
        double used = 2 * paddingFor(ruling).y() + barRoomOf(cell);
        SetCell part{cell.left, cell.width, cell.align, std::exchange(cell.barcode, {})};
        // At least one line goes, so that splitting a row always ends.
        while (!cell.lines.empty() && (part.lines.empty() || used + cell.lines.front().lineHeight() <= room)) {
            used += cell.lines.front().lineHeight();
            part.lines.push_back(std::move(cell.lines.front()));
            cell.lines.pop_front();
        }
        top.cells.push_back(std::move(part));
    }
    return top;
}

void SetRow::place(Sheet& sheet, QPointF topLeft, const Typesetter& typesetter) const
{
    const QPointF padding = paddingFor(ruling);
    const double rowHeight = height();
    if (shaded)
        sheet.shades.emplace_back(topLeft, QSizeF(cells.back().left + cells.back().width, rowHeight));
    for (const SetCell& cell : cells) {
        const QRectF box(topLeft.x() + cell.left, topLeft.y(), cell.width, rowHeight);
        sheet.rule(box, ruling);
        double top = box.top() + padding.y();
        placeBars(sheet, cell.barcode, {box.center().x() - cell.barcode.width() / 2, top + 0.6});
        top += barRoomOf(cell);
        for (const Words& line : cell.lines) {
            const double indent = indentFor(cell.align, cell.width - typesetter.width(line), padding.x());
            sheet.write({box.left() + indent, top}, line);
            top += line.lineHeight();
        }
    }
}

SetTable layOutTable(const Table& table, double width, const Typesetter& typesetter)
{
    if (table.columns.empty())
        return {};
    Row head{.shaded = true};
    for (const Column& column : table.columns)
        head.cells.emplace_back(column.heading, columnHeadingType);
    std::vector<const Row*> rows{&head};
    for (const Row& row : table.rows)
        rows.push_back(&row);
    const Wishes wishes = wishesOf(table, rows, typesetter);
    const std::vector<double> widths = columnWidths(table, wishes, width);
    const double typeShare = std::clamp(width / sumOf(wishes.least), smallestTypeShare, 1.0);

    SetTable set;
    if (std::ranges::any_of(table.columns, [](const Column& column) { return !column.heading.empty(); }))
        set.head = shortened(setRow(table, head, widths, typeShare, typesetter));
    for (const Row& row : table.rows)
        set.rows.push_back(setRow(table, row, widths, typeShare, typesetter));
    return set;
}

} // namespace swarf::pdf
