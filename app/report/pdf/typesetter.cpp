#include "report/pdf/typesetter.h"

#include "report/picture_painter.h"

#include <QTextBoundaryFinder>

namespace swarf::pdf {
namespace {

/// Lets a text fit a column that was measured for it, whatever the rounding.
constexpr double slack = 1e-6;

std::vector<std::string_view> partsOf(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

} // namespace

Typesetter::Typesetter(const Presenter& presenter) : m_options(swarf::layoutOptions(presenter, 1)) {}

Words Typesetter::words(const Paragraph& paragraph) const
{
    std::string marked = m_options.presenter.marked(paragraph.text) + paragraph.marked;
    // The bytes from 1 to 3 mark scripts.
    const auto isControl = [](char byte) { return byte == 0 || (byte > 3 && byte < ' ' && byte != '\n'); };
    std::ranges::replace_if(marked, isControl, ' ');
    return {marked, paragraph.type};
}

double Typesetter::widthOf(std::string_view marked, Type type) const
{
    return type.size * m_options.textWidth(std::string(marked), type.bold);
}

/// Word by word, because words repeat and lines do not.
double Typesetter::widthOfLine(std::string_view line, Type type) const
{
    const double space = widthOf(" ", type);
    double sum = -space;
    for (const std::string_view word : partsOf(line, ' '))
        sum += space + widthOf(word, type);
    return sum;
}

double Typesetter::width(const Words& line) const
{
    return widthOfLine(line.marked, line.type);
}

double Typesetter::widestWord(const Words& words) const
{
    double widest = 0;
    for (const std::string_view line : partsOf(words.marked, '\n')) {
        for (const std::string_view word : partsOf(line, ' '))
            widest = std::max(widest, widthOf(word, words.type));
    }
    return widest;
}

double Typesetter::widestLine(const Words& words) const
{
    double widest = 0;
    for (const std::string_view line : partsOf(words.marked, '\n'))
        widest = std::max(widest, widthOfLine(line, words.type));
    return widest;
}

std::vector<std::string> Typesetter::piecesOf(const std::string& word, Type type, double lineWidth) const
{
    if (widthOf(word, type) <= lineWidth)
        return {word};
    const QString letters = QString::fromStdString(word);
    QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, letters);
    std::vector<std::string> pieces(1);
    double used = 0;
    for (qsizetype start = 0; finder.toNextBoundary() > 0; start = finder.position()) {
        const std::string letter = letters.mid(start, finder.position() - start).toStdString();
        const double advance = widthOf(letter, type);
        if (used > 0 && used + advance > lineWidth) {
            pieces.emplace_back();
            used = 0;
        }
        pieces.back() += letter;
        used += advance;
    }
    return pieces;
}

void Typesetter::wrapLine(std::string_view text, Type type, double lineWidth, std::vector<Words>& lines) const
{
    const double space = widthOf(" ", type);
    std::optional<double> used;
    for (const std::string_view word : partsOf(text, ' ')) {
        const std::vector<std::string> pieces = piecesOf(std::string(word), type, lineWidth);
        for (const std::string& piece : pieces) {
            const double advance = widthOf(piece, type);
            if (used && pieces.size() == 1 && *used + space + advance <= lineWidth) {
                lines.back().marked += " " + piece;
                *used += space + advance;
            } else if (!used || !piece.empty()) {
                lines.push_back({piece, type});
                used = advance;
            }
        }
    }
}

std::vector<Words> Typesetter::wrapped(const Words& words, double lineWidth) const
{
    std::vector<Words> lines;
    if (words.marked.empty())
        return lines;
    for (const std::string_view line : partsOf(words.marked, '\n'))
        wrapLine(line, words.type, lineWidth + slack, lines);
    return lines;
}

} // namespace swarf::pdf
