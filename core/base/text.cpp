#include "base/text.h"

namespace swarf {

Text::Text() = default;
Text::Text(const Text& other) = default;
Text::Text(Text&& other) noexcept = default;
Text& Text::operator=(const Text& other) = default;
Text& Text::operator=(Text&& other) noexcept = default;
Text::~Text() = default;

Text::Text(Kind kind, const char* source, const Text* arguments, std::size_t count) : m_kind(kind), m_source(source)
{
    if (count > 0)
        m_parts = std::make_shared<Parts>(Parts{.arguments = {arguments, arguments + count}});
}

Text Text::verbatim(std::string_view words)
{
    Text text;
    if (!words.empty()) {
        text.m_kind = Kind::Verbatim;
        text.m_parts = std::make_shared<Parts>(Parts{.words = std::string(words)});
    }
    return text;
}

Text Text::amount(Amount amount, bool withUnit)
{
    Text text;
    text.m_kind = withUnit ? Kind::Amount : Kind::BareAmount;
    text.m_parts = std::make_shared<Parts>(Parts{.amount = amount});
    return text;
}

Text Text::list(std::vector<Text> items, const char* separator)
{
    std::erase_if(items, [](const Text& item) { return item.empty(); });
    return items.empty() ? Text() : Text(Kind::List, separator, items.data(), items.size());
}

const Text::Parts& Text::parts() const
{
    static const Parts none;
    return m_parts ? *m_parts : none;
}

} // namespace swarf
