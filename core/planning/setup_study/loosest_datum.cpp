#include "planning/setup_study/loosest_datum.h"

#include "base/refusal.h"
#include "catalog/input_values.h"
#include "fixtures/drawn_size.h"
#include "units/rounding.h"

#include <functional>

namespace swarf {
namespace {

constexpr Length micron{0.001};

/// The tolerance that is varied.
struct Varied {
    Text feature;
    Length present;
    std::optional<Length> nominal;
    std::function<Record(Length width)> changes;
};

SizeLimits limitsIn(const Record& inputs, const std::string& name, Length usual)
{
    const DrawnSize size{inputs[name].as<Length>(), inputs[name + "_upper"].as<Length>(),
                         inputs[name + "_lower"].as<Length>(), inputs[name + "_class"].text()};
    return limitsOfSize(size, SizeOf::Either, name, usual);
}

Record deviations(const std::string& name, Length upper, Length lower)
{
    return {{name + "_class", {}}, {name + "_upper", upper.value()}, {name + "_lower", lower.value()}};
}

Varied variedDiameter(const Record& inputs)
{
    const SizeLimits size = limitsIn(inputs, "diameter", {});
    return {msg("the located diameter"), size.width(), size.nominal,
            [size](Length width) { return deviations("diameter", size.upper, size.upper - width); }};
}

/// A second hole with a tolerance of its own is given the same width.
Varied variedHoles(const Record& inputs, bool two)
{
    const SizeLimits hole = limitsIn(inputs, "hole", {});
    const bool ownSecond = inputs.has("second_hole") || inputs.has("second_hole_class") ||
                           inputs.has("second_hole_upper") || inputs.has("second_hole_lower");
    const SizeLimits second = limitsIn(inputs, "second_hole", hole.nominal);
    return {two ? msg("the locating holes") : msg("the locating hole"), hole.width(), hole.nominal, [=](Length width) {
                Record changes = deviations("hole", hole.lower + width, hole.lower);
                if (ownSecond)
                    changes.merge(deviations("second_hole", second.lower + width, second.lower));
                return changes;
            }};
}

Varied variedOf(std::string_view calc, const Result& result)
{
    const Record& inputs = result.inputs;
    if (inputs.has("hole"))
        return variedHoles(inputs, calc == "locating.two_pins");
    if (inputs.has("diameter"))
        return variedDiameter(inputs);
    if (calc == "locating.prismatic")
        return {msg("the dimensions between the resting face and the datum, together"),
                Length(result.outputs["datum_change_error"].number()), std::nullopt,
                [](Length width) { return Record{{"link_tolerances", List{width.value()}}}; }};
    const bool axial = inputs["direction"].text() == "axial";
    const char* name = axial ? "centre_hole_tolerance" : "diameter_tolerance";
    return {axial ? msg("the countersink") : msg("the blank"), Length(inputs[name].number()), std::nullopt,
            [name](Length width) { return Record{{name, width.value()}}; }};
}

} // namespace

std::optional<LoosestDatum> loosestDatum(const Calculator& calculator, const Result& result)
{
    if (!result.inputs.has("tolerance"))
        return std::nullopt;
    const Varied varied = variedOf(calculator.id(), result);
    const auto passes = [&](int microns) {
        Record inputs = result.inputs;
        assignInputs(inputs, {}, varied.changes(micron * microns));
        try {
            return calculator.run(inputs, Working::silent()).outputs["passed"].flag();
        } catch (const Refusal&) {
            return false;
        }
    };
    LoosestDatum datum{varied.feature, varied.present};
    if (!passes(0))
        return datum;
    // No drawing gives a size a tolerance of half of itself.
    const Length widest = varied.nominal ? *varied.nominal / 2 : 100 * Length(result.inputs["tolerance"].number());
    int passing = 0;
    int failing = std::max(1, roundDown(widest / micron));
    datum.unlimited = passes(failing);
    if (datum.unlimited)
        return datum;
    while (failing - passing > 1) {
        const int middle = passing + (failing - passing) / 2;
        (passes(middle) ? passing : failing) = middle;
    }
    datum.loosest = micron * passing;
    if (varied.nominal)
        datum.grade = isoGradeWithin(*varied.nominal, *datum.loosest);
    return datum;
}

Text loosestDatumText(const std::optional<LoosestDatum>& datum)
{
    if (!datum)
        return msg("Give the tolerance to hold, to see how loose the datum may be.");
    if (datum->unlimited)
        return msg("The tolerance of %1 does not limit this dimension.", datum->feature);
    if (!datum->loosest)
        return msg("No tolerance on %1 is tight enough: the fault lies elsewhere.", datum->feature);
    const Text width =
        datum->grade > 0 ? notation("%1 (IT%2)", *datum->loosest, *datum->grade) : textOf(*datum->loosest);
    return msg("The loosest tolerance on %1 that still passes is %2; it is now %3.", datum->feature, width,
               datum->present);
}

} // namespace swarf
