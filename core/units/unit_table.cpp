#include "units/unit_table.h"

#include "base/strings.h"

#include <numbers>
#include <string>
#include <utility>

namespace swarf {
namespace {

struct Unit {
    std::string_view spellings; ///< as `simplified` leaves them, separated by spaces
    Dimension dimension;
    double baseUnits;
};

constexpr double inch = 25.4;
constexpr double foot = 304.8;
constexpr double kgf = 9.80665;
constexpr double lbf = 4.4482216152605;
constexpr double pound = 0.45359237;
constexpr double watt = 6e4;
constexpr double horsepower = 745.69987158227 * watt;
constexpr double squareInch = inch * inch;
constexpr double cubicInch = squareInch * inch;

constexpr Unit units[] = {
    {"%", 0, 0.01},
    {"ppm", 0, 1e-6},
    {"mm", dim::length, 1},
    {"cm", dim::length, 10},
    {"m", dim::length, 1e3},
    {"um micron microns", dim::length, 1e-3},
    {"in inch inches \"", dim::length, inch},
    {"ft foot feet '", dim::length, foot},
    {"thou mil", dim::length, inch / 1e3},
    {"uin", dim::length, inch / 1e6},
    {"mm2", dim::area, 1},
    {"cm2", dim::area, 100},
    {"m2", dim::area, 1e6},
    {"in2", dim::area, squareInch},
    {"mm3", dim::volume, 1},
    {"cm3 cc", dim::volume, 1e3},
    {"in3", dim::volume, cubicInch},
    {"mm4", 4 * dim::length, 1},
    {"cm4", 4 * dim::length, 1e4},
    {"in4", 4 * dim::length, cubicInch* inch},
    {"° deg degree degrees", dim::angle, 1},
    {"' arcmin", dim::angle, 1.0 / 60},
    {"\" '' arcsec", dim::angle, 1.0 / 3600},
    {"rad", dim::angle, 180 / std::numbers::pi},
    {"mm/min", dim::speed, 1},
    {"mm/s", dim::speed, 60},
    {"m/min mpm", dim::speed, 1e3},
    {"m/s", dim::speed, 6e4},
    {"ft/min sfm sfpm fpm", dim::speed, foot},
    {"ft/s", dim::speed, 60 * foot},
    {"in/min ipm", dim::speed, inch},
    {"1/min /min rpm rev/min r/min min-1 strokes/min spm", -dim::time, 1},
    {"1/s /s hz rev/s rps s-1", -dim::time, 60},
    {"khz", -dim::time, 6e4},
    {"min minute minutes", dim::time, 1},
    {"s sec second seconds", dim::time, 1.0 / 60},
    {"ms", dim::time, 1.0 / 6e4},
    {"h hr hour hours", dim::time, 60},
    {"year years", dim::time, 525600},
    {"month months", dim::time, 43800},
    {"n", dim::force, 1},
    {"dan", dim::force, 10},
    {"kn", dim::force, 1e3},
    {"kgf kp", dim::force, kgf},
    {"tf", dim::force, 1e3 * kgf},
    {"lbf lb", dim::force, lbf},
    {"nm j", dim::energy, 1e3},
    {"ncm", dim::energy, 10},
    {"nmm", dim::energy, 1},
    {"knm kj", dim::energy, 1e6},
    {"kgfm", dim::energy, 1e3 * kgf},
    {"kgfcm", dim::energy, 10 * kgf},
    {"kgfmm", dim::energy, kgf},
    {"lbfft ftlbf ftlb lbft", dim::energy, lbf* foot},
    {"lbfin inlbf inlb lbin", dim::energy, lbf* inch},
    {"mpa n/mm2", dim::stress, 1},
    {"pa", dim::stress, 1e-6},
    {"kpa", dim::stress, 1e-3},
    {"gpa j/mm3 ws/mm3", dim::stress, 1e3},
    {"bar", dim::stress, 0.1},
    {"atm", dim::stress, 0.101325},
    {"kgf/mm2", dim::stress, kgf},
    {"kgf/cm2", dim::stress, kgf / 100},
    {"psi", dim::stress, lbf / squareInch},
    {"ksi", dim::stress, 1e3 * lbf / squareInch},
    {"hpmin/in3", dim::stress, horsepower / cubicInch},
    {"n/mm kn/m", dim::force - dim::length, 1},
    {"n/m", dim::force - dim::length, 1e-3},
    {"n/um kn/mm", dim::force - dim::length, 1e3},
    {"kgf/mm", dim::force - dim::length, kgf},
    {"lbf/in", dim::force - dim::length, lbf / inch},
    {"w", dim::power, watt},
    {"kw", dim::power, 1e3 * watt},
    {"hp", dim::power, horsepower},
    {"ps", dim::power, 735.49875 * watt},
    {"w/mm2", dim::power - dim::area, watt},
    {"mm3/min", dim::volume - dim::time, 1},
    {"mm3/s", dim::volume - dim::time, 60},
    {"cm3/min", dim::volume - dim::time, 1e3},
    {"in3/min", dim::volume - dim::time, cubicInch},
    {"mm2/min", dim::area - dim::time, 1},
    {"cm2/min", dim::area - dim::time, 100},
    {"in2/min", dim::area - dim::time, squareInch},
    {"mm2/s", dim::area - dim::time, 60},
    {"cm2/s", dim::area - dim::time, 6e3},
    {"m2/s", dim::area - dim::time, 6e7},
    {"°c c k", dim::temperature, 1},
    {"°f f", dim::temperature, 5.0 / 9},
    {"kg", dim::mass, 1},
    {"g", dim::mass, 1e-3},
    {"mg", dim::mass, 1e-6},
    {"t", dim::mass, 1e3},
    {"lb", dim::mass, pound},
    {"oz", dim::mass, pound / 16},
    {"kg/m3", dim::mass - dim::volume, 1e-9},
    {"g/cm3 kg/dm3", dim::mass - dim::volume, 1e-6},
    {"kg/mm3", dim::mass - dim::volume, 1},
    {"lb/in3", dim::mass - dim::volume, pound / cubicInch},
    {"j/kgk j/kg/k j/kg°c", infoOf(Measure::SpecificHeat).dimension, 1e3},
    {"kj/kgk kj/kg/k", infoOf(Measure::SpecificHeat).dimension, 1e6},
    {"w/mk w/m/k w/m°c", infoOf(Measure::Conductivity).dimension, 60},
    {"hb hbw bhn", dim::hardness, 1},
    {"/h /hr /hour", dim::money - dim::time, 1.0 / 60},
    {"/min", dim::money - dim::time, 1},
    {"/kg", dim::money - dim::mass, 1},
    {"/lb", dim::money - dim::mass, 1 / pound},
    {"/t", dim::money - dim::mass, 1e-3},
};

std::string simplified(std::string_view unit)
{
    constexpr std::pair<std::string_view, std::string_view> plainForms[] = {
        {"²", "2"}, {"³", "3"},  {"⁴", "4"},  {"⁻¹", "-1"}, {"µ", "u"}, {"μ", "u"}, {"′", "'"},
        {"’", "'"}, {"″", "\""}, {"”", "\""}, {"º", "°"},   {"·", ""},  {"⋅", ""},  {"*", ""},
        {"^", ""},  {".", ""},   {" ", ""},   {"(", ""},    {")", ""}};
    std::string text = lowerCase(unit);
    for (const auto& [fancy, plain] : plainForms)
        text = replaced(text, fancy, plain);
    return text;
}

/// A feed is a length per something. A feed per tooth given for a feed per turn is a mistake, not a conversion.
std::string withoutFeedSuffix(std::string unit, Measure measure)
{
    constexpr std::pair<Measure, std::string_view> suffixes[] = {
        {Measure::Feed, "/rev"},           {Measure::Feed, "/r"},         {Measure::Feed, "/u"},
        {Measure::FeedPerTooth, "/tooth"}, {Measure::FeedPerTooth, "/z"}, {Measure::FeedPerStroke, "/stroke"}};
    if ((measure == Measure::Feed && unit == "ipr") || (measure == Measure::FeedPerTooth && unit == "ipt"))
        return "in";
    for (const auto& [owner, suffix] : suffixes) {
        if (owner == measure && unit.ends_with(suffix))
            return unit.substr(0, unit.size() - suffix.size());
    }
    return unit;
}

bool hasSpelling(std::string_view spellings, std::string_view word)
{
    for (std::size_t start = 0; start < spellings.size();) {
        const std::size_t end = std::min(spellings.find(' ', start), spellings.size());
        if (spellings.substr(start, end - start) == word)
            return true;
        start = end + 1;
    }
    return false;
}

double zeroPoint(std::string_view unit, Measure measure)
{
    if (measure != Measure::Temperature)
        return 0;
    if (unit == "k")
        return -273.15;
    return unit.ends_with('f') ? -160.0 / 9 : 0;
}

} // namespace

std::optional<Conversion> conversionFrom(std::string_view unit, Measure measure)
{
    const MeasureInfo& info = infoOf(measure);
    const std::string word = withoutFeedSuffix(simplified(unit), measure);
    for (const Unit& candidate : units) {
        if (candidate.dimension == info.dimension && hasSpelling(candidate.spellings, word))
            return Conversion{candidate.baseUnits / info.baseUnits, zeroPoint(word, measure)};
    }
    return std::nullopt;
}

std::string_view unitOf(Measure measure, UnitSystem units)
{
    if (measure == Measure::Share)
        return "%";
    return units == UnitSystem::Inch ? infoOf(measure).inchUnit : infoOf(measure).unit;
}

Conversion displayConversion(Measure measure, UnitSystem units)
{
    const std::string_view unit = unitOf(measure, units);
    if (unit == infoOf(measure).unit)
        return {};
    return conversionFrom(unit, measure).value();
}

} // namespace swarf
