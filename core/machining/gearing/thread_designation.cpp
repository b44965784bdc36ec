#include "machining/gearing/thread_designation.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "machining/gearing/standard_threads.h"
#include "units/rounding.h"

#include <charconv>
#include <regex>

namespace swarf {
namespace {

constexpr std::size_t longestDesignation = 60;

/// Thrown inside this file, and given its input's name on the way out.
[[noreturn]] void reject(const Text& message)
{
    refuse("", message);
}

/// In a pattern N stands for a decimal number, and S for an inch size such as "#10", "1 1/4", "1-1/4" or "0.5".
std::regex pattern(std::string_view source)
{
    const std::string number = R"((\d+(?:\.\d+)?|\.\d+))";
    const std::string size = R"((#\d+|\d+[ -]\d+/\d+|\d+/\d+|\d+(?:\.\d+)?|\.\d+))";
    return std::regex(replaced(replaced(source, "N", number), "S", size));
}

std::string normalised(std::string_view typed)
{
    static constexpr std::pair<const char*, const char*> spellings[] = {
        {"×", "x"},    {"*", "x"},   {"–", "-"},    {"−", "-"},    {", ", " "},   {",", "."},  {"\"", ""}, {"″", ""},
        {"no. ", "#"}, {"no.", "#"}, {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"\t", " "}, {"  ", " "}};
    std::string text = lowerCase(typed);
    for (const auto& [from, to] : spellings)
        text = replaced(text, from, to);
    return trimmed(text);
}

double numberOf(const std::string& digits)
{
    double number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (!(number >= 1e-3 && number <= 1e4))
        reject(msg("No thread has a size or pitch of %1.", digits));
    return number;
}

/// Numbered screws start at 0.060 in and grow by 0.013 in.
double numberedScrewInches(double number)
{
    return 0.060 + 0.013 * number;
}

double inchesOf(const std::string& size)
{
    if (size.starts_with('#'))
        return numberedScrewInches(size == "#0" ? 0 : numberOf(size.substr(1)));
    double inches = 0;
    for (const std::string& part : split(replaced(size, "-", " "), ' ')) {
        const std::vector<std::string> fraction = split(part, '/');
        inches += numberOf(fraction.front()) / (fraction.size() == 2 ? numberOf(fraction.back()) : 1);
    }
    return inches;
}

double standardPitch(ThreadSeries series, double diameter)
{
    for (const StandardThreadSize& each : sizesOfSeries(series)) {
        if (abs(each.diameter - diameter) < 1e-3)
            return each.pitch;
    }
    reject(msg("That size has no standard pitch. Add the pitch, as in M13x1.5 or 11/16-24."));
}

/// Takes the hand, the number of starts and the tolerance class off `text`.
std::string withoutSuffixes(std::string text, DesignatedThread& thread)
{
    static const std::regex hand = pattern(R"([ -]*(lh|rh|left(?:[ -]hand)?|right(?:[ -]hand)?)\b)");
    static const std::regex starts = pattern(R"([ (]+(\d+)[ -]?starts?\)?)");
    static const std::regex tolerance = pattern(R"( ?- ?(?:[1-9][a-h]){1,2}(?:/(?:[1-9][a-h]){1,2})?$| [1-3][ab]$)");
    std::smatch found;
    if (std::regex_search(text, found, hand)) {
        thread.leftHand = found.str(1).starts_with('l');
        text = found.prefix().str() + found.suffix().str();
    }
    if (std::regex_search(text, found, starts)) {
        thread.starts = toCount(numberOf(found.str(1)));
        text = found.prefix().str() + found.suffix().str();
    }
    return trimmed(std::regex_replace(text, tolerance, ""));
}

bool readMetric(const std::string& text, DesignatedThread& thread)
{
    static const std::regex form = pattern(R"((m|tr) ?N(?: ?[x-] ?(?:ph ?)?N(?: ?\(?p ?N\)?)?)?)");
    std::smatch found;
    if (!std::regex_match(text, found, form))
        return false;
    const bool trapezoidal = found.str(1) == "tr";
    const double diameter = numberOf(found.str(2));
    const ThreadSeries series = trapezoidal ? ThreadSeries::Trapezoidal : ThreadSeries::MetricCoarse;
    const double lead = found[3].matched ? numberOf(found.str(3)) : standardPitch(series, diameter);
    thread.family = trapezoidal ? ThreadFamily::Trapezoidal : ThreadFamily::Metric;
    thread.diameter = Length(diameter);
    thread.pitch.number = found[4].matched ? numberOf(found.str(4)) : lead;
    if (!found[4].matched)
        return true;
    thread.starts = roundNearest(lead / thread.pitch.number);
    if (!nearlyEqual(thread.starts * thread.pitch.number, lead))
        reject(msg("The lead, %1, must be a whole number of pitches of %2.", Length(lead), thread.pitch.length()));
    return true;
}

bool readPipe(const std::string& text, DesignatedThread& thread)
{
    static const std::regex form = pattern(R"(g ?S|S ?bspp?)");
    std::smatch found;
    if (!std::regex_match(text, found, form))
        return false;
    const double size = inchesOf(found.str(found[1].matched ? 1 : 2));
    for (const StandardThreadSize& each : sizesOfSeries(ThreadSeries::Pipe)) {
        if (nearlyEqual(inchesOf(each.size), size)) {
            thread.family = ThreadFamily::Whitworth;
            thread.diameter = oneInch * each.diameter;
            thread.pitch = {PitchSystem::ThreadsPerInch, each.pitch};
            return true;
        }
    }
    reject(msg("That pipe size is not in the table, which runs from G1/8 to G2. Give the threads per inch."));
}

std::optional<ThreadSeries> inchSeriesNamed(const std::string& name)
{
    static constexpr std::pair<std::string_view, ThreadSeries> names[] = {
        {"unc", ThreadSeries::Unc}, {"unf", ThreadSeries::Unf}, {"bsw", ThreadSeries::Bsw}, {"bsf", ThreadSeries::Bsf}};
    for (const auto& [known, series] : names) {
        if (known == name)
            return series;
    }
    return std::nullopt;
}

bool readInch(const std::string& text, DesignatedThread& thread)
{
    static const std::regex form = pattern(R"(S(?: ?[x-] ?N(?: ?tpi)?)?[ -]?(un[cfs]?|unef|bs[wf]|acme)?)");
    std::smatch found;
    if (!std::regex_match(text, found, form))
        return false;
    const std::string size = found.str(1);
    const std::string name = found.str(3);
    const std::optional<ThreadSeries> series = inchSeriesNamed(name);
    if (!found[2].matched && !series)
        return false;
    // "10-32" is a numbered screw, and "1-8" an inch: no whole-inch screw has as many as 24 threads to the inch.
    const bool whole = size.find_first_not_of("0123456789") == std::string::npos;
    const bool numbered = whole && (found[2].matched ? numberOf(found.str(2)) >= (size == "1" ? 56 : 24)
                                                     : size == "0" || numberOf(size) > 3);
    const double inches = inchesOf(numbered ? "#" + size : size);
    if (inches > 6)
        reject(msg("As an inch thread that would be %1 in across. A metric thread starts with M or Tr.", inches));
    thread.diameter = oneInch * inches;
    thread.pitch = {PitchSystem::ThreadsPerInch,
                    found[2].matched ? numberOf(found.str(2)) : standardPitch(*series, inches)};
    thread.family = name.starts_with("bs") ? ThreadFamily::Whitworth : ThreadFamily::Unified;
    if (name == "acme")
        thread.family = ThreadFamily::Acme;
    return true;
}

bool readBarePitch(const std::string& text, DesignatedThread& thread)
{
    static const std::pair<std::regex, PitchSystem> forms[] = {
        {pattern(R"(N ?(?:mm)?(?: pitch)?|(?:pitch|p) ?=? ?N ?(?:mm)?)"), PitchSystem::Millimetres},
        {pattern(R"(N ?tpi|tpi ?N)"), PitchSystem::ThreadsPerInch},
        {pattern(R"(N ?mod(?:ule?)?|mod(?:ule?)? ?N)"), PitchSystem::Module},
        {pattern(R"(N ?dp|dp ?N)"), PitchSystem::DiametralPitch}};
    for (const auto& [form, system] : forms) {
        std::smatch found;
        if (!std::regex_match(text, found, form))
            continue;
        thread.pitch = {system, numberOf(found.str(found[1].matched ? 1 : 2))};
        if (system == PitchSystem::Module || system == PitchSystem::DiametralPitch)
            thread.family = ThreadFamily::Worm;
        return true;
    }
    return false;
}

DesignatedThread designationOf(std::string_view typed)
{
    static const std::regex nutClass = pattern(R"([- ](?:[4-9][EFGH]){1,2}(?![/\w])|[- ][1-3][Bb]\b)");
    DesignatedThread thread;
    if (typed.size() > longestDesignation)
        reject(msg("That is too long for a thread’s name."));
    thread.internal = std::regex_search(std::string(typed), nutClass);
    const std::string text = withoutSuffixes(normalised(typed), thread);
    if (!readMetric(text, thread) && !readPipe(text, thread) && !readBarePitch(text, thread) && !readInch(text, thread))
        reject(msg("Write it as M12, M20x2.5, 1/2-13 UNC, Tr24x10(P5) LH, 1.5 mm, 13 TPI, module 2 or 12 DP."));
    if (thread.starts < 1 || thread.starts > 60)
        reject(msg("A thread has 1 to 60 starts."));
    if (thread.diameter && thread.pitch.length() >= *thread.diameter)
        reject(msg("Its pitch, %1, is no smaller than its diameter, %2.", thread.pitch.length(), *thread.diameter));
    return thread;
}

} // namespace

Length StatedPitch::length() const
{
    double millimetres = 1;
    for (const double factor : factors())
        millimetres *= factor;
    for (const double divisor : divisors())
        millimetres /= divisor;
    return Length(millimetres);
}

std::vector<double> StatedPitch::factors() const
{
    switch (system) {
    case PitchSystem::ThreadsPerInch:
        return {oneInch.value()};
    case PitchSystem::Module:
        return {pi, number};
    case PitchSystem::DiametralPitch:
        return {pi, oneInch.value()};
    case PitchSystem::Millimetres:
        break;
    }
    return {number};
}

std::vector<double> StatedPitch::divisors() const
{
    if (system == PitchSystem::ThreadsPerInch || system == PitchSystem::DiametralPitch)
        return {number};
    return {};
}

Text StatedPitch::text() const
{
    switch (system) {
    case PitchSystem::ThreadsPerInch:
        return msg("%1 TPI", number);
    case PitchSystem::Module:
        return msg("module %1", number);
    case PitchSystem::DiametralPitch:
        return msg("%1 DP", number);
    case PitchSystem::Millimetres:
        break;
    }
    return notation("%1 mm", number);
}

DesignatedThread readThreadDesignation(std::string_view typed, std::string_view input)
{
    try {
        return designationOf(typed);
    } catch (const Refusal& fault) {
        refuse(input, msg("Thread “%1”: %2", shortened(typed, longestDesignation), fault.message()));
    }
}

} // namespace swarf
