#include "parts/part_shape.h"

#include "base/refusal.h"
#include "catalog/inputs.h"
#include "catalog/records.h"
#include "fixtures/drawn_size.h"
#include "parts/feature_checks.h"
#include "parts/rule_tables.h"
#include "planning/plan.h"
#include "units/angle.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostFeatures = 500;

Length mainSizeOf(const Feature& feature, const PartShape& shape)
{
    switch (feature.type) {
    case FeatureType::Cone:
        return std::max(feature.diameter, feature.endDiameter);
    case FeatureType::Chamfer:
        return feature.length;
    case FeatureType::Keyway:
        return feature.width;
    case FeatureType::Flats:
        return feature.across;
    case FeatureType::GearTeeth:
        return feature.module * (feature.teeth / cos(feature.helixAngle) + 2);
    case FeatureType::Face:
        return shape.size.at(axisOf(*feature.side));
    case FeatureType::Step:
    case FeatureType::Slot:
    case FeatureType::Pocket:
        return std::min(feature.length, feature.width);
    default:
        return feature.diameter;
    }
}

void readFeatures(const Part& part, PartShape& shape)
{
    for (std::size_t row = 0; row < part.features.size(); ++row) {
        const std::string& id = part.features[row]["id"].text();
        const Text name = id.empty() ? msg("Feature %1", row + 1) : notation("“%1”", id);
        if (row == mostFeatures) {
            shape.faults.push_back({row, id, "id", msg("A part may have at most %1 features.", mostFeatures)});
            return;
        }
        try {
            shape.features.push_back(featureFrom(part.features[row].record()));
            shape.rows.push_back(row);
        } catch (const Refusal& fault) {
            shape.faults.push_back({row, id, fault.input(), notation("%1: %2", name, fault.message())});
        }
    }
}

void addDemands(PartShape& shape)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        const Length size = std::max(mainSizeOf(feature, shape), 0.01_mm);
        Demand demand{limitsAt({}, size), 13, feature.requiredRoughness()};
        try {
            demand.limits = limitsAt(feature, size);
            if (feature.hasOwnTolerance())
                demand.grade = isoGradeWithin(std::min(size, largestIsoSize), demand.limits.width() + sameWithin / 100)
                                   .value_or(finestIsoGrade);
        } catch (const Refusal& fault) {
            addFault(shape, index, fault.input(), fault.message());
        }
        shape.demands.push_back(demand);
    }
}

Span spanOf(const Feature& feature, std::size_t index)
{
    return {feature.start, feature.end(), feature.diameter,
            feature.type == FeatureType::Cone ? feature.endDiameter : feature.diameter, index};
}

/// A drawing often gives a thread or a gear without the cylinder under it, and a groove between two cylinders.
void fillImpliedSurfaces(PartShape& shape, FeatureType type)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (feature.type != type)
            continue;
        Profile& profile = feature.isInternal() ? shape.baseInside : shape.baseOutside;
        for (const Span& span : profile.within(feature.start, feature.end())) {
            Length diameter = shape.demands[index].limits.nominal;
            if (type == FeatureType::Thread && feature.isInternal())
                diameter = tapDrill(feature.diameter, *feature.pitch);
            const bool boredToMajor = type == FeatureType::Thread && feature.isInternal() &&
                                      abs(span.largest() - feature.diameter) < sameWithin;
            if (!span.maker || boredToMajor)
                profile.set({span.from, span.to, diameter, diameter, span.maker.value_or(index)});
        }
    }
}

void buildProfiles(PartShape& shape)
{
    shape.baseOutside = shape.baseInside = Profile(0_mm, shape.length(), 0_mm);
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (feature.type <= FeatureType::Cone)
            (feature.isInternal() ? shape.baseInside : shape.baseOutside).set(spanOf(feature, index));
    }
    for (const FeatureType type : {FeatureType::Thread, FeatureType::GearTeeth, FeatureType::Groove})
        fillImpliedSurfaces(shape, type);
    shape.size[1] = shape.size[2] = shape.baseOutside.largest();

    shape.outside = shape.baseOutside;
    shape.inside = shape.baseInside;
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        std::optional<Span> span = feature.type == FeatureType::Chamfer ? shape.spanOfChamfer(feature) : std::nullopt;
        if (feature.type == FeatureType::Groove)
            span = spanOf(feature, index);
        if (!span)
            continue;
        span->maker = index;
        if (feature.isInternal())
            shape.inside.enlargeTo(*span);
        else
            shape.outside.reduceTo(*span);
    }
}

void measure(const Part& part, PartShape& shape)
{
    const bool hasDiameters = std::ranges::count(shape.features, FeatureType::OuterCylinder, &Feature::type) > 0;
    shape.turned = hasDiameters || (part.size.empty() && std::ranges::any_of(shape.features, &Feature::isTurned));
    if (!shape.turned) {
        std::ranges::copy(part.size, shape.size.begin());
        return;
    }
    // The outside says how long the part is, so that a keyway off its end is a fault and not a longer part.
    for (const bool outsideOnly : {true, false}) {
        if (shape.length() > 0_mm)
            break;
        for (const Feature& feature : shape.features) {
            const bool outlines =
                !feature.isInternal() && (feature.type <= FeatureType::Cone || feature.type == FeatureType::Thread ||
                                          feature.type == FeatureType::GearTeeth);
            const auto under = [&](const Feature& other) {
                return other.type == FeatureType::OuterCylinder && other.start <= feature.start &&
                       other.end() > feature.start + sameWithin;
            };
            const bool standsAlone = feature.type <= FeatureType::Cone || std::ranges::none_of(shape.features, under);
            if (outsideOnly ? outlines && standsAlone : feature.isTurned())
                shape.size[0] = std::max(shape.size[0], feature.end());
        }
    }
}

void readHeatTreatment(const Part& part, PartShape& shape)
{
    if (part.heatTreatment.empty())
        return;
    try {
        shape.heatTreatment = fromRecord<HeatTreatment>(part.heatTreatment);
        for (const std::string& id : shape.heatTreatment->features) {
            if (std::ranges::none_of(part.features, [&](const Value& feature) { return feature["id"].text() == id; }))
                refuse("features", msg("the part has no feature “%1”.", id));
        }
    } catch (const Refusal& fault) {
        shape.faults.push_back(
            {part.features.size(), "heat_treatment", fault.input(), msg("Heat treatment: %1", fault.message())});
    }
}

Text withFit(const Text& size, const Feature& feature)
{
    if (!feature.fit.empty())
        return notation("%1 %2", size, feature.fit);
    if (feature.deviations.size() == 2)
        return notation("%1 %2/%3", size, deviationText(feature.deviations[1]), deviationText(feature.deviations[0]));
    return size;
}

} // namespace

void declareFields(Inputs& in, HeatTreatment& treatment)
{
    in.add("name", treatment.name, msg("Heat treatment"));
    in.add("hardness_hrc", treatment.hardnessHrc, msg("Hardness")).unit("HRC").atMost(75);
    in.add("features", treatment.features, msg("Only these features"));
}

std::optional<std::size_t> PartShape::indexOf(std::string_view id) const
{
    const auto found = std::ranges::find(features, id, &Feature::id);
    return found != features.end() ? std::optional<std::size_t>(found - features.begin()) : std::nullopt;
}

bool PartShape::isFaulty(std::size_t feature) const
{
    return std::ranges::count(faults, rows.at(feature), &FeatureFault::row) > 0;
}

bool PartShape::isHardened(const Feature& feature) const
{
    if (!heatTreatment || heatTreatment->hardnessHrc.value_or(0) < rule("hard_rockwell"))
        return false;
    return heatTreatment->features.empty() || std::ranges::count(heatTreatment->features, feature.id) > 0;
}

std::array<Length, 2> PartShape::extentOf(PartSide side) const
{
    return {size[axisOf(side) == 0 ? 1 : 0], size[axisOf(side) == 2 ? 1 : 2]};
}

std::optional<Span> PartShape::spanOfChamfer(const Feature& chamfer) const
{
    const bool internal = chamfer.isInternal();
    const Profile& base = internal ? baseInside : baseOutside;
    const std::vector<Span> under = base.within(chamfer.start, chamfer.end());
    if (under.empty() || under.front().largest() <= 0_mm)
        return std::nullopt;
    const auto isCorner = [&](Length x, Length beyond, Length diameter) {
        const Length from = std::min(x, beyond);
        const Length to = std::max(x, beyond);
        const auto grooved = [&](const Feature& groove) {
            return groove.type == FeatureType::Groove && groove.isInternal() == internal &&
                   groove.start <= from + sameWithin && groove.end() >= to - sameWithin;
        };
        if (base.within(from, to).empty() || std::ranges::any_of(features, grooved))
            return true;
        return internal ? base.smallestIn(from, to) > diameter + 0.01_mm
                        : base.largestIn(from, to) < diameter - 0.01_mm;
    };
    constexpr Length probe = 0.002_mm;
    const Length change = (internal ? 2 : -2) * chamfer.length * tan(chamfer.angle);
    Span span{chamfer.start, chamfer.end(), under.front().fromDiameter, under.back().toDiameter};
    if (isCorner(span.from, span.from - probe, span.fromDiameter))
        span.fromDiameter += change;
    else if (isCorner(span.to, span.to + probe, span.toDiameter))
        span.toDiameter += change;
    else
        return std::nullopt;
    return span;
}

PartShape shapeOf(const Part& part)
{
    PartShape shape;
    readFeatures(part, shape);
    measure(part, shape);
    addDemands(shape);
    if (shape.turned)
        buildProfiles(shape);
    readHeatTreatment(part, shape);
    checkFeatures(shape);
    return shape;
}

Text designationOf(const Feature& feature)
{
    const Text diameter = withFit(notation("⌀%1", bare(feature.diameter)), feature);
    // A metric thread keeps its name in inches.
    const Text thread =
        withFit(notation("M%1 × %2", feature.diameter.value(), feature.pitch.value_or(0_mm).value()), feature);
    switch (feature.type) {
    case FeatureType::OuterCylinder:
    case FeatureType::Bore:
        return diameter;
    case FeatureType::Cone:
        return msg("taper ⌀%1 to ⌀%2", bare(feature.diameter), bare(feature.endDiameter));
    case FeatureType::Groove:
        return msg("groove %1 × %2", diameter, bare(feature.length));
    case FeatureType::Chamfer:
        return msg("chamfer %1 × %2", bare(feature.length), feature.angle);
    case FeatureType::Thread:
        return Text::list({thread, feature.starts > 1 ? msg("%1 starts", feature.starts) : Text(),
                           feature.hand == Feature::Hand::Left ? msg("left-hand") : Text()});
    case FeatureType::Keyway:
        return msg("keyway %1 × %2 deep", withFit(bare(feature.width), feature), bare(feature.depth));
    case FeatureType::Flats:
        return msg("%1 × flat, %2 across", feature.count.value_or(1), withFit(bare(feature.across), feature));
    case FeatureType::GearTeeth:
        return msg("%1 teeth of module %2", feature.teeth, feature.module.value());
    case FeatureType::Holes:
        return notation("%1 × %2", feature.holeCount(), feature.pitch ? thread : diameter);
    case FeatureType::Face:
        return msg("%1 face", sides().at(static_cast<std::size_t>(feature.side.value_or(PartSide::Top))).label);
    default:
        break;
    }
    const Text sizes = msg("%1 × %2, %3 deep", withFit(bare(std::min(feature.length, feature.width)), feature),
                           bare(std::max(feature.length, feature.width)), bare(feature.depth));
    if (feature.type == FeatureType::Step)
        return msg("step %1", sizes);
    return feature.type == FeatureType::Slot ? msg("slot %1", sizes) : msg("pocket %1", sizes);
}

} // namespace swarf
