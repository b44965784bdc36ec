#include "diagram/mechanics/cut_sketch.h"

#include "units/rounding.h"

namespace swarf {

Point CutSketch::shearEnd() const
{
    constexpr double layer = 0.24;
    constexpr double longestPlane = 1;
    return polar(std::min(layer / sin(shearAngle), longestPlane), 180_deg - shearAngle);
}

void addOrthogonalCut(Scene& scene, const CutSketch& sketch, bool chipIsKnown)
{
    constexpr Angle clearance = 6_deg;
    constexpr double floor = -0.16;
    const double left = cutSketchFrame.low.x;
    const auto [right, top] = cutSketchFrame.high;
    const Point end = sketch.shearEnd();
    const Point run = sketch.chipRun();
    scene.add(Path::polygon({{}, end, {left, end.y}, {left, floor}, {right, floor}, {right, 0}}),
              {Pen::Thin, Ink::Muted, Fill::Tint});
    scene.add(Path::polygon({{}, run, end + run, end}),
              chipIsKnown ? Style{Pen::Thin, Ink::Cut, Fill::Tint} : Style{Pen::Phantom, Ink::Muted}, "chip_thickness");
    scene.add(Path::polygon({{}, {right, right * tan(clearance)}, {right, top}, {top * tan(sketch.rake), top}}),
              style::tool, "rake_angle");
}

void addVector(Scene& scene, Point from, Point to, const Text& text, Ink ink, Point inside, std::string_view key,
               Ratio along)
{
    const Point middle = from + (to - from) * along;
    const Point across = (to - from).unit().normal();
    const Point outwards = dot(across, middle - inside) < 0 ? -across : across;
    if ((to - from).length() > slack)
        scene.shapes.push_back({Path::line(from, to), {Pen::Bold, ink}, std::string(key), true});
    if (abs(outwards.x) > abs(outwards.y))
        scene.label(middle, text, outwards.x < 0 ? Side::Left : Side::Right, ink, key);
    else
        scene.label(middle, text, outwards.y < 0 ? Side::Below : Side::Above, ink, key);
}

void addRightAngle(Scene& scene, Point corner, Point first, Point second, Ink ink)
{
    constexpr double size = 0.7;
    const Point one = first.unit() * size;
    const Point other = second.unit() * size;
    scene.symbol(corner, Path::polyline({one, one + other, other}), {Pen::Thin, ink});
}

Scene velocityTriangle(const ChipState& chip)
{
    const ChipShear& shear = *chip.shear;
    const Point work(1, 0);
    const Point chipEnd = Point(sin(chip.rake), cos(chip.rake)) / shear.reduction;
    const Point inside = (work + chipEnd) / 3;
    const auto speed = [&](Point side) {
        return chip.speed ? textOf(*chip.speed * side.length()) : notation("%1·v", side.length());
    };
    Scene scene;
    addVector(scene, {}, work, chip.speed ? notation("v %1", *chip.speed) : notation("v"), Ink::Blue, inside,
              "cutting_speed");
    addVector(scene, work, chipEnd, notation("v_s %1", speed(chipEnd - work)), Ink::Green, inside);
    addVector(scene, {}, chipEnd, notation("v_c %1", speed(chipEnd)), Ink::Orange, inside);
    scene.angle(work, 180_deg - shear.angle, 180_deg, notation("φ"), "shear_angle");
    scene.keepInView({-0.3, 0.55});
    return scene;
}

} // namespace swarf
