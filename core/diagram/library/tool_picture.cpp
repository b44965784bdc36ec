#include "diagram/library/tool_picture.h"

#include "library/tool.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Style assumed{Pen::Thin, Ink::Muted, Fill::Tint};

/// The cutting length over the diameter, where the record has none.
double usualSlenderness(const std::string& kind)
{
    if (kind == "drill")
        return 6;
    if (kind == "face_mill" || kind == "countersink")
        return 0.4;
    return kind == "counterbore" || kind == "centre_drill" || kind == "plain_mill" ? 1.3 : 2.5;
}

void addFlutes(Scene& scene, const Tool& tool, double radius, double from, double to)
{
    constexpr int mostLines = 60;
    if (tool.kind == "reamer") {
        for (const double level : {-0.55, 0.55})
            scene.line({from, level * radius}, {to, level * radius}, style::thin);
        return;
    }
    const bool threaded = tool.kind == "tap" && tool.pitch;
    const double spacing = threaded ? tool.pitch->value() : 5.0 * radius / std::clamp(tool.teeth.value_or(2), 2, 12);
    const double slant = threaded ? spacing / 2 : 2.4 * radius;
    for (int line = 0; line < mostLines && from + line * spacing + slant <= to; ++line)
        scene.line({from + line * spacing, -radius}, {from + line * spacing + slant, radius}, style::thin);
}

/// The tip is at the origin and the shank to the right.
Scene shankTool(const Tool& tool)
{
    const double radius = tool.diameter->value() / 2;
    const bool chamfered = tool.kind == "face_mill" && tool.cuttingEdgeAngle && *tool.cuttingEdgeAngle < 90_deg;
    const Angle half = std::max(tool.pointAngle.value_or(180_deg) / 2, 5_deg);
    const double cone = radius * cos(half) / sin(half);
    const double length =
        tool.cuttingLength ? tool.cuttingLength->value() : cone + 2 * radius * usualSlenderness(tool.kind);
    const double shoulder = chamfered ? 0.15 * radius : std::min(cone, length);
    // A face mill's diameter is that of its tips; the edges flare out behind them.
    const double body = chamfered ? radius + shoulder / tan(std::max(*tool.cuttingEdgeAngle, 10_deg)) : radius;
    const double tip = chamfered ? radius : 0;
    const bool necked = usualSlenderness(tool.kind) < 2 && tool.kind != "centre_drill";
    const double shank = tool.shankDiameter ? tool.shankDiameter->value() / 2 : (necked ? 0.5 : 1) * radius;
    double end = length + std::max(4 * shank * (necked ? 0.6 : 1), 0.4 * length);

    Scene scene;
    if (tool.kind == "centre_drill" && !tool.shankDiameter) {
        // The 60° countersink runs out to a body of two and a half times the pilot.
        const double wide = 2.5 * radius;
        const double top = length + (wide - radius) / tan(30_deg);
        end = 1.5 * top;
        scene.add(
            Path::polygon({{length, radius}, {top, wide}, {end, wide}, {end, -wide}, {top, -wide}, {length, -radius}}),
            assumed);
    } else {
        scene.add(Path::rectangle({length, -shank}, {end, shank}), assumed);
    }
    scene.add(
        Path::polygon({{0, tip}, {shoulder, body}, {length, body}, {length, -body}, {shoulder, -body}, {0, -tip}}),
        style::tool);
    addFlutes(scene, tool, body, shoulder, length);
    scene.line({-0.03 * end, 0}, {1.03 * end, 0}, style::centre);
    const double measured = chamfered ? 0 : shoulder;
    scene.dimension({measured, -radius}, {measured, radius}, Side::Left, diameterText(*tool.diameter));
    if (tool.cuttingLength)
        scene.dimension({0, -tip}, {length, -body}, Side::Below, bare(*tool.cuttingLength));
    if (tool.shankDiameter)
        scene.dimension({end, -shank}, {end, shank}, Side::Right, diameterText(*tool.shankDiameter));
    if (tool.pointAngle || chamfered)
        scene.note({shoulder / 2, (tip + body) / 2}, textOf(chamfered ? *tool.cuttingEdgeAngle : *tool.pointAngle));
    return scene;
}

/// A cutter on an arbor or a wheel, from the side and from the edge.
Scene discTool(Length diameter, std::optional<Length> width, std::optional<int> teeth)
{
    constexpr int mostTeeth = 200;
    const double radius = diameter.value() / 2;
    const int count = std::min(teeth.value_or(0), mostTeeth);
    const double root = radius * (1 - std::min(0.2, 2.0 / std::max(count, 1)));
    Path rim;
    for (int tooth = 0; tooth < count; ++tooth) {
        const Angle at = 90_deg + 360_deg * tooth / count;
        rim.lineTo(polar(root, at)).lineTo(polar(radius, at)).lineTo(polar((radius + root) / 2, at + 200_deg / count));
    }
    Scene scene;
    scene.add(count > 2 ? rim.close() : Path::circle({}, radius), style::tool);
    scene.add(Path::circle({}, 0.33 * radius), {Pen::Thin, Ink::Muted, Fill::Paper});
    scene.dimension({0, -radius}, {0, radius}, Side::Left, diameterText(diameter));
    if (width) {
        const double left = 1.4 * radius;
        scene.add(Path::rectangle({left, -radius}, {left + width->value(), radius}), style::tool);
        scene.dimension({left, -radius}, {left + width->value(), -radius}, Side::Below, bare(*width));
    }
    return scene;
}

/// From above, with the corner at the origin and the feed to the left.
Scene pointTool(const Tool& tool)
{
    const Angle major = 180_deg - *tool.cuttingEdgeAngle;
    const Angle corner = std::min(80_deg, 0.94 * major);
    const Angle minor = major - corner;
    const double nose = tool.noseRadius.value_or(0_mm).value();
    const double setBack = nose / tan(corner / 2);
    const double bar = tool.shankDiameter.value_or(0_mm).value();
    const double usualEdge = bar > 0 ? 0.45 * bar : 12;
    const double edge = std::max(tool.cuttingLength ? tool.cuttingLength->value() : usualEdge, 1.2 * setBack);
    const Point far = polar(edge, major) + polar(edge, minor);

    Scene scene;
    if (bar > 0) {
        const Point low(0.15 * edge, 0.3 * edge);
        scene.add(Path::rectangle(low, low + Point(3.5 * bar, bar)), assumed);
        scene.dimension(low + Point(3.5 * bar, 0), low + Point(3.5 * bar, bar), Side::Right,
                        diameterText(*tool.shankDiameter));
    } else {
        const Point low = polar(0.25 * edge, (major + minor) / 2);
        scene.add(Path::polygon({low,
                                 low + polar(edge, major),
                                 {low.x + edge * cos(major), 2 * edge},
                                 {low.x + 1.5 * edge, 2 * edge},
                                 {low.x + 1.5 * edge, 0.6 * edge}}),
                  assumed);
    }
    Path insert = Path::polyline({far, polar(edge, major), polar(setBack, major)});
    if (nose > 0)
        insert.arcTo(polar(setBack, minor), 180_deg - corner);
    scene.add(insert.lineTo(polar(edge, minor)).close(), style::tool);
    scene.line({-edge, 0}, {edge, 0}, style::construction);
    scene.angle({}, major, 180_deg, notation("φ %1", *tool.cuttingEdgeAngle), {}, 2);
    if (nose > 0)
        scene.note({}, notation("r %1", *tool.noseRadius), Side::Below);
    if (tool.cuttingLength)
        scene.alignedDimension(polar(edge, minor), far, Side::Right, bare(*tool.cuttingLength));
    return scene;
}

Scene bladeTool(const Tool& tool)
{
    const double width = tool.widthOfCut->value();
    const double reach = tool.cuttingLength ? tool.cuttingLength->value() : 4 * width;
    Scene scene;
    scene.add(Path::rectangle({0, reach}, {3 * width, 1.6 * reach}), assumed);
    scene.add(Path::polygon({{0, 0}, {width, 0}, {0.92 * width, reach}, {0.08 * width, reach}}), style::tool);
    scene.dimension({0, 0}, {width, 0}, Side::Below, bare(*tool.widthOfCut));
    if (tool.cuttingLength)
        scene.dimension({0, 0}, {0, reach}, Side::Left, bare(*tool.cuttingLength));
    return scene;
}

} // namespace

Drawing drawTool(const Tool& tool)
{
    Drawing drawing;
    const bool onArbor = tool.kind == "side_mill" || tool.kind == "plain_mill";
    if (tool.wheelDiameter)
        drawing.add({}, discTool(*tool.wheelDiameter, tool.wheelWidth, {}));
    else if (tool.diameter && onArbor)
        drawing.add({}, discTool(*tool.diameter, tool.widthOfCut ? tool.widthOfCut : tool.cuttingLength, tool.teeth));
    else if (tool.diameter)
        drawing.add({}, shankTool(tool));
    else if (tool.widthOfCut)
        drawing.add({}, bladeTool(tool));
    else if (tool.cuttingEdgeAngle)
        drawing.add({}, pointTool(tool));
    return drawing;
}

} // namespace swarf
