#include "machining/named_tapers.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "units/reading.h"

namespace swarf {
namespace {

struct MorseTaper {
    double inchesPerFoot;
    double gaugeInches;
    double plugInches;
};

/// Numbers 0 to 7, as in ASME B5.10.
constexpr MorseTaper morseTapers[] = {
    {0.62460, 0.3561, 2},     {0.59858, 0.475, 2.125},  {0.59941, 0.700, 2.5625}, {0.60235, 0.938, 3.1875},
    {0.62326, 1.231, 4.0625}, {0.63151, 1.748, 5.1875}, {0.62565, 2.494, 7.25},   {0.62400, 3.270, 10},
};

std::optional<NamedTaper> morseTaperNamed(const std::string& name)
{
    std::string number = name;
    for (const char* word : {"morse", "taper", "mt", "mk", "no.", "no", "#", " ", "-"})
        number = replaced(number, word, "");
    const auto index = static_cast<std::size_t>(number[0] - '0');
    if (name.find('m') == std::string::npos || number.size() != 1 || index >= std::size(morseTapers))
        return std::nullopt;
    const MorseTaper& morse = morseTapers[index];
    return NamedTaper{morse.inchesPerFoot / 12, oneInch * morse.gaugeInches, oneInch * morse.plugInches};
}

std::optional<NamedTaper> proportionNamed(const std::string& name)
{
    const std::string proportion = replaced(replaced(replaced(name, "in/ft", ":12"), "tpf", ":12"), " in ", ":");
    const std::vector<std::string> terms = split(proportion, ':');
    if (terms.size() != 2)
        return std::nullopt;
    const Reading change = readQuantity(terms[0], Measure::Number);
    const Reading along = readQuantity(terms[1], Measure::Number);
    const auto sound = [](const Reading& term) { return term.ok() && term.value > 1e-6 && term.value < 1e6; };
    if (!sound(change) || !sound(along))
        return std::nullopt;
    return NamedTaper{change.value / along.value};
}

} // namespace

NamedTaper readTaperDesignation(std::string_view typed)
{
    const std::string name = lowerCase(trimmed(typed));
    if (const std::optional<NamedTaper> morse = morseTaperNamed(name))
        return *morse;
    if (const std::optional<NamedTaper> proportion = proportionNamed(name))
        return *proportion;
    refuse("designation", msg("“%1” is not a known taper. Write MT0 to MT7 for a Morse taper, a proportion such as "
                              "1:20 or 7:24, or 0.75 in/ft.",
                              shortened(typed, 60)));
}

} // namespace swarf
