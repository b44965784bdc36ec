#pragma once

#include "base/text.h"

#include <functional>
#include <optional>

namespace swarf {

struct Plan;

enum class Severity : std::uint8_t { Error, Warning, Note };

/// A mechanical way out, made with one click.
struct Fix {
    Text label;
    std::function<void(Plan&)> apply;
};

struct Finding {
    Severity severity = Severity::Error;
    const char* code = "input";
    Text message;                         ///< gives the numbers and the way out
    std::optional<std::size_t> operation; ///< all three count from 0
    std::optional<std::size_t> step;
    std::optional<std::size_t> setup;
    std::string feature; ///< the id of the one that it is about
    std::string input;   ///< the step's input that it is about, if one
    std::optional<Fix> fix;
};

[[nodiscard]] constexpr const char* severityName(Severity severity)
{
    if (severity == Severity::Error)
        return "error";
    return severity == Severity::Warning ? "warning" : "note";
}

} // namespace swarf
