#include "diagram/parts/part_drawings.h"
#include "diagram/parts/prismatic_views.h"
#include "diagram/parts/turned_views.h"

#include <algorithm>

namespace swarf {
namespace {

FeatureMarks marksOf(const PartShape& shape)
{
    FeatureMarks marks;
    for (std::size_t index = 0; index < shape.features.size(); ++index)
        marks.push_back({shape.isFaulty(index) ? FeatureMark::State::Faulty : FeatureMark::State::Sized,
                         drawnCallout(shape.features[index])});
    return marks;
}

/// What the profile shows of it. A faulty feature may be hidden there, so it is drawn as it was given.
std::vector<Span> spansOf(const PartShape& shape, std::size_t index)
{
    const Feature& feature = shape.features[index];
    const Profile& profile = feature.isInternal() ? shape.inside : shape.outside;
    std::vector<Span> spans;
    std::ranges::copy_if(profile.spans(), std::back_inserter(spans),
                         [&](const Span& span) { return span.maker == index; });
    if (!spans.empty() && !shape.isFaulty(index))
        return spans;
    const Length diameter =
        feature.type == FeatureType::Chamfer ? profile.largestIn(feature.start, feature.end()) : feature.diameter;
    return {
        {feature.start, feature.end(), diameter, feature.type == FeatureType::Cone ? feature.endDiameter : diameter}};
}

void addProfileFeature(Scene& scene, const PartShape& shape, std::size_t index, const FeatureMark& mark)
{
    const Feature& feature = shape.features[index];
    const bool internal = feature.isInternal();
    const std::vector<Span> spans = spansOf(shape, index);
    for (const Span& span : spans)
        addSurface(scene, span, internal, mark.line(), feature.id);
    const Span longest = std::ranges::max(spans, {}, &Span::length);
    const Side nearerEnd = longest.from + longest.to > shape.length() ? Side::Right : Side::Left;
    if (feature.type == FeatureType::Chamfer) {
        const Point at = middleOf(longest);
        addCallout(scene, {at.x, internal ? at.y : -at.y}, nearerEnd, mark, feature.id);
        return;
    }
    addCallout(scene, middleOf(longest.between(longest.from, longest.from + 0.7 * longest.length())),
               internal ? nearerEnd : Side::Above, mark, feature.id);
    const Length foot = internal ? 0_mm : -longest.smallest() / 2;
    if (feature.length < shape.length() - sameWithin)
        scene.dimension({feature.start, foot}, {feature.end(), foot}, Side::Below, bare(feature.length), feature.id);
}

Drawing drawTurnedPart(const PartShape& shape, const FeatureMarks& marks)
{
    const TurnedBody body{shape.outside, shape.inside};
    Scene scene;
    addTurnedBody(scene, body);
    for (std::size_t index = 0; index < marks.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (feature.type <= FeatureType::Chamfer) {
            addProfileFeature(scene, shape, index, marks[index]);
        } else if (feature.type > FeatureType::Holes) {
            const bool right = feature.side == PartSide::Right;
            const Length x = right ? shape.length() : 0_mm;
            const Length radius = shape.outside.largestIn(x - 0.01_mm, x + 0.01_mm) / 2;
            scene.add(Path::line({x, -radius}, {x, radius}), marks[index].line(), feature.id);
            addCallout(scene, {x, -radius / 2}, right ? Side::Right : Side::Left, marks[index], feature.id);
        }
    }
    scene.dimension({}, {shape.length(), 0_mm}, Side::Below, bare(shape.length()));
    addTurnedDetails(scene, body, shape, marks);
    Drawing drawing;
    drawing.add({}, std::move(scene));
    addCrossSections(drawing, body, shape, marks);
    return drawing;
}

} // namespace

Drawing drawPart(const PartShape& shape)
{
    if (!shape.isDescribed())
        return {};
    const FeatureMarks marks = marksOf(shape);
    if (shape.turned)
        return drawTurnedPart(shape, marks);
    PrismaticWork work{.shape = shape, .marks = marks};
    for (std::size_t axis = 0; axis < work.sizeTexts.size(); ++axis)
        work.sizeTexts.at(axis) = bare(shape.size.at(axis));
    for (std::size_t index = 0; index < marks.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (feature.type == FeatureType::Face)
            work.faces.at(static_cast<std::size_t>(*feature.side)) = {marks[index], feature.id};
    }
    return drawPrismatic(work);
}

} // namespace swarf
