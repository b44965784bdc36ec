#include "parts/feature_editing.h"

#include "base/refusal.h"
#include "parts/profile.h"
#include "planning/plan.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

using Type = FeatureType;

/// Where a feature lies, read without refusing anything.
struct Place {
    explicit Place(const Record& feature)
        : start(feature["start"].number()), end(start + Length(feature["length"].number())),
          diameter(feature["diameter"].number())
    {
        const Choices types = featureTypes();
        const Choice* choice = findField(types, feature["type"].text());
        type = choice != nullptr ? static_cast<Type>(choice->code) : Type::Face;
        internal = type == Type::Bore || feature["surface"].text() == "internal";
    }

    [[nodiscard]] bool mayOutline() const { return type <= Type::Groove || type == Type::Thread; }

    Length start;
    Length end;
    Length diameter;
    Type type = Type::Face;
    bool internal = false;
};

/// The stretch of the outside or the inside that reaches furthest to the right.
std::optional<Place> lastOf(const List& features, bool internal)
{
    std::optional<Place> last;
    for (const Value& feature : features) {
        const Place place(feature.record());
        if (place.internal == internal && place.mayOutline() && (!last || place.end > last->end + sameWithin))
            last = place;
    }
    return last;
}

bool hasId(const List& features, const std::string& id)
{
    return std::ranges::any_of(features, [&](const Value& feature) { return feature["id"].text() == id; });
}

bool carriesThread(const Place& surface, const Record& thread)
{
    const Length smallerBy = Length(thread["diameter"].number()) - surface.diameter;
    const Length pitch(thread["pitch"].number());
    return surface.type <= Type::Bore && smallerBy > -sameWithin && smallerBy <= (surface.internal ? 1.5 : 0.5) * pitch;
}

double whole(Length size)
{
    return std::max(roundTo(size, 1_mm), 1_mm).value();
}

Record usualTurnedSizes(Type type, const List& earlier)
{
    const std::optional<Place> last = lastOf(earlier, false);
    const Length diameter = last ? last->diameter : 30_mm;
    const Length length = last ? last->end - last->start : 30_mm;
    switch (type) {
    case Type::Bore:
        return {{"length", last ? last->end.value() : 30}, {"diameter", whole(0.4 * diameter)}};
    case Type::Cone:
        return {{"length", 20}, {"diameter", diameter.value()}, {"end_diameter", whole(0.8 * diameter)}};
    case Type::Groove:
        return {{"length", 3}, {"diameter", whole(0.85 * diameter)}};
    case Type::Chamfer:
        return {{"length", 1}};
    case Type::Thread:
        return {{"length", length.value()}, {"diameter", diameter.value()}, {"pitch", diameter > 10_mm ? 1.5 : 0.5}};
    case Type::Keyway:
        return {{"length", whole(0.7 * length)}, {"width", whole(diameter / 4)}, {"depth", whole(diameter / 8)}};
    case Type::Flats:
        return {{"length", length.value()}, {"count", 2}, {"across", whole(0.85 * diameter)}};
    case Type::GearTeeth:
        return {{"length", length.value()}, {"module", 1}, {"teeth", std::max(6.0, whole(diameter) - 2)}};
    case Type::Holes:
        return {{"diameter", whole(diameter / 10)},
                {"depth", length.value()},
                {"count", 4},
                {"circle_diameter", whole(0.75 * diameter)},
                {"side", "right"}};
    default:
        return {{"length", 30}, {"diameter", diameter.value()}};
    }
}

Record usualPrismaticSizes(Type type, const std::vector<Length>& size)
{
    const Length length = size[0];
    const Length width = size[1];
    const double depth = whole(size[2] / 4);
    switch (type) {
    case Type::Holes:
        return {{"diameter", std::min(8.0, whole(std::min(length, width) / 5))},
                {"depth", size[2].value()},
                {"positions", List{Value(List{whole(0.85 * length), whole(width / 2)})}}};
    case Type::Step:
        return {{"x", 0}, {"y", 0}, {"length", whole(length / 6)}, {"width", width.value()}, {"depth", depth}};
    case Type::Slot:
        return {{"x", whole(length / 4)},
                {"y", 0},
                {"length", whole(length / 10)},
                {"width", width.value()},
                {"depth", depth}};
    case Type::Pocket:
        return {{"x", whole(0.45 * length)},
                {"y", whole(width / 4)},
                {"length", whole(length / 4)},
                {"width", whole(width / 2)},
                {"depth", depth}};
    default:
        return {};
    }
}

/// An empty `id` takes the old one out.
void replaceId(Plan& plan, const std::string& old, const std::string& id)
{
    for (Operation& operation : plan.operations) {
        for (Step& step : operation.steps) {
            std::ranges::replace(step.features, old, id);
            std::erase(step.features, "");
        }
    }
    List treated = plan.part.heatTreatment["features"].list();
    std::ranges::replace(treated, Value(old), Value(id));
    std::erase(treated, Value(""));
    // With its last feature gone the treatment would spread to the whole part, so that one stays, as a fault.
    if (!treated.empty())
        plan.part.heatTreatment.set("features", treated);
}

} // namespace

Record namedFeature(FeatureType type, const List& others)
{
    const std::string name = featureTypes().at(static_cast<std::size_t>(type)).name;
    const std::string stem = type == Type::OuterCylinder ? "diameter" : name.substr(0, name.find('_'));
    int number = 1;
    while (hasId(others, stem + "-" + std::to_string(number)))
        ++number;
    return {{"id", stem + "-" + std::to_string(number)}, {"type", name}};
}

void followOn(Record& feature, const List& earlier)
{
    const Place own(feature);
    const std::optional<Place> last = lastOf(earlier, own.internal);
    const bool liesOnIt = last && (own.type == Type::Thread ? carriesThread(*last, feature) : !own.mayOutline());
    if (!liesOnIt) {
        feature.set("start", last ? last->end.value() : 0);
        return;
    }
    if (!feature.has("length"))
        feature.set("length", (last->end - last->start).value());
    const Length latest = std::max(last->end - Length(feature["length"].number()), 0_mm);
    Length start = latest;
    if (own.type == Type::Keyway)
        start = std::max((last->start + latest) / 2, 0_mm);
    else if (own.type == Type::Thread && last->start <= 0_mm)
        start = 0_mm;
    feature.set("start", start.value());
}

Record usualFeature(FeatureType type, const List& earlier, const std::vector<Length>& size)
{
    Record feature = namedFeature(type, earlier);
    const bool prismatic = size.size() == 3;
    if (type == Type::Face || (prismatic && type >= Type::Holes))
        feature.set("side", prismatic ? "top" : "right");
    if (prismatic && type >= Type::Holes)
        feature.merge(usualPrismaticSizes(type, size));
    else if (type < Type::Face)
        feature.merge(usualTurnedSizes(type, earlier));
    if (type < Type::Holes)
        followOn(feature, earlier);
    // With no next line to give it its other wall, a groove goes into the last diameter.
    if (const std::optional<Place> last = lastOf(earlier, false); last && type == Type::Groove)
        feature.set("start", roundDownTo((last->start + last->end) / 2, 1_mm).value());
    return feature;
}

void setFeatureLength(List& features, std::size_t row, Length length)
{
    Record changed = features.at(row).record();
    const Place old(changed);
    const auto overlaps = [&](const Value& other) {
        const Place place(other.record());
        return place.type <= Type::Cone && place.internal == old.internal && place.start < old.end - sameWithin &&
               place.end > old.start + sameWithin;
    };
    const auto follows = [&](const Value& other) {
        const Place place(other.record());
        return place.mayOutline() && place.internal == old.internal && abs(place.start - old.end) < sameWithin;
    };
    // A length that closes a gap or ends an overlap moves nothing, and nor does that of a thread on its cylinder.
    const bool inChain = old.mayOutline() &&
                         std::ranges::count_if(features, overlaps) == (old.type <= Type::Cone ? 1 : 0) &&
                         (std::ranges::any_of(features, follows) || lastOf(features, old.internal)->end <= old.end);
    changed.set("length", length.value());
    features[row] = changed;
    for (std::size_t other = 0; inChain && other < features.size(); ++other) {
        Record feature = features[other].record();
        const Place place(feature);
        const bool breaksItsEdge = place.type == Type::Chamfer && abs(place.end - old.end) < sameWithin;
        if (other != row && place.type < Type::Holes && place.internal == old.internal &&
            (place.start > old.end - sameWithin || breaksItsEdge)) {
            feature.set("start", (place.start + length - (old.end - old.start)).value());
            features[other] = feature;
        }
    }
}

void renameFeature(Plan& plan, std::size_t row, const std::string& id)
{
    Record feature = plan.part.features.at(row).record();
    const std::string old = feature["id"].text();
    if (id.empty() || hasId(plan.part.features, id))
        refuse("id", msg("Each feature needs a name of its own."));
    feature.set("id", id);
    plan.part.features[row] = feature;
    if (!hasId(plan.part.features, old))
        replaceId(plan, old, id);
}

void removeFeature(Plan& plan, std::size_t row)
{
    const std::string old = plan.part.features.at(row)["id"].text();
    plan.part.features.erase(plan.part.features.begin() + static_cast<std::ptrdiff_t>(row));
    if (!hasId(plan.part.features, old))
        replaceId(plan, old, {});
}

} // namespace swarf
