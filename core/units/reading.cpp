#include "units/reading.h"

#include "base/strings.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace swarf {
namespace {

constexpr std::size_t longestText = 200;

bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

std::string withPlainSigns(std::string_view typed)
{
    constexpr std::pair<std::string_view, std::string_view> plainForms[] = {
        {"−", "-"},    {"–", "-"},    {"×", "*"},    {"÷", "/"},    {"\u00a0", " "}, {"\u202f", " "},
        {"\t", " "},   {"⌀", ""},     {"Ø", ""},     {"ø", ""},     {"½", " 1/2"},   {"¼", " 1/4"},
        {"¾", " 3/4"}, {"⅛", " 1/8"}, {"⅜", " 3/8"}, {"⅝", " 5/8"}, {"⅞", " 7/8"}};
    std::string text(typed);
    for (const auto& [fancy, plain] : plainForms)
        text = replaced(text, fancy, plain);
    return trimmed(text);
}

/// "1,250,000" without its marks; empty unless every group after the first has three digits.
std::optional<std::string> ungrouped(const std::string& digits, char mark)
{
    const std::vector<std::string> groups = split(digits, mark);
    const bool firstFits = !groups.front().empty() && groups.front().size() <= 3 && groups.front()[0] != '0';
    const auto isThousand = [](const std::string& group) { return group.size() == 3; };
    if (!firstFits || !std::all_of(groups.begin() + 1, groups.end(), isThousand))
        return std::nullopt;
    return joined(groups, "");
}

/// The last mark is the decimal point, unless it repeats.
std::optional<std::string> withDecimalPoint(const std::string& digits)
{
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string::npos)
        return digits;
    if (digits.find(digits[last]) != last)
        return ungrouped(digits, digits[last]);
    std::optional<std::string> whole = digits.substr(0, last);
    if (whole->find_first_of(".,") != std::string::npos)
        whole = ungrouped(*whole, digits[last] == '.' ? ',' : '.');
    if (!whole)
        return std::nullopt;
    return *whole + "." + digits.substr(last + 1);
}

/// A value, and whether a unit has already brought it into the measure's unit.
struct Term {
    double value = 0;
    bool hasUnit = false;
};

/// sum = product {± product};  product = factor {×/ factor} [unit];  factor = [±] (number | "(" sum ")").
class Reader {
public:
    Reader(std::string text, Measure measure, Conversion bare)
        : m_text(std::move(text)), m_measure(measure), m_bare(bare)
    {
    }

    Reading read()
    {
        const Term result = sum();
        if (next() != '\0' || m_at != m_text.size())
            failAsNumber();
        const double value = inOwnUnit(result);
        if (!std::isfinite(value))
            failAsNumber();
        return {m_fault.empty() ? value : 0, m_ambiguous, m_fault};
    }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }

    char next()
    {
        while (peek() == ' ')
            ++m_at;
        return peek();
    }

    bool take(char wanted)
    {
        const bool found = m_fault.empty() && next() == wanted;
        m_at += found ? 1 : 0;
        return found;
    }

    void failAsNumber()
    {
        if (m_fault.empty())
            m_fault = msg("“%1” is not a number", m_text);
    }

    [[nodiscard]] double inOwnUnit(Term term) const { return term.hasUnit ? term.value : m_bare.forward(term.value); }

    [[nodiscard]] Term added(Term left, Term right, double sign) const
    {
        if (left.hasUnit == right.hasUnit)
            return {left.value + sign * right.value, left.hasUnit};
        return {inOwnUnit(left) + sign * inOwnUnit(right), true};
    }

    Term sum()
    {
        Term total = product();
        while (true) {
            if (take('+'))
                total = added(total, product(), 1);
            else if (take('-'))
                total = added(total, product(), -1);
            else
                return total;
        }
    }

    Term product()
    {
        Term total = withUnit(factor());
        for (char sign = next(); take('*') || take('/'); sign = next()) {
            const Term operand = factor();
            if (operand.hasUnit && (total.hasUnit || sign == '/'))
                failAsNumber();
            total.value = sign == '*' ? total.value * operand.value : total.value / operand.value;
            total.hasUnit = total.hasUnit || operand.hasUnit;
            total = withUnit(total);
        }
        return total;
    }

    Term factor()
    {
        const double sign = take('-') ? -1 : 1;
        if (sign > 0)
            take('+');
        if (!take('('))
            return {sign * mixedNumber(), false};
        const Term inner = sum();
        if (!take(')'))
            failAsNumber();
        return {sign * inner.value, inner.hasUnit};
    }

    /// "1 3/8" and "1-3/8" are how a drawing writes 1⅜.
    double mixedNumber()
    {
        const double whole = number();
        const std::size_t start = m_at;
        if (whole != std::floor(whole) || (peek() != ' ' && peek() != '-') || !isDigit(peek(1)))
            return whole;
        ++m_at;
        const double numerator = number();
        if (peek() == '/' && isDigit(peek(1))) {
            ++m_at;
            const double denominator = number();
            if (numerator < denominator && numerator == std::floor(numerator))
                return whole + numerator / denominator;
        }
        m_at = start;
        return whole;
    }

    std::string exponent()
    {
        const std::size_t start = m_at;
        const std::size_t firstDigit = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(firstDigit)))
            m_at = std::min(m_text.find_first_not_of("0123456789", m_at + firstDigit), m_text.size());
        return m_text.substr(start, m_at - start);
    }

    double number()
    {
        next();
        const std::size_t start = m_at;
        m_at = std::min(m_text.find_first_not_of("0123456789.,", m_at), m_text.size());
        const std::string digits = m_text.substr(start, m_at - start);
        const std::string plain = withDecimalPoint(digits).value_or("") + exponent();
        double value = 0;
        const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
        if (error != std::errc() || end != plain.data() + plain.size())
            failAsNumber();
        if (std::ranges::count(digits, ',') == 1 && digits.find('.') == std::string::npos && ungrouped(digits, ','))
            m_ambiguous = true;
        return value;
    }

    /// The longest run that is a unit wins, so "mm/min" is not "mm" divided by something.
    std::optional<Conversion> unit()
    {
        next();
        for (std::size_t length = std::min<std::size_t>(m_text.size() - m_at, 16); length > 0; --length) {
            const std::string_view word = std::string_view(m_text).substr(m_at, length);
            const bool splitsWord = std::isalpha(static_cast<unsigned char>(peek(length))) != 0;
            const bool swallowsBracket = word.ends_with(')') && word.find('(') == std::string_view::npos;
            if (splitsWord || swallowsBracket || word.starts_with('*') || word.ends_with('*') || word.ends_with(' '))
                continue;
            if (const auto conversion = conversionFrom(word, m_measure)) {
                m_at += length;
                return conversion;
            }
        }
        failOnStrayWord();
        return std::nullopt;
    }

    void failOnStrayWord()
    {
        const char first = peek();
        if (!m_fault.empty() || first == '\0' || isDigit(first) ||
            std::string_view("+-*/(),.").find(first) != std::string_view::npos)
            return;
        const std::string_view own = infoOf(m_measure).unit;
        m_fault = own.empty() ? msg("“%1” is not a plain number", m_text)
                              : msg("“%1” is not a unit that converts to %2", m_text.substr(m_at), own);
    }

    Term withUnit(Term term)
    {
        const std::optional<Conversion> conversion = m_fault.empty() ? unit() : std::nullopt;
        if (!conversion)
            return term;
        if (term.hasUnit)
            failAsNumber();
        const double value = conversion->forward(term.value);
        return {value + std::copysign(smallerParts(conversion->factor), term.value), true};
    }

    /// The 20′ of 31°20′, or the 6 in of 2 ft 6 in.
    double smallerParts(double largerUnit)
    {
        if (!isDigit(next()))
            return 0;
        const double count = mixedNumber();
        const std::optional<Conversion> conversion = unit();
        if (!conversion || conversion->factor >= largerUnit) {
            failAsNumber();
            return 0;
        }
        return count * conversion->factor + smallerParts(conversion->factor);
    }

    std::string m_text;
    Measure m_measure;
    Conversion m_bare;
    std::size_t m_at = 0;
    bool m_ambiguous = false;
    Text m_fault;
};

} // namespace

Reading readQuantity(std::string_view text, Measure measure, Conversion bare)
{
    if (text.size() > longestText)
        return {.fault = msg("the text is too long to be a number")};
    std::string plain = withPlainSigns(text);
    if (plain.empty())
        return {.fault = msg("a number is needed")};
    return Reader(std::move(plain), measure, bare).read();
}

} // namespace swarf
