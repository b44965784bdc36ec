#include "base/refusal.h"

#include "base/presenter.h"

namespace swarf {

Refusal::Refusal(std::string input, Text message)
    : m_input(std::move(input)), m_message(std::move(message)), m_english(m_input + ": " + Presenter().plain(m_message))
{
}

void refuse(std::string_view input, const Text& message)
{
    throw Refusal(std::string(input), message);
}

} // namespace swarf
