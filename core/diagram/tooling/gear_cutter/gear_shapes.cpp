#include "diagram/tooling/gear_cutter/gear_shapes.h"

namespace swarf {
namespace {

/// The place from `low` to `high` at which `beyond` first holds.
double firstWhere(double low, double high, const std::function<bool(double)>& beyond)
{
    for (int round = 0; round < 48; ++round) {
        const double middle = (low + high) / 2;
        (beyond(middle) ? high : low) = middle;
    }
    return high;
}

/// Behind the tooth on the y axis.
struct FluteLines {
    Point heel;
    Point backEnd;
    Point centre;
    Point faceStart;
    Point nextTip;
    Ratio land = 0; ///< the share of the spacing from tip to heel
};

Point onSpiral(const RelievedTooth& tooth, Length relief, Ratio share)
{
    return polar(tooth.body.diameter / 2 - share * relief, 90_deg + share * tooth.spacing());
}

FluteLines fluteOf(const RelievedTooth& tooth)
{
    const RelievedBody& body = tooth.body;
    const double outer = body.diameter.value() / 2;
    const double radius = body.fluteRadius.value();
    const Angle next = 90_deg + tooth.spacing();
    const Point down = -polar(1, next - tooth.rake);
    const double centreRadius = outer - body.fluteDepth.value() + radius;
    const double offAxis = radius - outer * sin(tooth.rake);
    const double face = outer * cos(tooth.rake) - sqrt(std::max(0.0, squared(centreRadius) - squared(offAxis)));

    FluteLines flute{.nextTip = polar(outer, next)};
    flute.faceStart = flute.nextTip + down * face;
    flute.centre = flute.faceStart + down.normal() * radius;
    const Point up = -down.rotated(-tooth.fluteAngle);
    flute.backEnd = flute.centre - up.normal() * radius;
    const Length relief = tooth.secondRelief.value_or(body.relief);
    flute.land = firstWhere(
        0.05, 1, [&](double share) { return cross(up, onSpiral(tooth, relief, share) - flute.backEnd) > 0; });
    flute.heel = onSpiral(tooth, relief, flute.land);
    return flute;
}

} // namespace

Path involuteFlank(const InvoluteGear& gear, Length from, Length to)
{
    constexpr int arcs = 8;
    const auto at = [&](Length radius) { return polar(radius, 90_deg - gear.halfToothAt(radius)); };
    // Equal steps of the roll angle crowd the arcs near the base circle, where the curvature changes fastest.
    const auto rolled = [&](double roll) { return at(gear.baseRadius() * hypot(1.0, roll)); };
    return Path::polyline({at(from)})
        .append(arcsAlong(rolled, tan(gear.pressureAngleAt(from)), tan(gear.pressureAngleAt(to)), arcs));
}

Path involuteTooth(const InvoluteGear& gear, Length rootRadius, Length tipRadius)
{
    const Length top(firstWhere(gear.baseRadius().value(), tipRadius.value(),
                                [&](double radius) { return gear.halfToothAt(Length(radius)) < 0_deg; }));
    const Path right = involuteFlank(gear, rootRadius, top);
    Path tooth = right.scaled(-1, 1);
    return tooth.arcTo(right.vertices.back().at, -2 * gear.halfToothAt(top)).append(right.reversed());
}

void roundCornerAt(Path& path, std::size_t index, double radius)
{
    const Point corner = path.vertices[index].at;
    const Point in = corner - path.vertices[index - 1].at;
    const Point out = path.vertices[index + 1].at - corner;
    const Angle turn = arcTan2(cross(in, out), dot(in, out));
    const double back = std::min({radius * tan(abs(turn) / 2), in.length(), out.length()});
    path.vertices[index].at = corner + out.unit() * back;
    path.vertices.insert(path.vertices.begin() + static_cast<std::ptrdiff_t>(index),
                         {corner - in.unit() * back, tan(turn / 4)});
}

Path RelievedTooth::outline() const
{
    const FluteLines flute = fluteOf(*this);
    const Ratio first = secondRelief ? flute.land / 2 : flute.land;
    Path path = arcsAlong([&](double share) { return onSpiral(*this, body.relief, share); }, 0, first, 2);
    if (secondRelief)
        path.append(
            arcsAlong([&](double share) { return onSpiral(*this, *secondRelief, share); }, first, flute.land, 2));
    path.lineTo(flute.backEnd).arcTo(flute.faceStart, fluteAngle - 180_deg);
    return path.lineTo(flute.nextTip);
}

void RelievedTooth::addDimensions(Scene& scene) const
{
    const FluteLines flute = fluteOf(*this);
    const auto addDrop = [&](Length relief, Ratio from) {
        scene.add(arcsAlong([&](double share) { return onSpiral(*this, relief, share); }, from, 1, 2),
                  style::construction);
    };
    addDrop(body.relief, secondRelief ? flute.land / 2 : flute.land);
    scene.alignedDimension(onSpiral(*this, body.relief, 1), flute.nextTip, Side::Left, sizeText("K", body.relief),
                           "relief");
    if (secondRelief) {
        addDrop(*secondRelief, flute.land);
        scene.note(onSpiral(*this, *secondRelief, 0.75 * flute.land), sizeText("K_1", *secondRelief), Side::Above,
                   "ground");
    }
    const Point tip = onSpiral(*this, 0_mm, 0);
    scene.dimension(tip, tip - Point(0_mm, body.fluteDepth), Side::Right, sizeText("H", body.fluteDepth));
    scene.note(flute.centre - flute.centre.unit() * body.fluteRadius.value(),
               notation("%1, %2", radiusSizeText(body.fluteRadius), fluteAngle), Side::Below, "flute_angle");
    scene.angle(tip, 180_deg, 180_deg + body.clearance, sizeText("α", body.clearance), "clearance_angle", 2.5);
}

} // namespace swarf
