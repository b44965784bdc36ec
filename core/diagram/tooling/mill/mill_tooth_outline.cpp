#include "diagram/tooling/mill/mill_tooth_outline.h"

#include "diagram/tooling/common/wedge_section.h"

#include <algorithm>

namespace swarf {
namespace {

/// The fillet at the foot of the second tooth's face, tangent to that face and to the root circle.
struct RootFillet {
    Point centre;
    double radius = 0;
    Point onFace;
    Angle faceDirection; ///< towards the edge

    /// The direction in which a line from `from` passes with the fillet on its left.
    [[nodiscard]] Angle tangentFrom(Point from) const
    {
        const Point towards = centre - from;
        return towards.direction() - arcSin(std::min(radius / towards.length(), 1.0));
    }

    /// Where the outline joins it, heading in `direction`.
    [[nodiscard]] Point touchedHeading(Angle direction) const { return centre + polar(radius, direction - 90_deg); }
};

/// A tooth that the calculation has warned of is drawn as large as fits.
struct DrawnSizes {
    explicit DrawnSizes(const PlainMillTeeth& teeth)
        : radius(teeth.circle.diameter.value() / 2), height(std::min(teeth.height.value(), 0.9 * radius)),
          land(std::min(teeth.land, 0.4 * teeth.circle.pitch()).value()),
          fillet(std::min({teeth.rootRadius.value(), 0.7 * height, 0.3 * teeth.circle.pitch().value()}))
    {
    }

    double radius;
    double height;
    double land;
    double fillet;
};

RootFillet filletOf(const PlainMillTeeth& teeth, const DrawnSizes& size)
{
    const Angle rake = teeth.radialRake;
    const Point inwards = polar(1, rake - 90_deg);
    const Point ahead = -inwards.normal();
    const double offset = size.radius * sin(rake) - size.fillet;
    const double centreRadius = size.radius - size.height + size.fillet;
    const double along = size.radius * cos(rake) - std::sqrt(std::max(squared(centreRadius) - squared(offset), 0.0));
    const Point onFace = Point(0, size.radius) + inwards * std::max(along, 0.0);
    const Angle turn = -teeth.circle.pitchAngle();
    return {(onFace + ahead * size.fillet).rotated(turn), size.fillet, onFace.rotated(turn), rake + 90_deg + turn};
}

/// Ends the first of two flats where the second, at its flute angle, meets it; or a third of the way if it does not.
Point kneeOf(const PlainMillTeeth& teeth, Point landEnd, const RootFillet& fillet)
{
    const Angle second = fillet.faceDirection + *teeth.secondFluteAngle - 180_deg;
    const Point first = polar(1, -*teeth.backAngle);
    const Point towards = fillet.touchedHeading(second) - landEnd;
    const double reach = cross(towards, polar(1, second)) / cross(first, polar(1, second));
    const bool meets = second < -*teeth.backAngle && reach > 0 && reach < 0.8 * towards.length();
    return landEnd + first * (meets ? reach : towards.length() / 3);
}

/// Draws the back from the end of `path` to the fillet, and returns the direction in which it arrives.
Angle addBack(Path& path, const PlainMillTeeth& teeth, const RootFillet& fillet)
{
    const Point landEnd = path.vertices.back().at;
    const Point towards = fillet.centre - landEnd;
    const double distance = towards.length();
    if (teeth.backRadius) {
        const double back = teeth.backRadius->value();
        const double cosine =
            (squared(back) + squared(distance) - squared(back + fillet.radius)) / (2 * back * distance);
        const Angle toCentre = towards.direction() - arcCos(std::clamp(cosine, -1.0, 1.0));
        // An arc that left the land upwards would rub, so such a back is drawn flat.
        if (abs(cosine) < 1 && toCentre + 90_deg < -teeth.radialClearance) {
            const Angle heading = (fillet.centre - landEnd - polar(back, toCentre)).direction() - 90_deg;
            path.arcTo(fillet.touchedHeading(heading), heading - toCentre - 90_deg);
            return heading;
        }
    }
    if (teeth.secondFluteAngle && fillet.tangentFrom(landEnd) < -*teeth.backAngle)
        path.lineTo(kneeOf(teeth, landEnd, fillet));
    const Angle heading = fillet.tangentFrom(path.vertices.back().at);
    path.lineTo(fillet.touchedHeading(heading));
    return heading;
}

} // namespace

Path plainToothOutline(const PlainMillTeeth& teeth)
{
    const DrawnSizes size(teeth);
    const RootFillet fillet = filletOf(teeth, size);
    const Point edge(0, size.radius);
    Path path = Path::line(edge, edge + polar(size.land, -teeth.radialClearance));
    const Angle heading = addBack(path, teeth, fillet);
    path.arcTo(fillet.onFace, std::clamp(fillet.faceDirection - heading, 0_deg, 270_deg));
    return path.lineTo(edge.rotated(-teeth.circle.pitchAngle()));
}

Path repeatedTeeth(const Path& onePitch, Angle pitchAngle, int count)
{
    Path path = onePitch;
    for (int tooth = 1; tooth < count; ++tooth) {
        path.vertices.pop_back();
        path.append(onePitch.rotated(-tooth * pitchAngle));
    }
    return path;
}

Path wholeCutterOutline(const Path& onePitch, MillToothCircle circle)
{
    Path path = repeatedTeeth(onePitch, circle.pitchAngle(), circle.teeth);
    path.vertices.pop_back();
    return path.close();
}

Scene plainToothDetail(const PlainMillTeeth& teeth)
{
    const DrawnSizes size(teeth);
    const Angle spacing = teeth.circle.pitchAngle();
    const Path pitch = plainToothOutline(teeth);
    const Point edge(0, size.radius);
    const RootFillet fillet = filletOf(teeth, size);
    const double root = size.radius - size.height;
    const double inner = std::max(root - 0.35 * size.height, 0.0);

    // From the foot of the first face to the second edge.
    const Path before = pitch.rotated(spacing);
    Path outline{{before.vertices.end() - 3, before.vertices.end() - 1}};
    const Angle from = outline.vertices.front().at.direction();
    outline.append(pitch);
    const Point landEnd = pitch.vertices[1].at.rotated(-spacing);
    const Angle to = std::min(landEnd.direction(), fillet.onFace.direction()) - 0.1 * spacing;
    outline.lineTo(landEnd);
    Path body = outline;
    body.lineTo(polar(root, to)).lineTo(polar(inner, to)).arcTo(polar(inner, from), from - to).close();

    Scene scene;
    scene.add(body, {Pen::None, Ink::Tool, Fill::Tint});
    scene.add(outline, {Pen::Outline, Ink::Tool});
    scene.add(Path::arc({}, size.radius, to, from), style::construction);
    scene.add(Path::arc({}, root, to, from), style::construction);
    scene.line(edge, {0, inner}, style::centre);
    scene.angle(edge, -90_deg, teeth.radialRake - 90_deg, notation("γ_f %1", teeth.radialRake), "rake_angle", 3);
    scene.angle(edge, 0_deg, -teeth.radialClearance, notation("α_f %1", teeth.radialClearance), "clearance_angle", 4);
    scene.note(edge + polar(size.land / 2, -teeth.radialClearance), msg("land %1", bare(teeth.land)), Side::Above,
               "land_width");
    scene.note(fillet.centre - fillet.centre.unit() * fillet.radius, radiusSizeText(teeth.rootRadius), Side::Below,
               "root_radius");
    scene.dimension({0, root}, edge, Side::Left, notation("h %1", bare(teeth.height)), "tooth_height");
    return scene;
}

} // namespace swarf
