#include "diagram/machining/gearing/plate_scene.h"

#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr double rim = 64;
constexpr double innerCircle = 34;
constexpr double outerCircle = 57;
constexpr Angle startDirection(90);

/// The crank turns clockwise.
Angle directionOf(double hole, int circle)
{
    return startDirection - 360_deg * hole / circle;
}

/// Returns the radius of the circle in use.
double addCircles(Scene& scene, const std::vector<int>& circles, int inUse)
{
    double radiusInUse = outerCircle;
    for (std::size_t index = 0; index < circles.size(); ++index) {
        const double share = static_cast<double>(index + 1) / static_cast<double>(circles.size());
        const double radius = innerCircle + share * (outerCircle - innerCircle);
        if (circles[index] == inUse)
            radiusInUse = radius;
        else
            scene.add(Path::circle({}, radius), style::construction, "hole_circles");
    }
    return radiusInUse;
}

void addSector(Scene& scene, const CrankSetting& setting, double holeAngle)
{
    const Angle first = directionOf(0, setting.circle) + Angle(holeAngle);
    const Angle last = directionOf(setting.holes, setting.circle) - Angle(holeAngle);
    const Angle half = (last - first) / 2;
    Path sector = Path::line({}, polar(rim, first));
    sector.arcTo(polar(rim, first + half), half).arcTo(polar(rim, last), half).close();
    scene.add(sector, {Pen::None, Ink::Orange, Fill::Tint});
    for (const Angle arm : {first, last})
        scene.line({}, polar(1.1 * rim, arm), {Pen::Bold, Ink::Orange});
}

void addCrank(Scene& scene, const CrankSetting& setting, Point pin, double pinRadius)
{
    scene.line({}, pin, {Pen::Bold, Ink::Tool});
    scene.add(Path::circle({}, 6), style::tool);
    scene.add(Path::circle(pin, pinRadius), {Pen::Outline, Ink::Tool, Fill::Solid});
    scene.turnArrow({}, 17, 215_deg, 105_deg, {}, Ink::Tool);
    const Text movement = notation("%1 + %2/%3", setting.wholeTurns, setting.holes, setting.circle);
    scene.label({0, -1.12 * rim},
                setting.circle == 0 ? setting.text() : msg("%1: arms enclose %2", movement, setting.holes + 1),
                Side::Below);
}

} // namespace

Scene plateScene(const IndexHead& head, const CrankSetting& setting)
{
    const int circle = setting.circle > 0 ? setting.circle : head.circles().back();
    const double spacing = 2 * pi * innerCircle / circle;
    const double holeRadius = std::min(2.2, 0.4 * spacing);
    Scene scene;
    scene.add(Path::circle({}, rim), style::hole, "plates");
    if (setting.circle > 0)
        addSector(scene, setting, std::min(4.0, 0.45 * 360 / circle));
    const double radius = addCircles(scene, head.plateWith(circle), circle);
    for (int hole = 0; hole < circle; ++hole)
        scene.add(Path::circle(polar(radius, directionOf(hole, circle)), holeRadius),
                  {hole <= setting.holes ? Pen::Outline : Pen::Thin, Ink::Normal, Fill::Paper});
    addCrank(scene, setting, polar(radius, directionOf(setting.holes, circle)), 1.2 * holeRadius);
    scene.label(polar(rim, startDirection + 6_deg), msg("start"), Side::Left);
    return scene;
}

Scene dividedWorkScene(Angle angle, int divisions, std::string_view key)
{
    // More marks than this would only print as a solid ring.
    constexpr int mostMarks = 400;
    constexpr double radius = 50;
    Scene scene;
    scene.add(Path::circle({}, radius), style::work);
    const double depth = divisions > 60 ? 0.08 : 0.16;
    for (int mark = 0; mark < std::min(divisions, mostMarks); ++mark) {
        const Angle direction = directionOf(mark, divisions);
        scene.line(polar((1 - depth) * radius, direction), polar(radius, direction), style::thin);
    }
    for (const Angle side : {startDirection, startDirection - angle})
        scene.add(Path::line({}, polar(1.12 * radius, side)), {Pen::Outline, Ink::Cut}, key);
    const Angle middle = startDirection - angle / 2;
    if (angle < 360_deg)
        scene.add(Path::arc({}, 1.08 * radius, startDirection, startDirection - angle), {Pen::Thin, Ink::Cut}, key);
    scene.label(polar(1.12 * radius, middle), Text::verbatim(writeDegreesMinutesSeconds(angle)),
                sin(middle) > 0.5 ? Side::Above : Side::Right, Ink::Cut, key);
    if (divisions > 0)
        scene.label({0, -radius}, msg("%1 divisions", divisions), Side::Below, Ink::Normal, key);
    return scene;
}

} // namespace swarf
