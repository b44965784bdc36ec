#include "exchange/table/delimited_text.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/table/cell_number.h"

#include <csv.h>

#include <algorithm>
#include <exception>
#include <span>
#include <utility>

namespace swarf {
namespace {

using Lines = std::vector<std::string>;

std::string_view withoutByteOrderMark(std::string_view text)
{
    return text.starts_with("\xEF\xBB\xBF") ? text.substr(3) : text;
}

/// A quoted cell becomes one letter, so that the separators in it do not count.
Lines firstLines(std::string_view text)
{
    constexpr std::size_t mostLines = 200;
    constexpr std::size_t mostBytes = 1 << 20;
    Lines lines(1);
    bool quoted = false;
    char previous = '\n';
    for (const char byte : text.substr(0, mostBytes)) {
        if (byte == '"' && (quoted || std::string_view("\r\n\t;,| \"").find(previous) != std::string_view::npos)) {
            quoted = !quoted;
            lines.back() += quoted ? "q" : "";
        } else if (!quoted && (byte == '\n' || byte == '\r')) {
            if (lines.size() == mostLines)
                break;
            if (!lines.back().empty())
                lines.emplace_back();
        } else if (!quoted) {
            lines.back() += byte;
        }
        previous = byte;
    }
    std::erase_if(lines, [](const std::string& line) { return trimmed(line).empty() || line.starts_with("```"); });
    return lines;
}

bool isNumber(std::string_view text)
{
    return cellNumber(text).has_value();
}

/// The later lines decide, as the first may be a title.
template <class Test>
bool holdsForMost(const Lines& lines, Test test)
{
    const std::span later = std::span(lines).subspan(lines.size() / 2);
    return 2 * std::ranges::count_if(later, test) >= std::ssize(later);
}

/// As in "teeth,gears" over "40,20;30;40": the semicolons are inside a cell.
bool onlyWithinCommaCells(const Lines& lines, char separator)
{
    const auto first =
        std::ranges::find_if(lines, [&](const std::string& line) { return line.find(separator) != std::string::npos; });
    if (first == lines.begin() || first->find_first_of("0123456789") == std::string::npos)
        return false;
    const auto commas = std::ranges::count(*first, ',');
    const auto above = std::ranges::count(*std::prev(first), ',');
    // The rows of a wide table may stop a little short of its names, as Fusion's do.
    return commas > 0 && commas <= above && 10 * commas >= 9 * above;
}

bool isSpacedNumbers(const std::string& line)
{
    std::vector<std::string> words = split(line, ' ');
    std::erase(words, "");
    return words.size() > 1 && std::ranges::all_of(words, isNumber);
}

/// Gathers what libcsv finds. No exception may pass through its C code.
struct Splitter {
    CellGrid grid;
    bool spaced = false;
    std::size_t line = 1;
    std::size_t rowLine = 1;
    int lastEnd = 0;
    std::exception_ptr fault;

    template <class Work>
    void guarded(Work work) noexcept
    {
        try {
            if (!fault)
                work();
        } catch (...) {
            fault = std::current_exception();
        }
    }

    static void onCell(void* bytes, std::size_t size, void* context)
    {
        auto& self = *static_cast<Splitter*>(context);
        const std::string_view text(static_cast<const char*>(bytes), size);
        self.lastEnd = 0;
        self.line += static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
        if (!self.spaced || !text.empty())
            self.guarded([&] { self.grid.addCell(text, self.rowLine); });
    }

    static void onRowEnd(int end, void* context)
    {
        auto& self = *static_cast<Splitter*>(context);
        self.guarded([&] { self.grid.endRow(self.rowLine); });
        if (std::exchange(self.lastEnd, end) != '\r' || end != '\n')
            self.rowLine = ++self.line;
    }
};

} // namespace

char guessSeparator(std::string_view text)
{
    const Lines lines = firstLines(withoutByteOrderMark(text));
    if (lines.empty())
        return ',';
    if (lines.front().size() == 5 && lowerCase(lines.front()).starts_with("sep="))
        return lines.front().back();
    for (const char separator : {'\t', ';', '|'}) {
        const auto hasIt = [&](const std::string& line) { return line.find(separator) != std::string::npos; };
        if (holdsForMost(lines, hasIt) && !onlyWithinCommaCells(lines, separator))
            return separator;
    }
    const bool oneName = lines.front().find(',') == std::string::npos && !isNumber(lines.front());
    if (oneName && std::all_of(lines.begin() + 1, lines.end(), isNumber))
        return noSeparator;
    return holdsForMost(lines, isSpacedNumbers) ? ' ' : ',';
}

CellGrid splitCells(std::string_view text, char separator)
{
    constexpr std::size_t pieceBytes = 1 << 16;
    text = withoutByteOrderMark(text);
    Splitter splitter{.spaced = separator == ' '};
    splitter.grid.reserve(text.size(), static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')) + 1);
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_blk_size(&parser, pieceBytes);

    // An inch mark within a cell is let pass; only the end of the text is checked strictly, for an open quote.
    bool parsed = true;
    for (std::size_t start = 0; start < text.size() && parsed && !splitter.fault; start += pieceBytes) {
        const std::string_view piece = text.substr(start, pieceBytes);
        parsed = csv_parse(&parser, piece.data(), piece.size(), Splitter::onCell, Splitter::onRowEnd, &splitter) ==
                 piece.size();
    }
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    parsed = parsed && csv_fini(&parser, Splitter::onCell, Splitter::onRowEnd, &splitter) == 0;
    if (splitter.fault)
        std::rethrow_exception(splitter.fault);
    if (!parsed)
        refuse("file", msg("A quotation mark in line %1 is never closed. Close it or remove it.", splitter.line));
    return std::move(splitter.grid);
}

} // namespace swarf
