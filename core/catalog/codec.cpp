#include "catalog/codec.h"

#include <algorithm>
#include <stdexcept>

namespace swarf {

int codeOfChoice(const Choices& choices, const std::string& name)
{
    const Choice* choice = findField(choices, name);
    if (choice == nullptr)
        throw std::logic_error("no choice is named " + name);
    return choice->code;
}

Value nameOfChoice(const Choices& choices, int code)
{
    const auto found = std::ranges::find(choices, code, &Choice::code);
    return found != choices.end() ? Value(found->name) : Value();
}

} // namespace swarf
