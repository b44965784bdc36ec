#include "diagram/machining/grinding_drawings.h"

#include "diagram/machining/sketch_parts.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Style wheelStyle{Pen::Outline, Ink::Tool, Fill::CrossHatch};

/// Back and forth between two places.
void addStrokeArrow(Scene& scene, Point from, Point to, const Text& text, const char* key)
{
    const Point middle = (from + to) / 2;
    scene.arrow(middle, from, {}, Ink::Tool, key);
    scene.arrow(middle, to, {}, Ink::Tool, key);
    scene.label(middle, text, Side::Above, Ink::Tool, key);
}

void addWorkSizes(Scene& scene, const CylindricalGrindingJob& job)
{
    const double radius = job.diameter.value() / 2;
    const double length = job.length.value();
    addBothHalves(scene, Path::line({0, radius}, {length, radius}), style::cutSurface, "allowance");
    scene.dimension({0, -radius}, {0, radius}, Side::Left, diameterText(job.diameter), "diameter");
    scene.dimension({0, -radius}, {length, -radius}, Side::Below, sizeText("l", job.length), "length");
}

/// The wheel is many times the size of the work, so only its rim is shown.
Scene shaftPlan(const CylindricalGrindingJob& job, const CylindricalGrinding& result)
{
    const double radius = job.diameter.value() / 2;
    const double length = job.length.value();
    const double width = job.wheelWidth.value_or(1.1 * job.length).value();
    const double stub = std::max(radius, 0.1 * length);
    const double rim = std::max(1.6 * radius, 0.2 * length);
    Scene scene;
    scene.add(Path::rectangle({-stub, -0.75 * radius}, {length + stub, 0.75 * radius}), style::work);
    scene.add(Path::rectangle({0, -radius}, {length, radius}), style::work);
    addTailCentre(scene, length + stub, radius);
    scene.line({-1.3 * stub, 0}, {length + stub + 1.2 * radius, 0}, style::centre);

    const double left = result.strokes ? 0.25 * length - width / 2 : (length - width) / 2;
    const double top = radius + rim;
    scene.add(Path::polygon({{left, radius},
                             {left + width, radius},
                             {left + width, top},
                             {left + 0.65 * width, top - 0.1 * rim},
                             {left + 0.35 * width, top + 0.1 * rim},
                             {left, top}}),
              wheelStyle, "wheel_width");
    addWorkSizes(scene, job);
    const double beside = left - 0.2 * rim;
    scene.arrow({beside, top}, {beside, radius + 0.3 * rim}, {}, Ink::Tool, "depth_of_cut");
    scene.label({beside, radius + 0.65 * rim}, notation("t %1", job.depthOfCut), Side::Left, Ink::Tool, "depth_of_cut");
    const double from = left + width + 0.2 * rim;
    if (result.strokes)
        addStrokeArrow(scene, {from, radius + 0.35 * rim}, {from + std::max(0.45 * length, rim), radius + 0.35 * rim},
                       notation("F %1", result.feedRate), "feed_fraction");
    scene.turnArrow({length + stub / 2 - 1.6 * radius, 0}, 1.6 * radius, 35_deg, -35_deg);
    scene.note({length + stub / 2, -0.9 * radius}, notation("n_w %1", result.work.spindle), Side::Right, "work_speed");
    if (job.wheelWidth)
        scene.dimension({left, top}, {left + width, top}, Side::Above, sizeText("B", *job.wheelWidth), "wheel_width");
    return scene;
}

double boreWheelRadius(const CylindricalGrindingJob& job)
{
    return job.wheelDiameter.value_or(0.7 * job.diameter).value() / 2;
}

Scene boreSection(const CylindricalGrindingJob& job, const CylindricalGrinding& result)
{
    const double radius = job.diameter.value() / 2;
    const double length = job.length.value();
    const double wheel = boreWheelRadius(job);
    const double width = job.wheelWidth.value().value();
    const Point centre(std::max(length / 2, length - 0.6 * width), radius - wheel);
    const double end = centre.x + width / 2 + std::max(1.5 * radius, 0.4 * length);
    Scene scene;
    scene.add(Path::rectangle({0, -radius}, {length, radius}), style::thin);
    addBothHalves(scene, Path::rectangle({0, radius}, {length, 1.5 * radius}), style::section);
    scene.add(Path::rectangle(centre - Point(0, 0.3 * wheel), {end, centre.y + 0.3 * wheel}), style::tool);
    scene.add(Path::rectangle(centre - Point(width / 2, wheel), centre + Point(width / 2, wheel)), wheelStyle,
              "wheel_width");
    scene.line({-0.3 * radius, 0}, {length + 0.3 * radius, 0}, style::centre);
    addWorkSizes(scene, job);
    addStrokeArrow(scene, {(length + 2 * end) / 3 - 0.5 * radius, 1.2 * radius}, {end + 0.5 * radius, 1.2 * radius},
                   notation("F %1", result.feedRate), "feed_fraction");
    scene.note({0.15 * length, radius}, notation("t %1", job.depthOfCut), Side::Above, "depth_of_cut");
    return scene;
}

Scene boreEndView(const CylindricalGrindingJob& job, const CylindricalGrinding& result)
{
    const double radius = job.diameter.value() / 2;
    const double wheel = boreWheelRadius(job);
    const Point centre(0, radius - wheel);
    const Text turning = notation("n_w %1", result.work.spindle);
    Scene scene;
    scene.add(Path::circle({}, 1.5 * radius), style::work);
    scene.add(Path::circle({}, radius), {Pen::Bold, Ink::Normal, Fill::Paper});
    scene.add(Path::circle(centre, wheel), style::tool, "wheel_diameter");
    scene.dot(centre, Ink::Tool);
    scene.turnArrow(centre, 0.7 * wheel, 140_deg, 40_deg, {}, Ink::Tool);
    if (job.operation == CylindricalGrindingOperation::Planetary) {
        scene.turnArrow({}, centre.y, 90_deg, 420_deg);
        scene.note({0, -centre.y}, turning, Side::Below, "work_speed");
    } else {
        scene.turnArrow({}, 1.7 * radius, 55_deg, 125_deg, turning);
    }
    if (job.wheelDiameter)
        scene.dimension(centre - Point(0, wheel), centre + Point(0, wheel), Side::Right,
                        diameterText(*job.wheelDiameter), "wheel_diameter");
    return scene;
}

/// The path of the middle of the rim. More strokes than these would print as a solid block.
void addRaster(Scene& scene, const SurfaceGrindingJob& job, const SurfaceGrinding& result, double left)
{
    constexpr double mostStrokes = 12;
    const double across = result.crossTravel->value();
    const double first = (job.width.value() - across) / 2;
    const double right = left + result.strokeLength.value();
    const int strokes = static_cast<int>(std::clamp(across / result.feed->value(), 1.0, mostStrokes));
    Path raster;
    for (int stroke = 0; stroke <= strokes; ++stroke) {
        const double y = first + across * stroke / strokes;
        raster.lineTo({stroke % 2 == 0 ? left : right, y}).lineTo({stroke % 2 == 0 ? right : left, y});
    }
    scene.add(raster, {Pen::Thin, Ink::Tool}, "feed_fraction");
    const Point half(job.wheelDiameter.value_or(5 * *job.wheelWidth) / 2, *job.wheelWidth / 2);
    scene.add(Path::rectangle(-half, half).moved({left, first}), style::tool, "wheel_width");
    scene.dimension({right, first}, {right, first + across}, Side::Right, sizeText("H", *result.crossTravel),
                    "side_allowance");
    scene.label({(left + right) / 2, first + across}, notation("v_w %1, f %2", job.workSpeed, *result.feed),
                Side::Above, Ink::Tool, "work_speed");
}

} // namespace

Drawing drawCylindricalGrinding(const CylindricalGrindingJob& job, const CylindricalGrinding& result)
{
    Drawing drawing;
    if (!job.inBore())
        return drawing.add({}, shaftPlan(job, result));
    drawing.add({}, boreSection(job, result), 1.6);
    drawing.add(msg("End view"), boreEndView(job, result));
    return drawing;
}

Drawing drawSurfaceGrinding(const SurfaceGrindingJob& job, const SurfaceGrinding& result)
{
    const Point corner(job.length, job.width);
    const double radius = result.crossTravel ? 0 : job.wheelDiameter.value().value() / 2;
    const Point start(-result.overruns.approach.value() - radius, corner.y / 2);
    const Point end = start + Point(result.strokeLength, 0_mm);
    Scene scene;
    scene.add(Path::rectangle({}, corner), style::work);
    if (result.crossTravel) {
        addRaster(scene, job, result, start.x);
    } else {
        scene.add(Path::circle(end, radius), style::toolElsewhere);
        scene.add(Path::circle(start, radius), style::tool, "wheel_diameter");
        scene.dot(start, Ink::Tool);
        scene.dot(end, Ink::Tool);
        addStrokeArrow(scene, {0.25 * corner.x, start.y}, {0.75 * corner.x, start.y}, notation("v_w %1", job.workSpeed),
                       "work_speed");
        scene.dimension(start - Point(0, radius), start + Point(0, radius), Side::Left,
                        diameterText(*job.wheelDiameter), "wheel_diameter");
    }
    scene.dimension({}, {corner.x, 0}, Side::Below, sizeText("l", job.length), "length");
    scene.dimension(start, end, Side::Below, sizeText("L", result.strokeLength), "approach");
    scene.dimension({corner.x, 0}, corner, Side::Right, sizeText("W", job.width), "width");
    return Drawing().add({}, std::move(scene));
}

} // namespace swarf
