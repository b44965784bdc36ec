#include "diagram/parts/turned_views.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostSections = 3;

void addCentreLines(Scene& scene, double radius)
{
    scene.line({-1.1 * radius, 0.0}, {1.1 * radius, 0.0}, style::centre);
    scene.line({0.0, -1.1 * radius}, {0.0, 1.1 * radius}, style::centre);
}

Scene keywaySection(const Feature& keyway, const FeatureMark& mark, double outer, double inner)
{
    const bool internal = keyway.isInternal();
    const double radius = internal ? inner : outer;
    const double half = std::min(keyway.width.value() / 2, radius);
    const double floor = radius + (internal ? 1 : -1) * keyway.depth.value();
    const double edge = std::sqrt(radius * radius - half * half);
    const Path slot = Path::polyline({{half, edge}, {half, floor}, {-half, floor}, {-half, edge}});
    const Path slotted = Path(slot)
                             .arcTo({0.0, -radius}, 180_deg - arcTan2(half, edge))
                             .arcTo({half, edge}, 180_deg - arcTan2(half, edge))
                             .close();
    Scene scene;
    scene.add(internal ? Path::circle({}, outer) : slotted, style::section);
    if (inner > 0)
        scene.add(internal ? slotted : Path::circle({}, inner), style::hole);
    scene.add(slot, mark.line(), keyway.id);
    scene.dimension({-half, edge}, {half, edge}, Side::Above, bare(keyway.width), keyway.id);
    scene.dimension({0.0, radius}, {half, floor}, Side::Right, bare(keyway.depth), keyway.id);
    return scene;
}

Scene flatsSection(const Feature& flats, const FeatureMark& mark, double outer, double inner)
{
    const int count = flats.count.value_or(1);
    const double level =
        std::clamp(count == 1 ? flats.across.value() - outer : flats.across.value() / 2, -outer, outer);
    const Angle pitch = 360_deg / count;
    const Angle half = std::min(arcTan2(std::sqrt(outer * outer - level * level), level), pitch / 2);
    const double corner = count > 2 ? level / cos(half) : outer;
    Path outline = Path::polyline({polar(corner, 90_deg - half)});
    std::vector<Path> faces;
    for (int flat = 0; flat < count; ++flat) {
        const Angle middle = 90_deg + flat * pitch;
        faces.push_back(Path::line(polar(corner, middle - half), polar(corner, middle + half)));
        outline.lineTo(polar(corner, middle + half)).arcTo(polar(corner, middle + pitch - half), pitch - 2 * half);
    }
    Scene scene;
    scene.add(outline.close(), style::section);
    if (inner > 0)
        scene.add(Path::circle({}, inner), style::hole);
    for (const Path& face : faces)
        scene.add(face, mark.line(), flats.id);
    scene.dimension({0.0, level - flats.across.value()}, {0.0, level}, Side::Right, bare(flats.across), flats.id);
    return scene;
}

Scene holeCircle(const Feature& holes, const FeatureMark& mark, double outer, double inner)
{
    const double circle = holes.circleDiameter.value_or(0_mm).value() / 2;
    Scene scene;
    scene.add(Path::circle({}, outer), style::work);
    if (inner > 0)
        scene.add(Path::circle({}, inner), style::hole);
    for (int hole = 0; hole < holes.holeCount(); ++hole)
        scene.add(Path::circle(polar(circle, 90_deg + 360_deg * hole / holes.holeCount()), holes.diameter.value() / 2),
                  {mark.line().pen, mark.line().ink, Fill::Paper}, holes.id);
    scene.add(Path::circle({}, circle), style::centre, holes.id);
    scene.dimension({-circle, 0.0}, {circle, 0.0}, Side::Below, diameterText(Length(2 * circle)), holes.id);
    return scene;
}

} // namespace

void addCrossSections(Drawing& drawing, TurnedBody body, const PartShape& shape, const FeatureMarks& marks)
{
    const bool slender = shape.length() > 2 * body.outside.largest();
    for (std::size_t index = 0; index < marks.size() && drawing.panels.size() <= mostSections; ++index) {
        const Feature& feature = shape.features[index];
        const bool holes = feature.type == FeatureType::Holes && feature.circleDiameter > 0_mm;
        const bool hasSection = holes || feature.type == FeatureType::Keyway || feature.type == FeatureType::Flats;
        if (!hasSection || !marks[index].isSized() || shape.isFaulty(index))
            continue;
        const Length from = holes ? 0_mm : feature.start;
        const Length to = holes ? shape.length() : feature.end();
        const double outer = body.outside.largestIn(from, to).value() / 2;
        const double inner = body.inside.smallestIn(from, to).value() / 2;
        if (outer <= inner || (feature.isInternal() && !holes && inner <= 0))
            continue;
        const auto section = feature.type == FeatureType::Keyway ? keywaySection : flatsSection;
        Scene scene = (holes ? holeCircle : section)(feature, marks[index], outer, inner);
        addCentreLines(scene, outer);
        drawing.add(holes ? msg("End view") : msg("Section at “%1”", feature.id), std::move(scene),
                    slender ? 0.25 : 0.5);
    }
}

} // namespace swarf
