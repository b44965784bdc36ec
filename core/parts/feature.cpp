#include "parts/feature.h"

#include "base/refusal.h"
#include "base/working.h"
#include "catalog/inputs.h"
#include "catalog/records.h"
#include "catalog/validation.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Ratio largestSize = 100000;
constexpr std::size_t mostHoles = 1000;

void sizeFields(Inputs& in, Feature& feature)
{
    const auto size = [&](const char* name, Length& member, const Text& label,
                          std::initializer_list<const char*> types) {
        return in.required(name, member, label).above(0).atMost(largestSize).when("type", types);
    };
    size("start", feature.start, msg("Start"),
         {"outer_cylinder", "bore", "cone", "groove", "chamfer", "thread", "keyway", "flats", "gear_teeth"})
        .atLeast(0)
        .help(msg("From the left face."));
    size("x", feature.x, msg("From the left"), {"step", "slot", "pocket"}).atLeast(0);
    size("y", feature.y, msg("From below"), {"step", "slot", "pocket"}).atLeast(0);
    size("length", feature.length, msg("Length"),
         {"outer_cylinder", "bore", "cone", "groove", "chamfer", "thread", "keyway", "flats", "gear_teeth", "step",
          "slot", "pocket"});
    size("diameter", feature.diameter, msg("Diameter"),
         {"outer_cylinder", "bore", "cone", "groove", "thread", "holes"});
    size("end_diameter", feature.endDiameter, msg("Diameter at its end"), {"cone"});
    size("width", feature.width, msg("Width"), {"keyway", "step", "slot", "pocket"});
    size("depth", feature.depth, msg("Depth"), {"keyway", "holes", "step", "slot", "pocket"});
    size("across", feature.across, msg("Across flats"), {"flats"});
    size("module", feature.module, msg("Module"), {"gear_teeth"});
}

void patternFields(Inputs& in, Feature& feature)
{
    in.add("angle", feature.angle, msg("Angle to the axis")).range(5, 85).when("type", {"chamfer"});
    in.add("pitch", feature.pitch, msg("Pitch"))
        .range(0.1, 100)
        .when("type", {"thread", "holes"})
        .help(msg("Holes with a pitch are tapped."));
    in.add("starts", feature.starts, msg("Starts")).range(1, 60).when("type", {"thread"});
    in.choice("hand", feature.hand, msg("Hand"),
              {{Feature::Hand::Right, "right", msg("Right")}, {Feature::Hand::Left, "left", msg("Left")}})
        .when("type", {"thread"});
    in.add("count", feature.count, msg("How many")).range(1, mostHoles).when("type", {"flats", "holes"});
    in.required("teeth", feature.teeth, msg("Teeth")).range(6, 2000).when("type", {"gear_teeth"});
    in.add("helix_angle", feature.helixAngle, msg("Helix angle")).range(-60, 60).when("type", {"gear_teeth"});
    in.add("through", feature.through, msg("Through")).when("type", {"holes"});
    in.add("circle_diameter", feature.circleDiameter, msg("Pitch circle"))
        .range(0, largestSize)
        .when("type", {"holes"});
}

std::vector<HolePosition> positionsFrom(const Value& pairs)
{
    InputSpec coordinate;
    coordinate.name = "positions";
    coordinate.label = msg("Position");
    coordinate.measure = Measure::Length;
    coordinate.range = {0, largestSize};
    Working silent = Working::silent();
    const auto isPair = [](const Value& pair) { return pair.list().size() == 2; };
    if (!pairs.isNull() &&
        (!pairs.isList() || pairs.list().size() > mostHoles || !std::ranges::all_of(pairs.list(), isPair)))
        refuse("positions", msg("The positions must be a list of at most %1 pairs of x and y.", mostHoles));
    std::vector<HolePosition> positions;
    for (const Value& pair : pairs.list())
        positions.push_back({Length(validated(coordinate, pair.list()[0], silent).number()),
                             Length(validated(coordinate, pair.list()[1], silent).number())});
    return positions;
}

/// ISO 286 stops at 500 mm here; above that IT13 is 250·I, with I = 0.004·D + 2.1 µm.
SizeLimits generalLimits(Length nominal)
{
    const Length width = isoGradeWidth(nominal, 13).value_or(Length(0.25 * (0.004 * nominal.value() + 2.1)));
    return {nominal, width / 2, -width / 2};
}

} // namespace

Choices featureTypes()
{
    using enum FeatureType;
    return {{OuterCylinder, "outer_cylinder", msg("Diameter")},
            {Bore, "bore", msg("Bore")},
            {Cone, "cone", msg("Taper")},
            {Groove, "groove", msg("Groove")},
            {Chamfer, "chamfer", msg("Chamfer")},
            {Thread, "thread", msg("Thread")},
            {Keyway, "keyway", msg("Keyway")},
            {Flats, "flats", msg("Flats")},
            {GearTeeth, "gear_teeth", msg("Gear teeth")},
            {Holes, "holes", msg("Holes")},
            {Face, "face", msg("Face")},
            {Step, "step", msg("Step")},
            {Slot, "slot", msg("Slot")},
            {Pocket, "pocket", msg("Pocket")}};
}

Choices sides()
{
    using enum PartSide;
    return {{Left, "left", msg("left")}, {Right, "right", msg("right")},    {Front, "front", msg("front")},
            {Back, "back", msg("back")}, {Bottom, "bottom", msg("bottom")}, {Top, "top", msg("top")}};
}

const char* sideName(PartSide side)
{
    constexpr const char* names[] = {"left", "right", "front", "back", "bottom", "top"};
    return names[static_cast<std::size_t>(side)];
}

std::optional<PartSide> sideNamed(std::string_view name)
{
    for (std::size_t index = 0; index < sideCount; ++index) {
        if (sideName(static_cast<PartSide>(index)) == name)
            return static_cast<PartSide>(index);
    }
    return std::nullopt;
}

std::size_t axisOf(PartSide side)
{
    return static_cast<std::size_t>(side) / 2;
}

bool Feature::isInternal() const
{
    using enum FeatureType;
    return type == Bore || type == Holes || type == Slot || type == Pocket || surface == Surface::Internal;
}

int Feature::holeCount() const
{
    return positions.empty() ? count.value_or(1) : static_cast<int>(positions.size());
}

bool Feature::hasOwnTolerance() const
{
    // A thread's class, such as 6g, is no fit of ISO 286.
    return !pitch && (!fit.empty() || !deviations.empty());
}

void declareFields(Inputs& in, Feature& feature)
{
    in.required("id", feature.id, msg("Name"));
    in.choice("type", feature.type, msg("Type"), featureTypes()).required();
    in.choice("surface", feature.surface, msg("Surface"),
              {{Feature::Surface::External, "external", msg("Outside")},
               {Feature::Surface::Internal, "internal", msg("Inside")}})
        .when("type", {"cone", "groove", "chamfer", "thread", "keyway"});
    in.choice("side", feature.side, msg("Side"), sides()).when("type", {"holes", "face", "step", "slot", "pocket"});
    sizeFields(in, feature);
    patternFields(in, feature);
    in.add("fit", feature.fit, msg("Fit"));
    in.add("deviations", feature.deviations, msg("Deviations"))
        .items(2, 2)
        .anySign()
        .help(msg("The lower, then the upper."));
    in.add("average_roughness", feature.roughness, msg("Roughness"), "Ra");
}

Feature featureFrom(const Record& record)
{
    auto feature = fromRecord<Feature>(record);
    if (feature.type == FeatureType::Holes) {
        feature.positions = positionsFrom(feature.extra["positions"]);
        feature.extra.erase("positions");
    }
    if (feature.type == FeatureType::Thread && !feature.pitch)
        refuse("pitch", msg("A thread needs its pitch."));
    if (feature.type == FeatureType::Flats && !feature.count)
        refuse("count", msg("Say how many flats there are."));
    if (feature.type > FeatureType::Holes && !feature.side)
        refuse("side", msg("Say on which side it is."));
    if (!feature.fit.empty() && !feature.deviations.empty())
        refuse("deviations", msg("Give a fit or deviations, not both."));
    return feature;
}

Record recordOf(const Feature& feature)
{
    Record record = toRecord(feature);
    List positions;
    for (const HolePosition& position : feature.positions)
        positions.emplace_back(List{position.x.value(), position.y.value()});
    if (!positions.empty())
        record.set("positions", positions);
    return record;
}

SizeLimits limitsAt(const Feature& feature, Length nominal)
{
    if (!feature.hasOwnTolerance())
        return generalLimits(nominal);
    if (!feature.fit.empty())
        return isoLimits(nominal, feature.fit, "fit");
    const SizeLimits limits{nominal, feature.deviations[1], feature.deviations[0]};
    if (limits.width() <= 0_mm)
        refuse("deviations",
               msg("The lower deviation, %1, must be below the upper one, %2.", limits.lower, limits.upper));
    if (abs(limits.lower) > nominal / 2 || abs(limits.upper) > nominal / 2)
        refuse("deviations", msg("The deviations are too large for a size of %1.", nominal));
    return limits;
}

} // namespace swarf
