#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace swarf {

// "Marked" text is UTF-8 in which control characters open and close subscripts and superscripts.
// A user's text loses those characters on the way in, so it can never turn into markup.

enum class Script : std::uint8_t { Normal, Sub, Super };

struct TextRun {
    std::string words;
    Script script = Script::Normal;
};

/// Marks "f_z", "v_{max}", "T^n" and "h^{1−m}". Without braces a script runs over letters and digits.
[[nodiscard]] std::string markScripts(std::string_view source);
[[nodiscard]] std::string withoutMarks(std::string_view words);
[[nodiscard]] std::vector<TextRun> runsOf(std::string_view marked);
/// For a terminal or a tooltip: Unicode scripts where they exist, else "f_z" and "h^(1−m)".
[[nodiscard]] std::string plainText(std::string_view marked);
/// Escaped, with <sub> and <sup>.
[[nodiscard]] std::string htmlText(std::string_view marked);

} // namespace swarf
