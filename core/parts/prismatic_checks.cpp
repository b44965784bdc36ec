#include "parts/feature_checks.h"

namespace swarf {
namespace {

bool isRecess(const Feature& feature)
{
    return feature.type > FeatureType::Face;
}

void checkRecess(PartShape& shape, std::size_t index)
{
    const Feature& recess = shape.features[index];
    const auto [across, upwards] = shape.extentOf(*recess.side);
    const Length thickness = shape.size.at(axisOf(*recess.side));
    if (recess.x + recess.length > across + sameWithin)
        addFault(shape, index, "length",
                 msg("It ends at %1, off a side that is %2 long.", recess.x + recess.length, across));
    if (recess.y + recess.width > upwards + sameWithin)
        addFault(shape, index, "width",
                 msg("It ends at %1, off a side that is %2 wide.", recess.y + recess.width, upwards));
    // A pocket or a closed slot may go right through; anything that spans the side would part it.
    const bool spans = recess.length > across - sameWithin || recess.width > upwards - sameWithin;
    if (recess.depth > thickness + (spans ? -sameWithin : sameWithin))
        addFault(shape, index, "depth", msg("It is %1 deep, in only %2 of metal.", recess.depth, thickness));
}

void checkHoles(PartShape& shape, std::size_t index)
{
    const Feature& holes = shape.features[index];
    const PartSide side = holes.side.value_or(PartSide::Top);
    const auto [across, upwards] = shape.extentOf(side);
    const Length radius = holes.diameter / 2;
    if (holes.positions.empty() && !holes.circleDiameter)
        addFault(shape, index, "positions", msg("Say where the holes are."));
    if (holes.positions.empty() && holes.circleDiameter.value_or(0_mm) + holes.diameter > std::min(across, upwards))
        addFault(shape, index, "circle_diameter", msg("The holes break out of the part."));
    if (holes.depth > shape.size.at(axisOf(side)) + sameWithin)
        addFault(shape, index, "depth",
                 msg("The holes are %1 deep, in only %2 of metal.", holes.depth, shape.size.at(axisOf(side))));
    for (std::size_t at = 0; at < holes.positions.size(); ++at) {
        const auto [x, y] = holes.positions[at];
        if (x < radius || y < radius || x + radius > across + sameWithin || y + radius > upwards + sameWithin)
            addFault(shape, index, "positions", msg("The hole at %1, %2 breaks out of the part.", x, y));
        for (std::size_t other = 0; other < at; ++other) {
            if (hypot(x - holes.positions[other].x, y - holes.positions[other].y) < holes.diameter)
                addFault(shape, index, "positions", msg("The hole at %1, %2 runs into another.", x, y));
        }
    }
}

/// One within the other and no deeper, so that it cuts nothing.
bool isSwallowed(const Feature& inner, const Feature& outer)
{
    const auto holds = [](Length from, Length size, Length innerFrom, Length innerSize) {
        return innerFrom >= from - sameWithin && innerFrom + innerSize <= from + size + sameWithin;
    };
    return inner.side == outer.side && inner.depth <= outer.depth &&
           holds(outer.x, outer.length, inner.x, inner.length) && holds(outer.y, outer.width, inner.y, inner.width);
}

/// Holes on one centre are a counterbore; holes that cut each other off centre make a drill wander.
bool collide(const Feature& first, const Feature& second)
{
    for (const HolePosition& one : first.positions) {
        for (const HolePosition& other : second.positions) {
            const Length apart = hypot(one.x - other.x, one.y - other.y);
            if (apart < (first.diameter + second.diameter) / 2 &&
                (apart > sameWithin || first.diameter == second.diameter))
                return first.side == second.side;
        }
    }
    return false;
}

void checkAgainstOthers(PartShape& shape, std::size_t index)
{
    const Feature& feature = shape.features[index];
    for (std::size_t at = 0; at < shape.features.size(); ++at) {
        const Feature& other = shape.features[at];
        if (at != index && isRecess(feature) && isRecess(other) && isSwallowed(feature, other) && !shape.isFaulty(at))
            addFault(shape, index, "depth",
                     msg("It lies within “%1” and is no deeper. A depth counts from the side.", other.id));
        if (at < index && feature.type == FeatureType::Face && other.type == FeatureType::Face &&
            feature.side == other.side)
            addFault(shape, index, "side", msg("“%1” is this face already.", other.id));
        if (at < index && collide(feature, other))
            addFault(shape, index, "positions", msg("Its holes run into those of “%1”.", other.id));
    }
}

} // namespace

void checkPrismaticFeatures(PartShape& shape)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (feature.isTurned())
            addFault(shape, index, "type",
                     msg("This is a feature of a turned part, and the part has the size of a prismatic one."));
        else if (!shape.isDescribed())
            addFault(shape, index, "type",
                     msg("Give the part its length, width and height, or the diameters of a turned part."));
        else if (feature.type == FeatureType::Holes)
            checkHoles(shape, index);
        else if (isRecess(feature))
            checkRecess(shape, index);
        checkAgainstOthers(shape, index);
    }
}

} // namespace swarf
