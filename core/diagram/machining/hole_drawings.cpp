#include "diagram/machining/hole_drawings.h"

#include "diagram/machining/sketch_parts.h"

#include <algorithm>

// The hole lies along the x axis. The tool enters the surface at x = 0 from the right.

namespace swarf {
namespace {

/// The closed outline of a body of revolution from its upper half.
Path mirrored(const std::vector<Point>& upperHalf)
{
    const Path half = Path::polyline(upperHalf);
    return Path(half).append(half.scaled(1, -1).reversed()).close();
}

/// The metal round a hole. `profile` runs from the surface inwards; the hole goes on from its end to the `back`.
void addWallsAround(Scene& scene, const std::vector<Point>& profile, double back, double outside)
{
    Path wall = Path::polyline(profile);
    wall.lineTo({back, profile.back().y}).lineTo({back, outside}).lineTo({0, outside}).close();
    addBothHalves(scene, wall, {Pen::None, Ink::Normal, Fill::Hatch});
    scene.add(Path::rectangle({back, -outside}, {0, outside}), style::outline);
    if (profile.back().y > 0)
        addBothHalves(scene, Path::line(profile.back(), {back, profile.back().y}), style::outline);
}

void addFeedArrow(Scene& scene, double from, double length, double level, const Text& text, const char* key)
{
    scene.arrow({from + length, level}, {from, level}, {}, Ink::Tool, key);
    scene.label({from + length / 2, level}, text, Side::Above, Ink::Tool, key);
}

/// With the start of the lips at the origin.
Path holeTool(const DrillingJob& job, const Drilling& result, double body)
{
    const double radius = job.diameter.value() / 2;
    const double inner = job.initialDiameter.value() / 2;
    const double entry = result.entry.value();
    if (job.operation == HoleOperation::Drill)
        return mirrored({{-inner * cot(result.pointAngle / 2), 0}, {entry, radius}, {entry + body, radius}});
    const bool piloted = job.operation == HoleOperation::Counterbore || job.operation == HoleOperation::SpotFace;
    const double head = entry + (job.operation == HoleOperation::Countersink ? 0.2 : 0.55) * body;
    return mirrored({{piloted ? -inner : 0, inner},
                     {0, inner},
                     {entry, radius},
                     {head, radius},
                     {head, 0.6 * radius},
                     {entry + body, 0.6 * radius}});
}

Chart rakeChart(const DrillingJob& job, const Drilling& result)
{
    const auto rakeAt = [&](double radius) {
        return lipRakeAt(Length(radius), job.diameter, *job.helixAngle, result.pointAngle).value();
    };
    Chart chart{.x = {msg("Radius"), Measure::Length},
                .y = {.label = notation("γ"), .measure = Measure::Angle, .least = 0}};
    chart.series.push_back(
        {{}, sampled(job.initialDiameter.value() / 2, job.diameter.value() / 2, rakeAt), Plot::BoldLine});
    chart.markers.push_back({{result.rakeRadius->value(), result.rakeAngle->value()}, textOf(*result.rakeAngle)});
    return chart;
}

/// From x = 0 to −`length`, between the two radii. A very long thread is drawn as its crest line.
std::vector<Point> threadProfile(double length, double pitch, double major, double minor)
{
    constexpr double mostThreads = 80;
    if (length > mostThreads * pitch)
        return {{0, major}, {-length, major}, {-length, minor}};
    std::vector<Point> points;
    for (int flank = 0; flank * pitch / 2 < length; ++flank)
        points.emplace_back(-flank * pitch / 2, flank % 2 == 0 ? major : minor);
    points.emplace_back(-length, minor);
    return points;
}

} // namespace

Drawing drawDrilling(const DrillingJob& job, const Drilling& result)
{
    const double radius = job.diameter.value() / 2;
    const double inner = job.initialDiameter.value() / 2;
    const double depth = result.length.value_or(1.5 * job.diameter).value();
    const double entry = result.entry.value();
    const double outside = std::max(1.8 * radius, radius + 0.1 * depth);
    const double back = result.through ? -depth : -depth - entry - std::max(radius, 0.1 * depth);
    std::vector<Point> profile{{0, radius}, {-depth, radius}};
    if (!result.through)
        profile.emplace_back(-depth - entry, inner);

    Scene scene;
    addWallsAround(scene, profile, back, outside);
    addBothHalves(scene, Path::polyline(profile), style::cutSurface, "length");
    if (inner > 0)
        addBothHalves(scene, Path::line({0, inner}, {-depth, inner}), style::construction, "initial_diameter");

    const double body = std::max(2.5 * radius, 0.3 * depth);
    const double start = job.overruns.approach.value();
    const Length overtravel = result.through ? job.overruns.overtravel : 0_mm;
    const double end = -depth - entry - overtravel.value();
    const Path tool = holeTool(job, result, body);
    scene.add(tool.moved({end, 0}), style::toolElsewhere);
    scene.add(tool.moved({start, 0}), style::tool, "point_angle");
    const double right = start + entry + body;
    scene.line({std::min(back, end) - 0.3 * radius, 0}, {right + 0.3 * radius, 0}, style::centre);
    addFeedArrow(scene, right - 0.8 * body, 0.7 * body, (radius + outside) / 2,
                 notation("f %1", result.feeds.perRevolution), job.feed.inputName());

    const Text size =
        job.holes > 1 ? notation("%1 × %2", job.holes, diameterText(job.diameter)) : diameterText(job.diameter);
    scene.dimension({start + entry, -radius}, {start + entry, radius}, Side::Right, size, "diameter");
    if (inner > 0)
        scene.dimension({back, -inner}, {back, inner}, Side::Left, diameterText(job.initialDiameter),
                        "initial_diameter");
    if (result.length)
        addChain(scene, {end, -radius}, {1, 0}, Side::Below,
                 {{"l_e", result.entry, "point_angle"},
                  {"l_o", overtravel, "overtravel"},
                  {"l", *result.length, "length"},
                  {"l_a", job.overruns.approach, "approach"}});

    Drawing drawing;
    drawing.add({}, std::move(scene), 2.5);
    if (job.helixAngle)
        drawing.add(msg("Rake along the lip"), rakeChart(job, result));
    return drawing;
}

Drawing drawTapping(const TappingJob& job, const Tapping& result)
{
    const double major = job.diameter.value() / 2;
    const double minor = result.tapDrillDiameter.value() / 2;
    const double length = job.length.value();
    const Length chamfer = job.chamferThreads * job.pitch;
    const double outside = std::max(1.8 * major, major + 0.1 * length);
    const std::vector<Point> thread = threadProfile(length, job.pitch.value(), major, minor);
    std::vector<Point> profile = thread;
    if (result.drillDepth) {
        profile.emplace_back(-result.drillDepth->value(), minor);
        profile.emplace_back(-result.drillDepth->value() - minor * cot(59_deg), 0);
    }
    const double back = job.through ? -length : profile.back().x - 0.6 * major;

    Scene scene;
    addWallsAround(scene, profile, back, outside);
    addBothHalves(scene, Path::polyline(profile), style::outline);
    addBothHalves(scene, Path::polyline(thread), style::cutSurface, "pitch");

    const double head = chamfer.value() + 1.2 * major;
    const double body = head + std::max(major, 0.15 * length);
    const Path tap =
        mirrored({{0, minor}, {chamfer.value(), major}, {head, major}, {head, 0.7 * major}, {body, 0.7 * major}});
    const double start = job.overruns.approach.value();
    const Length overtravel = job.through ? job.overruns.overtravel : 0_mm;
    const double end = start - result.travel.value();
    scene.add(tap.moved({end, 0}), style::toolElsewhere);
    scene.add(tap.moved({start, 0}), style::tool, "chamfer_threads");
    scene.line({std::min(back, end) - 0.3 * major, 0}, {start + body + 0.3 * major, 0}, style::centre);
    addFeedArrow(scene, start + 0.3 * body, 0.6 * body, (major + outside) / 2, notation("p %1", job.pitch), "pitch");

    scene.dimension({start + head, -major}, {start + head, major}, Side::Right, diameterText(job.diameter), "diameter");
    scene.dimension({-length, -minor}, {-length, minor}, Side::Left, diameterText(result.tapDrillDiameter));
    addChain(scene, {end, -major}, {1, 0}, Side::Below,
             {{"l_e", chamfer, "chamfer_threads"},
              {"l_o", overtravel, "overtravel"},
              {"l", job.length, "length"},
              {"l_a", job.overruns.approach, "approach"}});
    if (result.drillDepth)
        scene.dimension({-result.drillDepth->value(), minor}, {0, major}, Side::Above,
                        sizeText("l_d", *result.drillDepth));
    return Drawing().add({}, std::move(scene));
}

} // namespace swarf
