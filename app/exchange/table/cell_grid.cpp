#include "exchange/table/cell_grid.h"

#include "base/refusal.h"
#include "catalog/validation.h"
#include "exchange/files.h"

#include <QList>

#include <algorithm>
#include <cstring>
#include <utility>

namespace swarf {
namespace {

constexpr char cellEnd = '\x1f';
constexpr char rowEnd = '\0';

bool isPlain(std::string_view text)
{
    const auto printable = [](char byte) { return static_cast<unsigned char>(byte - ' ') < 0x5f; };
    return text.size() <= longestTextCharacters && !text.starts_with(' ') && !text.ends_with(' ') &&
           std::all_of(text.begin(), text.end(), printable);
}

std::string tidied(std::string_view text, std::size_t line)
{
    constexpr std::size_t mostBytes = 4 * longestTextCharacters + 4;
    QString words = QString::fromUtf8(text.data(), static_cast<qsizetype>(std::min(text.size(), mostBytes)));
    if (words.toUcs4().size() > static_cast<qsizetype>(longestTextCharacters))
        refuse("file",
               msg("Line %1 has a cell that is longer than the limit of %2 characters.", line, longestTextCharacters));
    words.removeIf([](QChar letter) {
        return (letter.category() == QChar::Other_Control && letter != u'\n' && letter != u'\t') ||
               letter == QChar::ByteOrderMark || letter == u'\u200b';
    });
    return words.trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

} // namespace

void CellGrid::reserve(std::size_t bytes, std::size_t rows)
{
    m_text.reserve(bytes + rows + 1);
    m_rows.reserve(std::min(rows, mostRows));
}

void CellGrid::addCell(std::string_view text, std::size_t line)
{
    if (++m_rowCells > mostColumns)
        refuse("file", msg("Line %1 has more cells than the limit of %2.", line, mostColumns));
    if (isPlain(text))
        m_text.append(text);
    else
        m_text.append(tidied(text, line));
    m_text.push_back(cellEnd);
    if (m_text.size() > largestFileBytes + mostRows)
        refuse("file", msg("The table is larger than the limit of 256 MB."));
}

void CellGrid::endRow(std::size_t line)
{
    const bool blank = m_text.size() - m_rowStart == std::exchange(m_rowCells, 0);
    if (blank) {
        m_text.resize(m_rowStart);
        return;
    }
    if (m_rows.size() == mostRows)
        refuse("file", msg("The table has more rows than the limit of %1.", mostRows));
    m_text.push_back(rowEnd);
    m_rows.push_back({static_cast<std::uint32_t>(m_rowStart), static_cast<std::uint32_t>(line)});
    m_rowStart = m_text.size();
}

void CellGrid::removeRows(const std::function<bool(std::size_t row)>& unwanted)
{
    std::size_t kept = 0;
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        if (!unwanted(row))
            m_rows[kept++] = m_rows[row];
    }
    m_rows.resize(kept);
}

Cells CellGrid::cells(std::size_t row) const
{
    Cells found;
    readCells(row, found);
    return found;
}

void CellGrid::readCells(std::size_t row, Cells& cells) const
{
    cells.clear();
    for (const char* start = m_text.data() + m_rows[row].start; *start != rowEnd;) {
        const char* end = std::strchr(start, cellEnd);
        cells.emplace_back(start, static_cast<std::size_t>(end - start));
        start = end + 1;
    }
}

std::string_view CellGrid::cell(std::size_t row, std::size_t column) const
{
    for (const char* start = m_text.data() + m_rows[row].start; *start != rowEnd; --column) {
        const char* end = std::strchr(start, cellEnd);
        if (column == 0)
            return {start, static_cast<std::size_t>(end - start)};
        start = end + 1;
    }
    return {};
}

} // namespace swarf
