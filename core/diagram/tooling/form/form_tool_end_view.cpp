#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/form/form_tool_drawing.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostCircles = 8;

Length faceDistanceOf(const FormToolPoint& point)
{
    return point.faceDistance;
}

/// From the tool's own frame, in which its tip is the origin and it lies towards +x, to the work's.
struct Setting {
    Point tip;
    double outwards;

    [[nodiscard]] Point place(Point local) const { return tip + Point(outwards * local.x, local.y); }
    [[nodiscard]] Path place(const Path& local) const { return local.scaled(outwards, 1).moved(tip); }
    [[nodiscard]] Angle place(Angle local) const { return outwards > 0 ? local : 180_deg - local; }
};

void addDisc(Scene& scene, const FormTool& tool, const std::vector<FormToolPoint>& shown, const Setting& setting)
{
    const FormToolDisc& disc = *tool.disc;
    const double radius = disc.diameter.value() / 2;
    const Point centre = polar(radius, tool.clearance);
    const double foot = radius * cos(tool.clearance + tool.rake);
    const Length gap = tool.body ? tool.body->chipGap : 0.05 * disc.diameter;
    const Point gashEnd = polar(std::min((shown.back().faceDistance + gap).value(), foot), -tool.rake);
    // The back of the gash is square to the radius, so it comes no nearer the bore than its own corner.
    const Point fromCentre = gashEnd - centre;
    const Angle swing = arcCos(std::min(fromCentre.length() / radius, 1.0));
    const Angle corner = fromCentre.direction() + (fromCentre.direction() < 0_deg ? 360_deg : 0_deg);
    const Angle gashExit = corner - swing + 360_deg;
    scene.add(setting.place(Path::arc(centre, radius, 180_deg + tool.clearance, gashExit).lineTo(gashEnd).close()),
              style::tool, "tool_diameter");
    for (const FormToolPoint& point : shown) {
        const Angle start = (polar(point.faceDistance, -tool.rake) - centre).direction() + 360_deg;
        const Angle end = corner + 360_deg - arcCos(std::min(fromCentre.length() / point.toolRadius->value(), 1.0));
        if (point.depth > 0_mm)
            scene.add(setting.place(Path::arc(centre, point.toolRadius->value(), start, end)), toolThinLine);
    }
    const Point axis = setting.place(centre);
    if (tool.body)
        scene.add(Path::circle(axis, tool.body->bore.value() / 2), style::hole, "bore_diameter");
    addAxisCross(scene, axis, 0.5 * radius);
    const Point footOfFace = setting.place(polar(foot, -tool.rake));
    scene.line(setting.tip, footOfFace, style::construction);
    scene.alignedDimension(axis, footOfFace, Side::Centre, notation("H %1", bare(disc.faceOffset)));
    scene.dimension({}, axis, Side::Right, notation("h %1", bare(disc.centreHeight)), "centre_height");
    if (tool.body)
        scene.note(setting.place(gashEnd), notation("K %1", bare(gap)), Side::Above, "chip_gap");
}

void addPrism(Scene& scene, const FormTool& tool, const std::vector<FormToolPoint>& shown, const Setting& setting)
{
    const Point down = polar(std::max(2.2 * tool.baseRadius, 3 * tool.profileDepth), tool.clearance - 90_deg);
    const Point back = polar(shown.back().faceDistance + 0.35 * Length(down.length()), -tool.rake);
    scene.add(setting.place(Path::polygon({{}, back, back + down, down})), style::tool);
    for (const FormToolPoint& point : shown) {
        const Point onFace = polar(point.faceDistance, -tool.rake);
        scene.add(setting.place(Path::line(onFace, onFace + down)), toolThinLine);
    }
}

} // namespace

Scene formToolEndView(const FormToolJob& job, const FormTool& tool)
{
    const bool external = job.side == CutSide::External;
    const Setting setting{{tool.baseRadius, 0_mm}, external ? 1.0 : -1.0};
    const std::vector<FormToolPoint> shown = pointsToDimension(tool, faceDistanceOf, mostCircles);
    const double base = tool.baseRadius.value();
    Scene scene;
    if (!external)
        scene.add(Path::circle({}, 1.2 * base), style::work);
    scene.add(Path::circle({}, base), external ? style::work : style::hole);
    if (tool.disc)
        addDisc(scene, tool, shown, setting);
    else
        addPrism(scene, tool, shown, setting);
    for (const FormToolPoint& point : shown) {
        scene.add(Path::circle({}, point.station.radius.value()), style::thin, "profile");
        scene.dot(setting.place(polar(point.faceDistance, -tool.rake)), Ink::Tool);
    }
    addAxisCross(scene, {}, 1.1 * base + (external ? tool.profileDepth.value() : 0.2 * base));
    scene.angle(setting.tip, setting.place(0_deg), setting.place(-tool.rake), notation("γ %1", tool.rake), "rake_angle",
                2.2);
    scene.angle(setting.tip, setting.place(-90_deg), setting.place(tool.clearance - 90_deg),
                notation("α %1", tool.clearance), "clearance_angle", 3.5);
    return scene;
}

} // namespace swarf
