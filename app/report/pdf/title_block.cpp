#include "report/pdf/title_block.h"

#include "report/pdf/table_layout.h"

namespace swarf::pdf {
namespace {

constexpr std::size_t mostLines = 3;
constexpr double labelHeight = 3.6;

/// On one line, in smaller type if need be.
void writeToFit(Sheet& sheet, const QRectF& box, const Paragraph& paragraph, const Typesetter& typesetter)
{
    Words words = typesetter.words(paragraph);
    words.type.size *= std::min(1.0, box.width() / std::max(1.0, typesetter.width(words)));
    sheet.write(box.topLeft(), words);
}

} // namespace

struct SetTitleBlock::Entry {
    Text label;
    Paragraph value;
    double share = 0;           ///< of the width
    QRectF* remember = nullptr; ///< for a value that changes from sheet to sheet
};

SetTitleBlock::SetTitleBlock(const TitleBlock& block, const QRectF& frame, const Typesetter& typesetter)
    : m_bottom(frame.top())
{
    const auto printed = [&](std::vector<Entry> entries) {
        std::erase_if(entries, [&](const Entry& entry) {
            return !block.forSigning && entry.remember == nullptr && entry.value.text.empty();
        });
        return entries;
    };
    std::vector<Entry> upper = printed({{msg("Owner"), {block.owner, boldType}, 0.24},
                                        {msg("Title"), {block.title, headingType}, 0.44},
                                        {msg("Part number"), {block.number, headingType}, 0.2},
                                        {msg("Revision"), {block.revision, headingType}, 0.12}});
    const std::vector<Entry> lower = printed({{msg("Document"), {}, 0.24, &m_kindBox},
                                              {msg("Created by"), {block.author}, 0.22},
                                              {msg("Approved by"), {block.approver}, 0.22},
                                              {msg("Date of issue"), {block.date}, 0.2},
                                              {{}, {}, 0.12, &m_sheetBox}});
    const bool slim = upper.size() + lower.size() <= 4;
    if (slim)
        upper.insert(upper.end(), lower.begin(), lower.end());
    addRow(upper, frame, typesetter);
    if (!slim)
        addRow(lower, frame, typesetter);
    m_common.rule({frame.topLeft(), QPointF(frame.right(), m_bottom)}, Ruling::Heavy);
}

void SetTitleBlock::addRow(const std::vector<Entry>& entries, const QRectF& frame, const Typesetter& typesetter)
{
    double shares = 0;
    for (const Entry& entry : entries)
        shares += entry.share;
    std::vector<QRectF> boxes;
    double bottom = m_bottom + labelHeight + 5.4;
    for (const Entry& entry : entries) {
        const double left = boxes.empty() ? frame.left() : boxes.back().right();
        boxes.emplace_back(left, m_bottom, frame.width() * entry.share / shares, labelHeight);
        const QRectF inside = boxes.back().adjusted(cellPadding.x(), 0.6, -cellPadding.x(), 0);
        writeToFit(m_common, inside, {entry.label, labelType}, typesetter);
        if (entry.remember != nullptr)
            *entry.remember = inside.translated(0, labelHeight - 0.2);

        Words words = typesetter.words(entry.value);
        if (typesetter.widestLine(words) > inside.width())
            words.type.size = bodyType.size;
        std::vector<Words> lines = typesetter.wrapped(words, inside.width());
        if (lines.size() > mostLines) {
            lines.resize(mostLines);
            lines.back().marked = "…";
            m_overflow.push_back(notation("%1: %2", entry.label, entry.value.text));
        }
        double top = inside.bottom() + (headingType.size - words.type.size) / 2;
        for (const Words& line : lines) {
            m_common.write({inside.left(), top}, line);
            top += line.lineHeight();
        }
        bottom = std::max(bottom, top + 0.5);
    }
    for (QRectF& box : boxes) {
        box.setBottom(bottom);
        m_common.rule(box, Ruling::Grid);
    }
    m_bottom = bottom;
}

Sheet SetTitleBlock::filledIn(const Text& kind, int number, int count, const Typesetter& typesetter) const
{
    Sheet sheet = m_common;
    writeToFit(sheet, m_kindBox, {kind, boldType}, typesetter);
    writeToFit(sheet, m_sheetBox, {msg("Sheet %1 of %2", number, count)}, typesetter);
    return sheet;
}

} // namespace swarf::pdf
