#include "base/presenter.h"

#include "base/markup.h"
#include "base/strings.h"
#include "units/writing.h"

namespace swarf {
namespace {

/// One pass, so that a "%2" inside an argument stays as it is.
std::string substituted(const std::string& pattern, const std::vector<std::string>& arguments)
{
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const bool placeholder = pattern[at] == '%' && pattern[at + 1] >= '1' && pattern[at + 1] <= '9';
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (placeholder && index < arguments.size()) {
            result += arguments[index];
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace

std::string Presenter::plain(const Text& text) const
{
    return plainText(marked(text));
}

std::string Presenter::marked(const Text& text) const
{
    const Text::Parts& parts = text.parts();
    std::vector<std::string> arguments;
    arguments.reserve(parts.arguments.size());
    for (const Text& argument : parts.arguments)
        arguments.push_back(marked(argument));

    switch (text.kind()) {
    case Text::Kind::Phrase:
        return substituted(markScripts(translate ? translate(text.source()) : text.source()), arguments);
    case Text::Kind::Notation:
        return substituted(markScripts(text.source()), arguments);
    case Text::Kind::Verbatim:
        return withoutMarks(parts.words);
    case Text::Kind::Amount:
        return writeAmount(parts.amount, units);
    case Text::Kind::BareAmount:
        return writeValue(parts.amount, units);
    case Text::Kind::List:
        return joined(arguments, text.source());
    case Text::Kind::Empty:
        break;
    }
    return {};
}

} // namespace swarf
