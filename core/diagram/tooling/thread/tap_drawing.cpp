#include "diagram/tooling/common/cutter_shapes.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/tap.h"

namespace swarf {
namespace {

constexpr Angle halfThreadAngle = 30_deg;

Text nameOf(TapRole role)
{
    if (role == TapRole::Rough)
        return msg("Rough");
    return role == TapRole::Medium ? msg("Medium") : msg("Finishing");
}

ThreadComb teethOf(const TapOfSet& tap, Length pitch)
{
    const Length tip = pitch / 2 - (tap.majorDiameter - tap.pitchDiameter) * tan(halfThreadAngle);
    return {pitch.value(), tap.height().value(), std::max(tip, pitch / 100).value(), halfThreadAngle};
}

Length squareLength(const TapSet& set)
{
    return std::min(set.squareSize + 3_mm, set.shankLength / 2);
}

Path sideOutline(const TapSet& set, const TapOfSet& tap)
{
    const double thread = set.threadLength.value();
    const std::vector<Point> edge =
        cutDownTo(teethOf(tap, set.pitch).edge(thread), {0_mm, -tap.height()}, {tap.chamferLength, 0_mm});
    const Length shoulder = set.overallLength - squareLength(set);
    Path half = Path::polyline(edge).moved({0_mm, tap.majorDiameter / 2});
    half.lineTo({set.threadLength, set.shankDiameter / 2}).lineTo({shoulder, set.shankDiameter / 2});
    half.lineTo({shoulder, set.squareSize / 2}).lineTo({set.overallLength, set.squareSize / 2});
    return closedAboutAxis(half);
}

void addSideView(Scene& scene, const TapSet& set, const TapOfSet& tap, Point origin)
{
    const auto at = [&](Length x, Length diameter) { return origin + Point(x, diameter / 2); };
    const Length shoulder = set.overallLength - squareLength(set);
    scene.add(sideOutline(set, tap).moved(origin), style::tool);
    scene.line(at(shoulder, -set.squareSize), at(shoulder, set.squareSize));
    scene.line(at(shoulder, -set.squareSize), at(set.overallLength, set.squareSize), style::thin);
    scene.line(at(shoulder, set.squareSize), at(set.overallLength, -set.squareSize), style::thin);
    scene.line(at(set.threadLength, -set.shankDiameter), at(set.threadLength, set.shankDiameter), style::thin);
    for (const double way : {-1.0, 1.0})
        scene.line(at(0_mm, way * tap.coreDiameter), at(set.threadLength, way * tap.coreDiameter), style::hidden);
    scene.line(at(-set.pitch, 0_mm), at(set.overallLength + set.pitch, 0_mm), style::centre);
    scene.dimension(at(tap.chamferLength, -tap.majorDiameter), at(tap.chamferLength, tap.majorDiameter), Side::Left,
                    diameterText(tap.majorDiameter), "major_diameter");
    const Point point = at(0_mm, tap.majorDiameter);
    const Point full = at(tap.chamferLength, tap.majorDiameter);
    const Text chamfer = notation("%1 × %2", bare(tap.chamferLength), tap.chamferAngle);
    // Stacked above the view, a later tap's dimension would run through the taps before it.
    if (&tap == &set.taps.front())
        scene.dimension(point, full, Side::Above, chamfer, "uncut_thickness");
    else
        scene.alignedDimension(point, full, Side::Above, chamfer);
    if (set.taps.size() > 1)
        scene.label(at((set.threadLength + shoulder) / 2, set.shankDiameter), nameOf(tap.role), Side::Above, Ink::Tool);
}

Scene sideViews(const TapSet& set)
{
    const Point step(0_mm, -1.15 * set.finishing.majorDiameter -
                               std::min(0.2 * set.overallLength, 4 * set.finishing.majorDiameter));
    Scene scene;
    Point origin = -step;
    for (const TapOfSet& tap : set.taps) {
        origin = origin + step;
        addSideView(scene, set, tap, origin);
    }
    const Point threadEnd = origin + Point(set.threadLength, -set.shankDiameter / 2);
    const Point end = origin + Point(set.overallLength, -set.squareSize / 2);
    scene.dimension(origin, threadEnd, Side::Below, sizeText("l", set.threadLength), "sizing_threads");
    scene.dimension(threadEnd, end, Side::Below, sizeText("l_s", set.shankLength), "shank_length");
    scene.dimension(origin, end, Side::Below, sizeText("L", set.overallLength));
    const Point shoulder(set.overallLength - squareLength(set), set.shankDiameter / 2);
    scene.dimension(shoulder, {set.overallLength, set.squareSize / 2}, Side::Above, bare(squareLength(set)));
    scene.dimension(end, end + Point(0_mm, set.squareSize), Side::Right, notation("□%1", bare(set.squareSize)));
    scene.dimension(origin + Point(shoulder.x, -shoulder.y), origin + shoulder, Side::Right,
                    diameterText(set.shankDiameter));
    return scene;
}

/// From the cutting point on the x axis, anticlockwise to the heel of the next land.
struct Flute {
    Path path;
    Point onFaceArc;
    Point onBackArc;
};

/// The small arc touches the rake face and the core. The large one ends at the heel: it leaves the core circle if the
/// flute is wide enough for that, and else the small arc.
Flute fluteOf(const TapSet& set, const TapOfSet& tap, Angle heelAt)
{
    const double outer = tap.majorDiameter.value() / 2;
    const double core = tap.coreDiameter.value() / 2;
    const double small = set.faceRadius.value();
    const double large = set.backRadius.value();
    const Point tip(outer, 0);
    const Point heel = polar(outer, heelAt);
    const Point inwards = -polar(1, set.rake);
    const double offAxis = small - outer * sin(set.rake);
    const double face = outer * cos(set.rake) - sqrt(std::max(0.0, squared(core + small) - squared(offAxis)));
    const Point faceEnd = tip + inwards * std::max(0.0, face);
    const Point centre = faceEnd - inwards.normal() * small;
    const Point bottom = centre - centre.unit() * small;

    Flute flute{Path::polyline({tip, faceEnd}), centre + (faceEnd + bottom - centre * 2).unit() * small};
    std::optional<Point> back = circlesCross(heel, large, {}, core + large);
    if (back && cross(centre, *back) >= 0) {
        arcAround(flute.path, centre, bottom, ArcSense::Clockwise);
        arcAround(flute.path, {}, back->unit() * core, ArcSense::Anticlockwise);
    } else {
        back = circlesCross(heel, large, centre, large - small);
        arcAround(flute.path, centre, back ? centre + (centre - *back).unit() * small : bottom, ArcSense::Clockwise);
    }
    const Point middle = (flute.path.vertices.back().at + heel) / 2;
    flute.onBackArc = back ? *back + (middle - *back).unit() * large : middle;
    if (back)
        arcAround(flute.path, *back, heel, ArcSense::Clockwise);
    else
        flute.path.lineTo(heel);
    return flute;
}

Scene crossSection(const TapSet& set)
{
    const TapOfSet& tap = set.taps.back();
    const double outer = tap.majorDiameter.value() / 2;
    const Angle spacing = 360_deg / set.flutes;
    const Angle land = 2 * arcSin(set.landShare);
    const Flute flute = fluteOf(set, tap, spacing - land);
    Path outline;
    for (int index = 0; index < set.flutes; ++index)
        outline.append(flute.path.rotated(spacing * index)).arcTo(polar(outer, spacing * (index + 1)), land);
    outline.vertices.pop_back();

    Scene scene;
    scene.add(outline.close(), {Pen::Outline, Ink::Tool, Fill::Hatch}, "flutes");
    scene.add(Path::circle({}, tap.coreDiameter.value() / 2), style::construction, "core_ratio");
    addCentreCross(scene, {}, outer);
    const auto relieved = [&](double share) { return polar(outer - share * tap.relief.value(), -spacing * share); };
    scene.add(arcsAlong(relieved, 0, 1, 4), {Pen::Hidden, Ink::Red}, "clearance_angle");
    scene.alignedDimension(relieved(1), polar(outer, -spacing), Side::Centre, sizeText("K", tap.relief),
                           "clearance_angle");
    scene.alignedDimension(polar(outer, 2 * spacing - land), polar(outer, 2 * spacing), Side::Right,
                           sizeText("b", tap.landWidth), "land_ratio");
    scene.angle({outer, 0}, 0_deg, set.rake, sizeText("γ", set.rake), "rake_angle", 2.2);
    scene.note(flute.onFaceArc.rotated(spacing), radiusSizeText(set.faceRadius), Side::Above, "flute_face_radius");
    scene.note(flute.onBackArc, radiusSizeText(set.backRadius), Side::Right, "flute_back_radius");
    scene.dimension({-tap.coreDiameter / 2, 0_mm}, {tap.coreDiameter / 2, 0_mm}, Side::Below,
                    diameterText(tap.coreDiameter), "core_ratio");
    return scene;
}

/// One groove of the nut, with its bore on y = 0.
Scene sharedGroove(const TapSet& set)
{
    constexpr Style shades[] = {{Pen::Thin, Ink::Cut, Fill::BackHatch},
                                {Pen::Thin, Ink::Blue, Fill::Tint},
                                {Pen::Thin, Ink::Green, Fill::Tint}};
    const double pitch = set.pitch.value();
    const double full = set.finishing.height().value();
    Scene scene;
    scene.add(Path::rectangle({-0.6 * pitch, 0}, {0.6 * pitch, 1.25 * full}), style::work);
    for (auto tap = set.taps.rbegin(); tap != set.taps.rend(); ++tap) {
        const ThreadComb teeth = teethOf(*tap, set.pitch);
        const double tip = teeth.tipWidth / 2;
        const double foot = tip + teeth.depth * tan(halfThreadAngle);
        scene.add(Path::polygon({{-foot, 0}, {-tip, teeth.depth}, {tip, teeth.depth}, {foot, 0}}),
                  shades[static_cast<std::size_t>(tap->role)], "taps_in_set");
        const Text share = notation("%1 %2", nameOf(tap->role), percent(tap->share));
        if (tap->role == TapRole::Rough)
            scene.note({0, 0.3 * teeth.depth}, share, Side::Below);
        else
            scene.note({0, 0.96 * teeth.depth}, share, tap->role == TapRole::Medium ? Side::Left : Side::Above);
    }
    scene.dimension({0.6 * pitch, 0}, {0, full}, Side::Right, sizeText("h", set.finishing.height()), "minor_diameter");
    return scene;
}

} // namespace

Drawing drawTapSet(const TapSetJob& job, const TapSet& set)
{
    const Text thread = notation("M%1×%2", job.diameter.value(), set.pitch.value());
    return Drawing()
        .add(job.hand == WindingHand::Left ? msg("%1, left-hand", thread) : thread, sideViews(set), 2.2)
        .add(msg("Section of the finishing tap"), crossSection(set), 1.5)
        .add(msg("What each tap removes"), sharedGroove(set), 0.8);
}

} // namespace swarf
