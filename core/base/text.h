#pragma once

#include "units/quantity.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace swarf {

/// Words for a person, not yet in a language or a system of units: a `Presenter` puts them into both.
/// In a source text "%1" stands for an argument, "f_z" and "v_{max}" are subscripts, and "h^{−m}" is a superscript.
class Text {
public:
    enum class Kind : std::uint8_t { Empty, Phrase, Notation, Verbatim, Amount, BareAmount, List };
    struct Parts;

    Text();
    Text(Kind kind, const char* source, const Text* arguments, std::size_t count);

    // Out of line: every declaration of a calculator copies texts, and inlining that doubles its build time.
    Text(const Text& other);
    Text(Text&& other) noexcept;
    Text& operator=(const Text& other);
    Text& operator=(Text&& other) noexcept;
    ~Text();

    /// The user's own words, or a name: never translated and never read as markup.
    [[nodiscard]] static Text verbatim(std::string_view words);
    [[nodiscard]] static Text amount(Amount amount, bool withUnit = true);
    [[nodiscard]] static Text list(std::vector<Text> items, const char* separator = ", ");

    [[nodiscard]] bool empty() const { return m_kind == Kind::Empty; }
    [[nodiscard]] Kind kind() const { return m_kind; }
    [[nodiscard]] const char* source() const { return m_source; }
    [[nodiscard]] const Parts& parts() const;

private:
    Kind m_kind = Kind::Empty;
    const char* m_source = "";
    std::shared_ptr<const Parts> m_parts;
};

struct Text::Parts {
    std::vector<Text> arguments;
    std::string words;
    Amount amount;
};

template <class T>
[[nodiscard]] Text textOf(const T& argument)
{
    if constexpr (std::is_same_v<T, Text>)
        return argument;
    else if constexpr (std::is_convertible_v<const T&, std::string_view>)
        return Text::verbatim(argument);
    else if constexpr (std::is_integral_v<T>)
        return Text::amount({static_cast<double>(argument), Measure::Count});
    else
        return Text::amount(amountOf(argument));
}

template <class... Arguments>
[[nodiscard]] Text composed(Text::Kind kind, const char* source, const Arguments&... arguments)
{
    if constexpr (sizeof...(arguments) == 0) {
        return {kind, source, nullptr, 0};
    } else {
        const Text texts[] = {textOf(arguments)...};
        return {kind, source, texts, sizeof...(arguments)};
    }
}

/// Marks `source`, which must be a literal, for translation. Quantities among the arguments bring their units.
template <class... Arguments>
[[nodiscard]] Text msg(const char* source, const Arguments&... arguments)
{
    return composed(Text::Kind::Phrase, source, arguments...);
}

/// Like `msg`, for symbols and numbers that are the same in every language: `notation("F_c = %1", force)`.
template <class... Arguments>
[[nodiscard]] Text notation(const char* source, const Arguments&... arguments)
{
    return composed(Text::Kind::Notation, source, arguments...);
}

/// The number without its unit, as on a dimension line.
template <class T>
[[nodiscard]] Text bare(T quantity)
{
    return Text::amount(amountOf(quantity), false);
}

} // namespace swarf
