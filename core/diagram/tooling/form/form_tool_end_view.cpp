#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/form/form_tool_drawing.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostCircles = 5;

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

/// The straight side of the gash that faces the rake face.
struct GashBack {
    Angle direction;
    double offset; ///< from the tool's axis

    /// Where it cuts a circle about that axis, a turn further on than the tip.
    [[nodiscard]] Angle crossing(double radius) const
    {
        return 360_deg + direction + arcSin(std::clamp(offset / radius, -1.0, 1.0));
    }
};

/// Square to the face, unless that would take more than a third of the wall round the bore.
GashBack gashBack(const FormTool& tool, Point corner, Point centre)
{
    const Point towards = centre - corner;
    const double bore = tool.body ? tool.body->bore.value() / 2 : 0;
    const double kept = std::lerp(bore, towards.length(), 2.0 / 3);
    const Angle clearing = towards.direction() + arcSin(std::min(kept / towards.length(), 1.0));
    const Angle direction = std::max(90_deg - tool.rake, clearing);
    return {direction, cross(towards, polar(1, direction))};
}

void addDisc(Scene& scene, const FormTool& tool, const std::vector<FormToolPoint>& shown, const Setting& setting)
{
    const FormToolDisc& disc = *tool.disc;
    const double radius = disc.diameter.value() / 2;
    const Point centre = polar(radius, tool.clearance);
    const double foot = radius * cos(tool.clearance + tool.rake);
    const Length gap = tool.body ? tool.body->chipGap : 0.05 * disc.diameter;
    const Point gashEnd = polar(std::min((shown.back().faceDistance + gap).value(), foot), -tool.rake);
    const GashBack back = gashBack(tool, gashEnd, centre);
    const Path rim = Path::arc(centre, radius, 180_deg + tool.clearance, back.crossing(radius));
    scene.add(setting.place(Path(rim).lineTo(gashEnd).close()), style::tool, "tool_diameter");
    for (const FormToolPoint& point : shown) {
        const double ground = point.toolRadius->value();
        const Angle start = (centre - polar(point.faceDistance, -tool.rake)).direction() + 180_deg;
        if (point.depth > 0_mm)
            scene.add(setting.place(Path::arc(centre, ground, start, back.crossing(ground))), toolThinLine);
    }
    const Point axis = setting.place(centre);
    if (tool.body)
        scene.add(Path::circle(axis, tool.body->bore.value() / 2), style::hole, "bore_diameter");
    addCentreCross(scene, axis, 0.5 * radius);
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
    const bool external = job.side == TurnedSide::External;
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
        scene.add(Path::circle({}, point.station.radius.value()), {Pen::Thin, Ink::Muted}, "profile");
        scene.dot(setting.place(polar(point.faceDistance, -tool.rake)), Ink::Tool);
    }
    addCentreCross(scene, {}, 1.1 * base + (external ? tool.profileDepth.value() : 0.2 * base));
    scene.angle(setting.tip, setting.place(0_deg), setting.place(-tool.rake), notation("γ %1", tool.rake), "rake_angle",
                2.2);
    scene.angle(setting.tip, setting.place(-90_deg), setting.place(tool.clearance - 90_deg),
                notation("α %1", tool.clearance), "clearance_angle", 3.5);
    return scene;
}

} // namespace swarf
