#include "diagram/tooling/common/cutter_shapes.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/threading_die.h"

namespace swarf {
namespace {

Point cuttingPoint(const ThreadingDie& die)
{
    return polar(die.minorDiameter / 2, die.halfGap);
}

Point faceEnd(const ThreadingDie& die)
{
    return cuttingPoint(die) + polar(die.faceLength, die.halfGap + die.rake);
}

/// The bore with its chip holes, the first on the y axis. A die cuts from either side, so both sides of a gap are
/// faces.
Path opening(const ThreadingDie& die)
{
    const Angle spacing = 360_deg / die.holes;
    const Path face = Path::line(cuttingPoint(die), faceEnd(die));
    Path gap = face.scaled(1, -1);
    gap.arcTo(faceEnd(die), 180_deg + 2 * (die.halfGap + die.rake)).lineTo(cuttingPoint(die));
    gap.arcTo(polar(die.minorDiameter / 2, spacing - die.halfGap), spacing - 2 * die.halfGap);
    Path whole;
    for (int hole = 0; hole < die.holes; ++hole)
        whole.append(gap.rotated(90_deg + spacing * hole));
    whole.vertices.pop_back();
    return whole.close();
}

/// With the 60° groove along which the die is slit once it has worn.
Path rim(const ThreadingDie& die)
{
    const double radius = die.outsideDiameter.value() / 2;
    const double depth = std::clamp(0.5 * die.wall.value(), 0.01 * radius, 0.12 * radius);
    const Angle half = arcSin(depth * tan(30_deg) / radius);
    Path path = Path::polyline({polar(radius, 90_deg - half), {0, radius - depth}, polar(radius, 90_deg + half)});
    path.arcTo({0, -radius}, 180_deg - half).arcTo(polar(radius, 90_deg - half), 180_deg - half);
    path.vertices.pop_back();
    return path.close();
}

/// A conical seat for a screw of the holder. Returns its apex.
Point addSeat(Scene& scene, double radius, Angle at, Angle cone, double offset)
{
    const double mouth = 0.08 * radius;
    const auto onRim = [&](double y) { return Point(sqrt(squared(radius) - squared(y)), y); };
    const Point apex(onRim(offset).x - mouth / tan(cone / 2), offset);
    scene.add(Path::polyline({onRim(offset - mouth), apex, onRim(offset + mouth)}).rotated(at), style::hidden);
    return apex.rotated(at);
}

void addSeats(Scene& scene, double radius)
{
    // Set off the radius, so that a screw draws the slit together.
    const double offset = 0.04 * radius;
    addSeat(scene, radius, 45_deg, 90_deg, offset);
    scene.note(addSeat(scene, radius, 135_deg, 90_deg, -offset), msg("2 × 90°, adjusting"), Side::Above);
    addSeat(scene, radius, -45_deg, 60_deg, 0);
    scene.note(addSeat(scene, radius, -135_deg, 60_deg, 0), msg("2 × 60°, clamping"), Side::Left);
}

Scene faceView(const ThreadingDieJob& job, const ThreadingDie& die)
{
    const double radius = die.outsideDiameter.value() / 2;
    const Angle spacing = 360_deg / die.holes;
    Scene scene;
    scene.add(rim(die), style::tool, "outside_diameter");
    scene.add(opening(die), {Pen::Outline, Ink::Tool, Fill::Paper}, "holes");
    for (int hole = 0; hole < die.holes; ++hole) {
        const Angle at = 90_deg + spacing * hole;
        scene.line({}, polar((die.holeCircle + 1.2 * die.holeDiameter) / 2, at), style::centre);
    }
    scene.add(Path::circle({}, job.diameter.value() / 2), style::construction, "diameter");
    scene.add(Path::circle({}, die.holeCircle.value() / 2), style::centre);
    addSeats(scene, radius);
    const auto across = [&](Length diameter, const char* key) {
        scene.dimension({-diameter / 2, 0_mm}, {diameter / 2, 0_mm}, Side::Below, diameterText(diameter), key);
    };
    across(die.holeCircle, "holes");
    across(die.outsideDiameter, "outside_diameter");
    const Point top(0_mm, die.holeCircle / 2);
    const Point side(die.holeDiameter / 2, 0_mm);
    scene.dimension(top - side, top + side, Side::Above, notation("%1 × %2", die.holes, diameterText(die.holeDiameter)),
                    "holes");
    scene.dimension(top + side.normal(), {0, radius}, Side::Right, sizeText("e", die.wall), "wall_rule");
    return scene;
}

/// One land between two gaps, upright, with the axis of the die below it.
Scene landDetail(const ThreadingDie& die)
{
    const Angle halfLand = 180_deg / die.holes - die.halfGap;
    const Angle turn = 90_deg - 180_deg / die.holes;
    const Point point = cuttingPoint(die).rotated(turn);
    const Point end = faceEnd(die).rotated(turn);
    const Point centre = polar(die.holeCircle / 2, turn);
    Path side = Path::line(point, end);
    side.arcTo(centre + (end - centre).rotated(-50_deg), -50_deg);
    Path land = side.scaled(-1, 1).reversed();
    land.arcTo(point, -2 * halfLand).append(side).close();

    Scene scene;
    scene.add(land, style::tool, "land_ratio");
    scene.angle(point, point.direction(), point.direction() + die.rake, sizeText("γ", die.rake), "rake_angle", 4);
    scene.alignedDimension(Point(-point.x, point.y), Point(-end.x, end.y), Side::Left, sizeText("x", die.faceLength),
                           "face_length_ratio");
    scene.note({0_mm, die.minorDiameter / 2}, msg("land %1, relief %2", bare(die.landWidth), bare(die.relief)),
               Side::Below, "land_ratio");
    return scene;
}

Scene axialSection(const ThreadingDieJob& job, const ThreadingDie& die)
{
    const double height = die.height.value();
    const Length bore = die.minorDiameter / 2;
    const Length outer = die.outsideDiameter / 2;
    const Length mouth = die.depth + job.chamferMargin;
    const ThreadComb teeth{die.pitch.value(), die.depth.value(), die.pitch.value() / 4, 30_deg};
    std::vector<Point> edge = cutDownTo(teeth.edge(height), {0_mm, -mouth}, {die.chamferLength, 0_mm});
    edge = cutDownTo(edge, {die.height - die.chamferLength, 0_mm}, {die.height, -mouth});
    Path half = Path::polyline(edge).scaled(1, -1).moved({0_mm, bore});
    half.lineTo({die.height, outer}).lineTo({0_mm, outer}).close();

    Scene scene;
    addAboutAxis(scene, half, {Pen::Outline, Ink::Tool, Fill::Hatch});
    for (const Length x : {0_mm, die.height})
        scene.line({x, -bore - mouth}, {x, bore + mouth}, style::thin);
    scene.line({-0.1 * height, 0}, {1.1 * height, 0}, style::centre);
    const Point full(die.chamferLength, bore);
    const Point last(die.height - die.chamferLength, bore);
    scene.angle(full, 180_deg - die.chamferAngle, 180_deg, sizeText("φ", die.chamferAngle), "chamfer_angle");
    scene.dimension({0_mm, outer}, full, Side::Above, sizeText("l_1", die.chamferLength), "chamfer_margin");
    scene.dimension(full, last, Side::Above, sizeText("l_2", die.sizingLength), "sizing_threads");
    scene.dimension({0_mm, -outer}, {die.height, -outer}, Side::Below, sizeText("B", die.height));
    scene.dimension({last.x, -last.y}, last, Side::Right, diameterText(die.minorDiameter), "pitch");
    scene.dimension({die.height / 2, -job.diameter / 2}, {die.height / 2, job.diameter / 2}, Side::Right,
                    notation("M%1×%2", job.diameter.value(), die.pitch.value()), "diameter");
    return scene;
}

} // namespace

Drawing drawThreadingDie(const ThreadingDieJob& job, const ThreadingDie& die)
{
    return Drawing()
        .add(msg("Face"), faceView(job, die), 2)
        .add(msg("Section through the lands"), axialSection(job, die), 1.3)
        .add(msg("Land"), landDetail(die), 0.6);
}

} // namespace swarf
