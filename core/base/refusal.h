#pragma once

#include "base/text.h"

#include <exception>
#include <string>

namespace swarf {

/// Bad input, of any kind: a value, a name, a file. The command line exits with 2; a form marks the field.
class Refusal : public std::exception {
public:
    Refusal(std::string input, Text message);

    /// The input's public name, or the path of a field in a file.
    [[nodiscard]] const std::string& input() const { return m_input; }
    /// A whole sentence that can be understood without `input`.
    [[nodiscard]] const Text& message() const { return m_message; }
    [[nodiscard]] const char* what() const noexcept override { return m_english.c_str(); }

private:
    std::string m_input;
    Text m_message;
    std::string m_english;
};

[[noreturn]] void refuse(std::string_view input, const Text& message);

} // namespace swarf
