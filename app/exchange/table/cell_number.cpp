#include "exchange/table/cell_number.h"

#include "base/strings.h"

#include <QString>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace swarf {
namespace {

constexpr std::size_t longestNumber = 80;
constexpr std::string_view digits = "0123456789";

std::optional<double> plainNumber(std::string_view text)
{
    double value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string_view withoutSign(std::string_view text)
{
    return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

/// Full-width digits, a typographic minus and the narrow spaces of groups become ASCII.
std::string asciiForm(std::string_view cell)
{
    if (std::ranges::all_of(cell, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; }))
        return std::string(cell);
    QString text = QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()));
    for (QChar& letter : text) {
        if (letter.decompositionTag() == QChar::Wide || letter.decompositionTag() == QChar::NoBreak)
            letter = letter.decomposition().front();
    }
    return text.replace(u'−', u'-').replace(u'–', u'-').replace(u'’', u'\'').toStdString();
}

/// "1 234 567", with any one of the usual marks between the groups.
bool isGrouped(std::string_view whole)
{
    const std::size_t first = whole.find_first_not_of(digits);
    if (first == 0 || first > 3 || whole.front() == '0' || (whole.size() - first) % 4 != 0 ||
        std::string_view(".,' ").find(whole[first]) == std::string_view::npos)
        return false;
    for (std::size_t at = first; at < whole.size(); at += 4) {
        if (whole[at] != whole[first] || whole.substr(at + 1, 3).find_first_not_of(digits) != std::string_view::npos)
            return false;
    }
    return true;
}

std::optional<double> localNumber(std::string text, DecimalMark mark)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.erase(0, 1);
    std::size_t decimal = text.find_last_of(".,");
    if (decimal != std::string::npos) {
        const bool foreign = mark == (text[decimal] == '.' ? DecimalMark::Comma : DecimalMark::Point);
        if (text.find(text[decimal]) != decimal || (foreign && isAmbiguousNumber(text)))
            decimal = std::string::npos;
        else if (text.ends_with(','))
            return std::nullopt;
        else
            text[decimal] = '.';
    }
    const std::string_view whole = std::string_view(text).substr(0, decimal);
    if (whole.find_first_of(".,' ") == std::string_view::npos)
        return plainNumber(text);
    if (!isGrouped(withoutSign(whole)))
        return std::nullopt;
    std::string joinedDigits(whole);
    std::erase(joinedDigits, whole[whole.find_first_of(".,' ")]);
    return plainNumber(joinedDigits + text.substr(whole.size()));
}

/// The short way for a log with decimal commas.
std::optional<double> commaNumber(std::string_view cell)
{
    char text[longestNumber];
    std::replace_copy(cell.begin(), cell.end(), text, ',', '.');
    return cell.ends_with(',') ? std::nullopt : plainNumber({text, cell.size()});
}

} // namespace

bool isMissing(std::string_view cell)
{
    constexpr std::string_view words[] = {"",     "-",   "--",   "–",    "—",    "na",  "n/a",
                                          "n.a.", "nan", "null", "none", "#n/a", "#nv", "?"};
    return cell.size() <= 4 && std::ranges::count(words, lowerCase(cell)) > 0;
}

std::optional<double> cellNumber(std::string_view cell, DecimalMark mark)
{
    if (cell.empty() || cell.size() > longestNumber)
        return std::nullopt;
    if (mark != DecimalMark::Comma || cell.find('.') == std::string_view::npos) {
        if (const std::optional<double> number = mark == DecimalMark::Comma ? commaNumber(cell) : plainNumber(cell))
            return number;
    }
    return localNumber(asciiForm(cell), mark);
}

bool startsLikeNumber(std::string_view cell)
{
    const std::string text = asciiForm(cell.substr(0, longestNumber));
    const std::size_t first = text.find_first_not_of("+-.,<>~ ");
    return first != std::string::npos && digits.find(text[first]) != std::string_view::npos;
}

bool isAmbiguousNumber(std::string_view cell)
{
    const std::string_view number = withoutSign(cell);
    return number.size() > 4 && number.find_first_of(".,") == number.size() - 4 && isGrouped(number);
}

} // namespace swarf
