#include "base/markup.h"

#include "base/strings.h"

#include <algorithm>
#include <cctype>

namespace swarf {
namespace {

constexpr char openSub = '\x01';
constexpr char openSuper = '\x02';
constexpr char closeScript = '\x03';

bool isMark(char byte)
{
    return byte == openSub || byte == openSuper || byte == closeScript;
}

/// Bytes of the Latin or Greek letter or digit that `text` starts with; 0 for anything else.
std::size_t letterSize(std::string_view text)
{
    if (text.empty())
        return 0;
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead == 0xCE || lead == 0xCF)
        return std::min<std::size_t>(2, text.size());
    return lead < 0x80 && std::isalnum(lead) != 0 ? 1 : 0;
}

/// Removes the script that `rest` starts with, and returns it without its braces.
std::string_view takeScript(std::string_view& rest)
{
    const std::size_t brace = rest.starts_with('{') ? rest.find('}') : std::string_view::npos;
    if (brace != std::string_view::npos) {
        const std::string_view script = rest.substr(1, brace - 1);
        rest.remove_prefix(brace + 1);
        return script;
    }
    std::size_t length = 0;
    while (const std::size_t size = letterSize(rest.substr(length)))
        length += size;
    const std::string_view script = rest.substr(0, length);
    rest.remove_prefix(length);
    return script;
}

std::string plainScript(const TextRun& run)
{
    constexpr const char* lowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    constexpr const char* raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const bool below = run.script == Script::Sub;
    if (run.words.size() == 1 && std::isdigit(static_cast<unsigned char>(run.words[0])) != 0)
        return (below ? lowered : raised)[run.words[0] - '0'];
    if (below)
        return "_" + run.words;
    return characterCount(run.words) == 1 ? "^" + run.words : "^(" + run.words + ")";
}

} // namespace

std::string markScripts(std::string_view source)
{
    std::string marked;
    while (!source.empty()) {
        const char byte = source.front();
        source.remove_prefix(1);
        const std::string_view script = byte == '_' || byte == '^' ? takeScript(source) : std::string_view();
        if (script.empty()) {
            marked += byte;
            continue;
        }
        marked += byte == '_' ? openSub : openSuper;
        // Scripts do not nest: the subscript of an exponent's symbol is set on the exponent's line.
        marked += replaced(script, "_", "");
        marked += closeScript;
    }
    return marked;
}

std::string withoutMarks(std::string_view words)
{
    std::string clean(words);
    std::erase_if(clean, isMark);
    return clean;
}

std::vector<TextRun> runsOf(std::string_view marked)
{
    std::vector<TextRun> runs(1);
    for (const char byte : marked) {
        if (!isMark(byte))
            runs.back().words += byte;
        else if (byte == closeScript)
            runs.emplace_back();
        else
            runs.push_back({"", byte == openSub ? Script::Sub : Script::Super});
    }
    std::erase_if(runs, [](const TextRun& run) { return run.words.empty(); });
    return runs;
}

std::string plainText(std::string_view marked)
{
    std::string text;
    for (const TextRun& run : runsOf(marked))
        text += run.script == Script::Normal ? run.words : plainScript(run);
    return text;
}

std::string htmlText(std::string_view marked)
{
    std::string html;
    for (const TextRun& run : runsOf(marked)) {
        const std::string safe = replaced(replaced(replaced(run.words, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
        if (run.script == Script::Normal)
            html += safe;
        else
            html += run.script == Script::Sub ? "<sub>" + safe + "</sub>" : "<sup>" + safe + "</sup>";
    }
    return html;
}

} // namespace swarf
