#include "exchange/library/linuxcnc_tools.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/library/shop_words.h"
#include "units/writing.h"

#include <charconv>

namespace swarf {
namespace {

constexpr std::string_view offsetLetters = "xyzabcuvw";
constexpr std::string_view wordLetters = "tpdijqxyzabcuvw";

Measure measureOfOffset(char letter)
{
    return letter >= 'a' && letter <= 'c' ? Measure::Angle : Measure::Length;
}

/// A line's numbers by their letters, in lower case.
Record wordsIn(std::string_view line)
{
    Record words;
    for (const std::string& word : split(lowerCase(replaced(line, "\t", " ")), ' ')) {
        if (word.empty())
            continue;
        // LinuxCNC itself would read "D3,175" as 3; the table has then been saved under a decimal comma.
        const std::string digits = replaced(word.substr(word.size() > 1 && word[1] == '+' ? 2 : 1), ",", ".");
        double value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        const bool number = error == std::errc() && end == digits.data() + digits.size() && std::isfinite(value);
        if (!number || wordLetters.find(word[0]) == std::string_view::npos || words.has(word.substr(0, 1)))
            refuse("file", msg("“%1” is not a line of a tool table.", shortened(trimmed(line), 60)));
        words.set(word.substr(0, 1), value);
    }
    if (!words.has("t"))
        refuse("file", msg("The line has no tool number (T)."));
    return words;
}

/// Converters put the type in brackets at the end, and that is surer than the rest of the comment.
std::string kindInComment(const std::string& comment)
{
    const std::size_t open = comment.rfind('(');
    const std::string kind = open == std::string::npos ? "" : toolKindIn(comment.substr(open));
    return kind.empty() ? toolKindIn(comment) : kind;
}

Record toolFrom(const std::string& line, UnitSystem units)
{
    const std::size_t semicolon = line.find(';');
    const Record words = wordsIn(line.substr(0, semicolon));
    const std::string comment = semicolon == std::string::npos ? "" : line.substr(semicolon + 1);
    std::string kind = kindInComment(comment);
    if (words["q"].number() != 0 && kind.empty())
        kind = "turning";

    RecordDraft tool(units);
    tool.setText("name", comment);
    tool.setText("kind", kind);
    if (kindHasDiameter(kind) || (words["q"].number() == 0 && kind == "boring"))
        tool.setAmount(kind == "boring" ? "smallest_bore" : "diameter", words["d"]);
    else
        tool.setNumber("nose_radius", tool.amount("diameter", words["d"]) / 2);
    tool.setAmount("number", words["t"], Measure::Count);
    tool.setAmount("pocket", words["p"], Measure::Count);
    tool.setAmount("front_angle", words["i"], Measure::Angle);
    tool.setAmount("back_angle", words["j"], Measure::Angle);
    tool.setAmount("orientation", words["q"], Measure::Count);
    RecordDraft offsets(units);
    for (const char letter : offsetLetters)
        offsets.setAmount({&letter, 1}, words[{&letter, 1}], measureOfOffset(letter));
    if (!offsets.record.empty())
        tool.record.set("offsets", offsets.record);
    return std::move(tool.record);
}

std::string lineOf(const Record& tool, int number, UnitSystem units)
{
    const double pocket = tool["pocket"].number();
    std::string line = "T" + std::to_string(number) + " P" + writeFixed(pocket >= 1 ? pocket : number, 0);
    const auto add = [&](char letter, double value, Measure measure) {
        const double shown = displayConversion(measure, units).back(value);
        if (value != 0)
            line += std::string{' ', static_cast<char>(letter - 'a' + 'A')} + writeNumber(shown, 1, 6);
    };
    const bool turns = tool.has("diameter");
    add('d', turns ? tool["diameter"].number() : 2 * tool["nose_radius"].number(), Measure::Length);
    for (const char letter : offsetLetters)
        add(letter, tool["offsets"][{&letter, 1}].number(), measureOfOffset(letter));
    add('i', tool["front_angle"].number(), Measure::Angle);
    add('j', tool["back_angle"].number(), Measure::Angle);
    add('q', tool["orientation"].number(), Measure::Count);

    // LinuxCNC reads 255 bytes at a time, and would take the rest of a longer line for another tool.
    constexpr std::size_t longestLine = 250;
    std::string name = shortened(QString::fromStdString(tool["name"].text()).simplified().toStdString(), longestLine);
    while (characterCount(name) > 1 && line.size() + name.size() > longestLine)
        name = shortened(name, characterCount(name) - 1);
    return line + " ;" + name + "\n";
}

} // namespace

FoundRecords readLinuxCncTools(std::string_view text, std::optional<UnitSystem> units)
{
    if (!units)
        refuse("unit", msg("A LinuxCNC tool table does not state its unit. Give the machine’s: mm or inch."));
    FoundRecords found{.format = msg("LinuxCNC tool table")};
    int number = 0;
    for (const std::string& whole : split(replaced(replaced(text, "\r\n", "\n"), "\r", "\n"), '\n')) {
        const std::string line = trimmed(replaced(whole, "\u00a0", " "));
        ++number;
        if (!line.empty() && !line.starts_with(';'))
            found.add(number, [&] { return toolFrom(line, *units); });
    }
    if (found.records.empty() && found.skipped.empty())
        refuse("file", msg("The tool table is empty."));
    return found;
}

ExportedFiles linuxCncExport(const std::vector<Record>& tools, const QString& path, UnitSystem units)
{
    constexpr std::size_t mostTools = 1000;
    ExportedFiles exported;
    std::vector<Record> kept;
    for (const Record& tool : tools) {
        const std::string& kind = tool["kind"].text();
        if (kind == "wheel" || kind == "broach" || kind == "shaping")
            exported.leftOut.push_back(tool["name"].text());
        else
            kept.push_back(tool);
    }
    if (kept.size() > mostTools)
        refuse("output",
               msg("A LinuxCNC tool table holds %1 tools at most, not %2. Export fewer.", mostTools, kept.size()));
    const std::vector<int> numbers = distinctToolNumbers(kept);
    std::string text;
    for (std::size_t index = 0; index < kept.size(); ++index)
        text += lineOf(kept[index], numbers[index], units);
    exported.files.push_back({path, QByteArray::fromStdString(text)});
    exported.records = static_cast<int>(kept.size());
    return exported;
}

} // namespace swarf
