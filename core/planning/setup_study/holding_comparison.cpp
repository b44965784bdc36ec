#include "planning/setup_study/holding_comparison.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/input_values.h"
#include "fixtures/iso286.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr const char* selfCentring = "locating.self_centring";
/// An engineering default for a good collet, vice or mandrel.
constexpr Length usualRunout{0.02};

struct Way {
    Text name;
    std::string calc;
    Record inputs;
};

struct Datum {
    Text name;
    std::string value;
};

/// The ways of holding one kind of part. `input` chooses among the datums.
struct Family {
    const char* input = "";
    std::vector<Datum> datums{{msg("Error"), ""}};
    std::string own;
    std::vector<Way> ways;
    Text remark;
};

Record changed(Record inputs, const Record& changes)
{
    assignInputs(inputs, {}, changes);
    return inputs;
}

/// The size `from` under the name `to`, with the dimension to hold.
Record partOf(const Record& own, const std::string& from, const std::string& to)
{
    Record part;
    for (const char* ending : {"", "_upper", "_lower", "_class"})
        assignInput(part, {}, to + ending, own[from + ending]);
    for (const char* name : {"tolerance", "process_error", "datum_tolerance", "outside_tolerance"})
        assignInput(part, {}, name, own[name]);
    return part;
}

Way centringDevice(const Text& name, const Record& part, const Record& own)
{
    const Length runout = own["runout"].as<Length>().value_or(usualRunout);
    return {msg("%1, run-out %2", name, runout), selfCentring,
            changed(part, {{"runout", runout.value()}, {"taper", own["taper"]}})};
}

/// A self-centring result's datum among those of a V-block or pin; its surface is taken at the worse end.
std::string ownDatumOf(const Record& own, const char* surface)
{
    return own["datum"].text() == "surface" ? surface : own["datum"].text();
}

Family shaftFamily(const Record& own)
{
    const Record part = partOf(own, "diameter", "diameter");
    const auto inV = [&](const Text& name, int angle, int direction) {
        return Way{name, "locating.v_block", changed(part, {{"v_angle", angle}, {"direction_angle", direction}})};
    };
    return {"datum",
            {{msg("From the top"), "top"}, {msg("From the axis"), "axis"}, {msg("From the bottom"), "bottom"}},
            ownDatumOf(own, "top"),
            {inV(msg("V-block of 90°"), 90, 0), inV(msg("V-block of 120°"), 120, 0), inV(msg("V-block of 60°"), 60, 0),
             inV(msg("V-block on its side"), 90, 90), inV(msg("Flat and side stop, or a vice"), 90, 45),
             centringDevice(msg("Chuck or collet"), part, own)},
            msg("This compares one dimension. A vice, or a V on its side, moves the shaft sideways instead, which "
                "counts against the symmetry of a keyway or cross hole.")};
}

Family boreFamily(const Record& own, const std::string& size)
{
    const bool onPin = size == "hole";
    const Record pinned = onPin ? own : changed(partOf(own, size, "hole"), {{"pin_class", "g6"}});
    Family family{
        "datum",
        {{msg("From the axis"), "axis"}, {msg("From the top"), "hole_top"}, {msg("From the bottom"), "hole_bottom"}},
        ownDatumOf(own, "hole_bottom"),
        {{onPin ? msg("Floating on the pin") : msg("Floating on a g6 pin"), "locating.pin",
          changed(pinned, {{"contact", "any"}})},
         {onPin ? msg("Pressed against the pin") : msg("Pressed against a g6 pin"), "locating.pin",
          changed(pinned, {{"contact", "one_side"}})},
         centringDevice(own.has("taper") ? msg("Taper mandrel") : msg("Expanding mandrel"),
                        partOf(own, size, "diameter"), own)}};
    if (family.own == "outside")
        family.datums.push_back({msg("From the outside"), "outside"});
    return family;
}

Family centringFamily(const Record& own)
{
    if (own["direction"].text() == "axial")
        return {.ways = {{msg("Face seated on the device"), selfCentring, changed(own, {{"taper", {}}})}}};
    const std::optional<IsoClass> code = readIsoClass(own["diameter_class"].text());
    const bool plusOnly = own["diameter_upper"].number() > 0 && own["diameter_lower"].number() == 0;
    return own.has("taper") || (code ? code->hole : plusOnly) ? boreFamily(own, "diameter") : shaftFamily(own);
}

/// With a second pin of grade 6 that just enters.
std::optional<Record> withFittingSecondPin(const Record& own, const char* shape)
{
    try {
        const Record inputs = changed(own, {{"second_pin_shape", shape}});
        const Record found = calculatorNamed("locating.two_pins").run(inputs, Working::silent()).outputs;
        const Length largest = roundDownTo(Length(found["largest_second_pin"].number()), 0.001_mm);
        const Length nominal(own[own.has("second_hole") ? "second_hole" : "hole"].number());
        const Length width = isoGradeWidth(nominal, 6).value_or(0_mm);
        return changed(inputs, {{"second_pin", nominal.value()},
                                {"second_pin_class", {}},
                                {"second_pin_upper", (largest - nominal).value()},
                                {"second_pin_lower", (largest - nominal - width).value()}});
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

Family plateFamily(const Record& own)
{
    Family family{"direction", {{msg("Across"), "across"}, {msg("Along"), "along"}}, own["direction"].text()};
    if (const auto inputs = withFittingSecondPin(own, "diamond"))
        family.ways.push_back({msg("Largest diamond pin that enters, IT6"), "locating.two_pins", *inputs});
    if (const auto inputs = withFittingSecondPin(own, "round"))
        family.ways.push_back({msg("Largest round pin that enters, IT6"), "locating.two_pins", *inputs});
    return family;
}

Family blockFamily(const Record& own)
{
    const Record onDatum = changed(own, {{"link_tolerances", {}}});
    const Record level{{"height_above_locator", 0}};
    return {.ways = {{msg("Resting on the drawing’s datum"), "locating.prismatic", onDatum},
                     {msg("Side locator level with the cut"), "locating.prismatic", changed(own, level)},
                     {msg("On the datum, locator level with the cut"), "locating.prismatic", changed(onDatum, level)}}};
}

Family familyOf(std::string_view calc, const Record& own)
{
    if (calc == "locating.v_block")
        return shaftFamily(own);
    if (calc == selfCentring)
        return centringFamily(own);
    if (calc == "locating.pin")
        return boreFamily(own, "hole");
    if (calc == "locating.two_pins")
        return plateFamily(own);
    if (calc == "locating.prismatic")
        return blockFamily(own);
    return {.ways = {{msg("Fixed centres"), "locating.centres", changed(own, {{"floating", false}})},
                     {msg("Spring centre and a stop"), "locating.centres", changed(own, {{"floating", true}})}}};
}

Record fromDatum(const Way& way, const Family& family, const std::string& datum)
{
    if (datum.empty())
        return way.inputs;
    if (way.calc != selfCentring)
        return changed(way.inputs, {{family.input, datum}});
    const bool outside = datum == "outside";
    const double link =
        way.inputs["datum_tolerance"].number() + (outside ? way.inputs["outside_tolerance"].number() / 2 : 0);
    return changed(way.inputs, {{"datum", outside || datum == "axis" ? "axis" : "surface"},
                                {"datum_tolerance", link},
                                {"outside_tolerance", {}}});
}

/// Empty if the part cannot be held that way.
std::optional<HoldingWay> workedOut(const Way& way, const Family& family)
{
    HoldingWay row{way.name};
    try {
        for (const Datum& datum : family.datums) {
            const Result result = calculatorNamed(way.calc).run(fromDatum(way, family, datum.value), Working::silent());
            const Value& passed = result.outputs["passed"];
            const bool goesOn = !exceeds(0, result.outputs["min_clearance"].number());
            row.options.push_back({way.calc, result.inputs, Length(result.outputs["locating_error"].number()),
                                   passed.isFlag() ? std::optional(passed.flag() && goesOn) : std::nullopt});
        }
    } catch (const Refusal&) {
        return std::nullopt;
    }
    return row;
}

} // namespace

HoldingComparison compareHoldings(const Calculator& calculator, const Result& result)
{
    Family family = familyOf(calculator.id(), result.inputs);
    family.ways.push_back({msg("As typed"), std::string(calculator.id()), result.inputs});
    HoldingComparison comparison{.remark = family.remark};
    for (const Datum& datum : family.datums) {
        if (datum.value == family.own)
            comparison.ownDatum = comparison.datums.size();
        comparison.datums.push_back(datum.name);
    }
    const auto own = [&](const HoldingWay& way) -> const HoldingOption& { return way.options[comparison.ownDatum]; };
    // Errors that differ only by rounding keep the order of the list, which has the plainer fixtures first.
    const auto rank = [&](const HoldingWay& way) {
        return std::pair(own(way).passed == false, roundTo(own(way).error, 1e-6_mm).value());
    };
    for (const Way& way : family.ways) {
        std::optional<HoldingWay> row = workedOut(way, family);
        const auto same = [&](const HoldingWay& other) { return own(other).inputs == own(*row).inputs; };
        if (!row || std::ranges::any_of(comparison.ways, same))
            continue;
        row->current = own(*row).inputs == result.inputs;
        const auto place = std::ranges::upper_bound(comparison.ways, rank(*row), {}, rank);
        comparison.ways.insert(place, std::move(*row));
    }
    return comparison;
}

} // namespace swarf
