#include "diagram/tooling/form/form_tool_drawing.h"

#include "diagram/tooling/common/wedge_section.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

// More than these cannot be read on one sheet; the table of points has them all.
constexpr std::size_t mostStacked = 7;
constexpr std::size_t mostWithCoordinates = 6;
constexpr std::size_t mostNumbered = 14;

Length positionOf(const FormToolPoint& point)
{
    return point.station.position;
}

Length depthOf(const FormToolPoint& point)
{
    return point.depth;
}

/// With y = 0 at the point that is set at centre height, and the depth upwards.
Path toolProfile(const FormTool& tool)
{
    Path path;
    for (const FormToolPoint& point : tool.points)
        path.lineTo({positionOf(point), point.depth});
    return path;
}

Path partContour(const FormToolJob& job, const FormTool& tool)
{
    Path path;
    for (std::size_t index = 0; index < job.contour.size(); ++index) {
        const FormCorner& corner = job.contour[index];
        const Angle sweep = index > 0 ? stretchSweep(job.contour[index - 1], corner) : 0_deg;
        path.arcTo({corner.position, corner.diameter / 2 - tool.baseRadius}, sweep);
    }
    return path.scaled(1, job.side == TurnedSide::External ? 1 : -1);
}

Scene profileOverContour(const FormToolJob& job, const FormTool& tool)
{
    const double left = positionOf(tool.points.front()).value();
    const double right = left + tool.width.value();
    const double base = -0.12 * std::max(tool.width, tool.profileDepth).value();
    Scene scene;
    scene.add(partContour(job, tool).lineTo({right, base}).lineTo({left, base}).close(), style::work, "profile");
    scene.add(toolProfile(tool), toolEdgeLine);
    const std::size_t stride = (tool.points.size() + mostNumbered - 1) / mostNumbered;
    for (std::size_t index = 0; index < tool.points.size(); ++index) {
        const FormToolPoint& point = tool.points[index];
        if (index % stride != 0 && index + 1 < tool.points.size())
            continue;
        scene.dot({positionOf(point), point.depth}, Ink::Tool);
        const Text words = tool.points.size() > mostWithCoordinates
                               ? textOf(point.number)
                               : notation("%1 (%2; %3)", point.number, bare(positionOf(point)), bare(point.depth));
        scene.label({positionOf(point), point.depth}, words, index % 2 == 0 ? Side::Above : Side::Below, Ink::Tool);
    }
    if (tool.profileDepth > 0_mm) {
        scene.dimension({left, 0}, {Length(left), tool.profileDepth}, Side::Left,
                        msg("part %1", bare(tool.profileDepth)));
        scene.dimension({right, 0}, {Length(right), tool.toolDepth}, Side::Right, msg("tool %1", bare(tool.toolDepth)));
    }
    return scene;
}

/// The profile's point at depth 0 is at y = `top`, and the depth goes downwards.
void dimensionPositions(Scene& scene, const FormTool& tool, Length top)
{
    const FormToolPoint& first = tool.points.front();
    for (const FormToolPoint& point : pointsToDimension(tool, positionOf, mostStacked)) {
        const Length distance = positionOf(point) - positionOf(first);
        if (exceeds(distance, 0_mm))
            scene.dimension({positionOf(first), top - first.depth}, {positionOf(point), top - point.depth}, Side::Above,
                            bare(distance), "profile");
    }
}

void addSerrations(Scene& scene, const FormToolBody& body, double face)
{
    const double hub = 0.15 * body.bore.value();
    for (const double side : {1.0, -1.0})
        scene.add(Path::rectangle({face, side * body.bore.value() / 2},
                                  {face - hub, side * body.serrationDiameter.value() / 2}),
                  style::tool);
    const Point rim(face - hub, body.serrationDiameter.value() / 2);
    scene.dimension(rim, {rim.x, -rim.y}, Side::Left, msg("%1, 90° teeth", diameterText(body.serrationDiameter)));
}

Scene discSection(const FormTool& tool)
{
    const Length radius = tool.disc->diameter / 2;
    const double left = positionOf(tool.points.front()).value();
    const double right = left + tool.width.value();
    const double bore = tool.body ? tool.body->bore.value() / 2 : 0;
    const double neck = 0.7 * (radius - tool.toolDepth).value();
    const double end = tool.body ? right : right + std::max(radius.value(), 0.3 * tool.width.value());
    Path half = toolProfile(tool).scaled(1, -1).moved({0_mm, radius});
    Scene scene;
    if (tool.body) {
        half.lineTo({right, bore}).lineTo({left, bore}).close();
        scene.add(Path::rectangle({left, -bore}, {right, bore}), toolThinLine);
        scene.add(half, toolInSection);
        scene.add(half.scaled(1, -1), toolInSection);
        addSerrations(scene, *tool.body, left);
        scene.dimension({left, -bore}, {left, bore}, Side::Left, diameterText(tool.body->bore), "bore_diameter");
    } else {
        half.lineTo({right, neck}).lineTo({end, neck});
        const Path lower = half.scaled(1, -1).reversed();
        scene.add(half.append(lower).close(), toolInSection);
        scene.note({end, 0}, msg("shank"), Side::Right);
    }
    scene.line({left - 0.2 * radius.value(), 0}, {end + 0.1 * radius.value(), 0}, style::centre);
    dimensionPositions(scene, tool, radius);
    for (const FormToolPoint& point : pointsToDimension(tool, depthOf, mostStacked))
        scene.dimension({positionOf(point), -*point.toolRadius}, {positionOf(point), *point.toolRadius}, Side::Right,
                        diameterText(2 * *point.toolRadius), point.depth > 0_mm ? "" : "tool_diameter");
    return scene;
}

/// The dovetail must match the holder, so it has no dimensions.
Scene flatSection(const FormTool& tool)
{
    const double width = tool.width.value();
    const double left = positionOf(tool.points.front()).value();
    const double middle = left + width / 2;
    const double back = -tool.toolDepth.value() - 0.3 * width;
    const double tail = 0.2 * width;
    const double flare = tail / tan(60_deg);
    Path outline = toolProfile(tool).scaled(1, -1);
    outline.append(Path::polyline({{left + width, back},
                                   {middle + tail, back},
                                   {middle + tail + flare, back - tail},
                                   {middle - tail - flare, back - tail},
                                   {middle - tail, back},
                                   {left, back}}));
    Scene scene;
    scene.add(outline.close(), toolInSection);
    scene.note({middle, back - tail}, msg("60° dovetail to suit the holder"), Side::Below);
    dimensionPositions(scene, tool, 0_mm);
    const FormToolPoint base = std::ranges::min(tool.points, {}, depthOf);
    for (const FormToolPoint& point : pointsToDimension(tool, depthOf, mostStacked)) {
        if (point.depth > 0_mm)
            scene.dimension({positionOf(base), 0_mm}, {positionOf(point), -point.depth}, Side::Right,
                            bare(point.depth));
    }
    return scene;
}

} // namespace

std::vector<FormToolPoint> pointsToDimension(const FormTool& tool, Length (*member)(const FormToolPoint&),
                                             std::size_t most)
{
    const auto distinct = [&](std::vector<FormToolPoint> points) {
        std::ranges::sort(points, {},
                          [&](const FormToolPoint& point) { return std::pair(member(point).value(), point.number); });
        const auto same = [](Length first, Length second) { return abs(first - second) < 0.0005_mm; };
        points.erase(std::ranges::unique(points, same, member).begin(), points.end());
        return points;
    };
    const std::vector<FormToolPoint> all = distinct(tool.points);
    if (all.size() <= most)
        return all;
    const std::vector<FormToolPoint> extremes{all.front(), all.back()};
    std::vector<FormToolPoint> corners = extremes;
    std::ranges::copy_if(tool.points, std::back_inserter(corners),
                         [](const FormToolPoint& point) { return point.station.isCorner; });
    corners = distinct(corners);
    return corners.size() <= most ? corners : extremes;
}

Drawing drawTurnedContour(const Path& contour)
{
    const Box box = contour.bounds();
    Path outline = contour;
    outline.append(contour.scaled(1, -1).reversed()).close();
    Scene scene;
    scene.add(outline, style::work);
    scene.add(contour, style::cutSurface);
    scene.line({box.low.x - 0.05 * box.width(), 0}, {box.high.x + 0.05 * box.width(), 0}, style::centre);
    scene.dimension({box.low.x, 0}, {box.high.x, 0}, Side::Below, textOf(Length(box.width())));
    scene.dimension({box.low.x, -box.low.y}, box.low, Side::Left, diameterText(Length(2 * box.low.y)));
    scene.dimension({box.high.x, -box.high.y}, box.high, Side::Right, diameterText(Length(2 * box.high.y)));
    return Drawing().add({}, std::move(scene));
}

Drawing drawFormTool(const FormToolJob& job, const FormTool& tool)
{
    return Drawing()
        .add(tool.disc ? msg("Axial section") : msg("Section square to the flank"),
             tool.disc ? discSection(tool) : flatSection(tool), 1.8)
        .add(msg("Tool profile over the part"), profileOverContour(job, tool))
        .add(msg("Setting"), formToolEndView(job, tool), 1.2);
}

} // namespace swarf
