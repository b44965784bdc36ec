#include "parts/feature_typing.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "fixtures/drawn_size.h"
#include "machining/gearing/thread_designation.h"
#include "parts/feature_editing.h"
#include "units/reading.h"
#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

using Words = std::vector<std::string>;

double amountIn(std::string_view text, Measure measure, UnitSystem units, const char* field)
{
    const Reading reading = readQuantity(text, measure, displayConversion(measure, units));
    if (!reading.ok())
        refuse(field, reading.fault);
    return reading.value;
}

bool isThreadName(std::string_view text)
{
    const std::string lower = lowerCase(trimmed(text));
    const bool metric = lower.size() > 1 && lower[0] == 'm' && std::isdigit(static_cast<unsigned char>(lower[1])) != 0;
    return metric || lower.find("unc") != std::string::npos || lower.find("unf") != std::string::npos;
}

/// Cuts "WORD number" out of `line`, and gives the number.
std::optional<std::string> takeAfter(std::string& line, std::string_view word)
{
    const std::string lower = lowerCase(line);
    const std::size_t at = lower.rfind(" " + std::string(word));
    if (at == std::string::npos)
        return std::nullopt;
    const std::size_t from = at + 1 + word.size();
    const std::size_t end = std::min(lower.find_first_not_of("0123456789.,/ ", from), lower.size());
    std::string number = trimmed(line.substr(from, end - from));
    line.replace(at, end - at, " ");
    return number;
}

/// Takes a leading word that names a type.
std::optional<FeatureType> takeType(std::string& line)
{
    const std::string word = lowerCase(line.substr(0, line.find(' ')));
    const std::pair<std::string_view, FeatureType> types[] = {
        {"bore", FeatureType::Bore},     {"taper", FeatureType::Cone},      {"cone", FeatureType::Cone},
        {"groove", FeatureType::Groove}, {"chamfer", FeatureType::Chamfer}, {"thread", FeatureType::Thread},
        {"keyway", FeatureType::Keyway}};
    for (const auto& [name, type] : types) {
        if (name == word) {
            line.erase(0, word.size());
            return type;
        }
    }
    return std::nullopt;
}

/// In "M24 x 2" the 2 is a pitch, in "M24 x 30" the 30 a length.
void joinPitch(Words& sizes)
{
    const auto leading = [](const std::string& text) {
        const std::string number = trimmed(text);
        return readQuantity(number.substr(0, number.find_first_not_of("0123456789.,")), Measure::Number).value;
    };
    if (sizes.size() < 2 || !lowerCase(trimmed(sizes[0])).starts_with('m'))
        return;
    if (sizes.size() == 2 && leading(sizes[1]) > std::min(leading(trimmed(sizes[0]).substr(1)) / 4, 8.0))
        return;
    sizes[0] = trimmed(sizes[0]) + "x" + trimmed(sizes[1]);
    sizes.erase(sizes.begin() + 1);
}

FeatureType impliedType(const std::string& size)
{
    if (isThreadName(size))
        return FeatureType::Thread;
    const std::optional<DrawnSize> drawn = readDrawnSize(size);
    const std::optional<IsoClass> fit = drawn ? readIsoClass(drawn->toleranceClass) : std::nullopt;
    return fit && fit->hole ? FeatureType::Bore : FeatureType::OuterCylinder;
}

/// What the numbers after the main size are, and how the line should look.
std::pair<std::vector<const char*>, const char*> patternOf(FeatureType type)
{
    switch (type) {
    case FeatureType::Cone:
        return {{"end_diameter", "length"}, "taper 18 x 14 x 40"};
    case FeatureType::Groove:
        return {{"length"}, "groove 20 x 3"};
    case FeatureType::Chamfer:
        return {{"angle"}, "chamfer 1 x 45"};
    case FeatureType::Thread:
        return {{"length"}, "M24x2 x 22"};
    case FeatureType::Keyway:
        return {{"depth", "length"}, "keyway 8N9 x 4 x 36"};
    default:
        return {{"length"}, "30k6 x 25"};
    }
}

void setThread(Record& feature, std::string_view text)
{
    const DesignatedThread thread = readThreadDesignation(text, "diameter");
    if (!thread.diameter)
        refuse("diameter", msg("Give the thread with its diameter, as in M24x2."));
    feature.set("diameter", thread.diameter->value());
    feature.set("pitch", thread.pitch.length().value());
    if (feature["type"].text() != "thread")
        return;
    if (thread.starts > 1)
        feature.set("starts", thread.starts);
    if (thread.leftHand)
        feature.set("hand", "left");
    if (thread.internal)
        feature.set("surface", "internal");
    const std::string last = trimmed(split(text, '-').back());
    if (last.size() == 2 && std::isdigit(static_cast<unsigned char>(last[0])) != 0 &&
        std::isalpha(static_cast<unsigned char>(last[1])) != 0)
        feature.set("fit", last);
}

} // namespace

Record typedFeature(std::string_view typed, const List& earlier, UnitSystem units)
{
    std::string line = trimmed(typed);
    const std::optional<std::string> roughness = takeAfter(line, "ra");
    const std::optional<std::string> start = takeAfter(line, "at");
    const bool inside = lowerCase(line).starts_with("inside ");
    line = trimmed(inside ? line.substr(line.find(' ')) : line);
    const std::optional<FeatureType> named = takeType(line);
    Words sizes = split(replaced(replaced(line, "×", "x"), "X", "x"), 'x');
    FeatureType type = named.value_or(impliedType(sizes.front()));
    type = inside && type == FeatureType::OuterCylinder ? FeatureType::Bore : type;
    if (type == FeatureType::Thread)
        joinPitch(sizes);

    Record feature = namedFeature(type, earlier);
    if (inside && type != FeatureType::Bore)
        feature.set("surface", "internal");
    feature = withSizeText(std::move(feature), sizes.front(), units);
    const auto [fields, example] = patternOf(type);
    const bool mayBeShort = type == FeatureType::Thread || type == FeatureType::Chamfer;
    if (sizes.size() > fields.size() + 1 || (sizes.size() <= fields.size() && !mayBeShort))
        refuse("length", msg("Type it with its length, as in “%1”.", example));
    for (std::size_t at = 1; at < sizes.size(); ++at) {
        const char* field = fields[at - 1];
        feature.set(field,
                    amountIn(sizes[at], type == FeatureType::Chamfer ? Measure::Angle : Measure::Length, units, field));
    }
    followOn(feature, earlier);
    if (start)
        feature.set("start", amountIn(*start, Measure::Length, units, "start"));
    if (roughness)
        feature.set("average_roughness",
                    amountIn(*roughness, amountOf(Roughness()).measure, units, "average_roughness"));
    if (!feature.has("length"))
        refuse("length", msg("Type it with its length, as in “%1”.", example));
    std::ignore = limitsAt(featureFrom(feature), Length(feature[mainSizeField(feature)].number()));
    return feature;
}

const char* mainSizeField(const Record& feature)
{
    const std::string& type = feature["type"].text();
    if (type == "face" || std::ranges::count(featureTypes(), type, &Choice::name) == 0)
        return nullptr;
    if (type == "chamfer")
        return "length";
    if (type == "flats")
        return "across";
    if (type == "gear_teeth")
        return "module";
    if (type == "step" || type == "slot" || type == "pocket")
        return feature["length"].number() < feature["width"].number() ? "length" : "width";
    return type == "keyway" ? "width" : "diameter";
}

std::string sizeText(const Record& feature, UnitSystem units)
{
    const char* field = mainSizeField(feature);
    if (field == nullptr || !feature[field].isNumber())
        return field != nullptr ? feature[field].text() : "";
    const double size = feature[field].number();
    const std::string& fit = feature["fit"].text();
    const std::string& type = feature["type"].text();
    if (feature["pitch"].isNumber() && (type == "thread" || type == "holes"))
        return "M" + writeNumber(size, 1, 4) + "x" + writeNumber(feature["pitch"].number(), 1, 4) +
               (fit.empty() ? "" : "-" + fit);
    DrawnSize drawn{.nominal = Length(size), .toleranceClass = fit};
    if (const List& deviations = feature["deviations"].list(); deviations.size() == 2) {
        drawn.lower = deviations[0].as<Length>();
        drawn.upper = deviations[1].as<Length>();
    }
    return writeDrawnSize(drawn, displayConversion(Measure::Length, type == "gear_teeth" ? UnitSystem::Metric : units));
}

Record withSizeText(Record feature, std::string_view text, UnitSystem units)
{
    const char* field = mainSizeField(feature);
    const std::string type = feature["type"].text();
    if (field == nullptr)
        refuse("type", msg("This feature has no size of its own."));
    for (const char* name : {"fit", "deviations", "pitch"})
        feature.erase(name);
    units = type == "gear_teeth" ? UnitSystem::Metric : units;
    if (type == "thread" || (type == "holes" && isThreadName(text))) {
        setThread(feature, text);
    } else if (const std::optional<DrawnSize> drawn = readDrawnSize(text, displayConversion(Measure::Length, units))) {
        feature.set(field, drawn->nominal.value_or(0_mm).value());
        if (!drawn->matingClass.empty())
            refuse("fit", msg("Give only this part’s class, %1 or %2.", drawn->toleranceClass, drawn->matingClass));
        if (!drawn->toleranceClass.empty())
            feature.set("fit", drawn->toleranceClass);
        else
            feature.set("deviations", List{drawn->lower.value_or(0_mm).value(), drawn->upper.value_or(0_mm).value()});
    } else {
        feature.set(field, amountIn(replaced(replaced(text, "⌀", ""), "Ø", ""), Measure::Length, units, field));
    }
    return feature;
}

Value typedRoughness(std::string_view text, UnitSystem units)
{
    const std::string number = trimmed(replaced(lowerCase(text), "ra", ""));
    return number.empty() ? Value() : amountIn(number, amountOf(Roughness()).measure, units, "average_roughness");
}

} // namespace swarf
