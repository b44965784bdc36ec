#include "diagram/machining/taper_drawing.h"

#include "diagram/machining/sketch_parts.h"
#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

/// In mm. The cone runs from x = 0 to its length, and is cut from the right: a bore is widest there, a shaft narrowest.
struct Shape {
    bool internal;
    double length;
    double leftRadius;
    double rightRadius;
    double outside;
    double unit; ///< sizes the parts of the machine
    Angle slope; ///< of the cone's side nearest the operator

    [[nodiscard]] Point nearSideAt(double share) const
    {
        return {share * length, -leftRadius - share * (rightRadius - leftRadius)};
    }
};

Shape shapeOf(const TaperTurningJob& job, const TaperTurning& cone)
{
    const double length = cone.length.value();
    const double small = cone.smallDiameter.value_or(0.2 * cone.length).value() / 2;
    const double large = small + cone.taper * length / 2;
    const double unit = std::max(large, 0.2 * length);
    if (job.surface == TaperSurface::Internal)
        return {true, length, small, large, 1.4 * large, unit, -cone.settingAngle};
    return {false, length, large, small, large, unit, cone.settingAngle};
}

Text settingText(const TaperTurning& cone)
{
    return Text::verbatim(writeDegreesMinutesSeconds(cone.settingAngle));
}

/// `stub` is the plain part to the left of the cone.
void addWork(Scene& scene, const Shape& shape, double stub, Angle tilt = {})
{
    const Point left = shape.nearSideAt(0);
    const Point right = shape.nearSideAt(1);
    const Point pivot(-stub, 0);
    if (shape.internal) {
        const Path wall =
            Path::polygon({{-stub, left.y}, left, right, {right.x, -shape.outside}, {-stub, -shape.outside}});
        scene.add(Path::rectangle({-stub, -shape.outside}, {right.x, shape.outside}), style::thin);
        scene.add(wall, style::section);
        scene.add(wall.scaled(1, -1), style::section);
    } else {
        const Path half = Path::polyline({{-stub, left.y}, left, right});
        scene.add(Path(half).append(half.scaled(1, -1).reversed()).close().rotated(tilt, pivot), style::work);
    }
    for (const double side : {1.0, -1.0})
        scene.add(Path::line(left, right).scaled(1, side).rotated(tilt, pivot), style::cutSurface, "taper");
    const double beyond = 0.15 * shape.unit;
    scene.add(Path::line({-stub - beyond, 0}, {right.x + beyond, 0}).rotated(tilt, pivot), style::centre);
}

Scene dimensionedCone(const TaperTurning& cone, const Shape& shape)
{
    Scene scene;
    addWork(scene, shape, 0);
    const auto diameter = [&](std::optional<Length> size, bool atLeft, const char* key) {
        const Point end = shape.nearSideAt(atLeft ? 0 : 1);
        if (size && *size > 0_mm)
            scene.dimension(end, {end.x, -end.y}, atLeft ? Side::Left : Side::Right, diameterText(*size), key);
    };
    diameter(cone.largeDiameter, !shape.internal, "large_diameter");
    diameter(cone.smallDiameter, shape.internal, "small_diameter");
    scene.dimension(shape.nearSideAt(0), shape.nearSideAt(1), Side::Below, bare(cone.length), "length");
    const Point middle = shape.nearSideAt(0.5);
    scene.note({middle.x, shape.internal ? shape.outside : -middle.y},
               notation("1 : %1, α %2", cone.oneIn, cone.includedAngle), Side::Above, "included_angle");
    return scene;
}

void addChuckedWork(Scene& scene, const Shape& shape)
{
    addWork(scene, shape, shape.unit);
    addChuckJaws(scene, -shape.unit, -0.4 * shape.unit, shape.outside);
}

/// Returns the point at which the slide holds the tool.
Point addTool(Scene& scene, const Shape& shape, Point tip)
{
    const double unit = shape.unit;
    if (!shape.internal) {
        const double reach = tip.y + shape.outside + 0.7 * unit;
        scene.add(singlePointTool(90_deg, 0.6 * unit).scaled(1, -1).moved(tip), style::tool);
        scene.add(Path::rectangle(tip - Point(0, 0.6 * unit), tip + Point(0.32 * unit, -reach)), style::tool);
        return tip + Point(0.16 * unit, -reach);
    }
    const double bar = -0.5 * tip.y;
    const Point post(shape.length + 0.6 * unit + 0.3 * shape.length, tip.y + bar);
    const Point seat(post.x, -shape.outside - 0.6 * unit);
    scene.add(Path::polygon({tip, tip + Point(bar, 0.5 * bar), post - Point(0, 0.5 * bar), post + Point(0, 0.5 * bar),
                             tip + Point(0, 1.5 * bar)}),
              style::tool);
    scene.add(Path::rectangle(post + Point(-0.25 * unit, bar), seat + Point(0.25 * unit, 0)), style::fixture);
    return seat;
}

/// The angle between a line along the bed and one along the cone, both `reach` long from `vertex`.
void addSetting(Scene& scene, const TaperTurning& cone, Point vertex, double reach, Angle slope)
{
    scene.line(vertex, vertex + Point(reach, 0), style::centre);
    scene.line(vertex, vertex + polar(reach, slope), style::centre);
    scene.add(Path::arc(vertex, 0.92 * reach, 0_deg, slope), {Pen::Outline, Ink::Red}, "included_angle");
    scene.label(vertex + polar(reach, slope / 2), settingText(cone), Side::Right, Ink::Red, "included_angle");
}

Path barAlong(Point centre, Point size, Angle slope)
{
    return Path::rectangle(-size / 2, size / 2).rotated(slope).moved(centre);
}

void addFormTool(Scene& scene, const TaperTurning& cone, const Shape& shape)
{
    addChuckedWork(scene, shape);
    const Point left = shape.nearSideAt(0);
    const Point right = shape.nearSideAt(1);
    const double back = shape.internal ? 0.3 * left.y : left.y - shape.unit;
    const double beyond = shape.length + shape.unit;
    if (shape.internal)
        scene.add(Path::polygon({left, right, {right.x, left.y}, {beyond, left.y}, {beyond, back}, {0, back}}),
                  style::tool);
    else
        scene.add(Path::polygon({left, right, {right.x, back}, {0, back}}), style::tool);
    const Point from(shape.internal ? beyond + 0.2 * shape.unit : -0.2 * shape.unit, back);
    scene.arrow(from, from + Point(0, (shape.internal ? -0.6 : 0.6) * shape.unit), msg("feed"), Ink::Tool);
    addSetting(scene, cone, left, cone.slantLength.value() + 0.7 * shape.unit, shape.slope);
}

void addCompoundRest(Scene& scene, const TaperTurning& cone, const Shape& shape)
{
    addChuckedWork(scene, shape);
    Scene tool;
    const double unit = shape.unit;
    const Point seat = addTool(tool, shape, shape.nearSideAt(0.7));
    const Point along = polar(1, shape.slope);
    const Point swivel = seat + Point(0, -0.25 * unit) + along * (shape.slope > 0_deg ? 0 : 0.3 * unit);
    scene.add(Path::circle(swivel, 0.62 * unit), {Pen::Thin, Ink::Fixture, Fill::Paper});
    scene.add(barAlong(swivel, {2.2 * unit, 0.75 * unit}, shape.slope), style::fixture, "compound_travel");
    scene.add(barAlong(swivel + along * (1.2 * unit), {0.14 * unit, 0.6 * unit}, shape.slope), style::fixture);
    scene.shapes.insert(scene.shapes.end(), tool.shapes.begin(), tool.shapes.end());
    addSetting(scene, cone, swivel, 2.1 * unit, shape.slope);
    const Point beside = swivel - along.normal() * (0.85 * unit);
    scene.arrow(beside + along * (0.6 * unit), beside - along * (0.6 * unit), msg("travel %1", cone.slantLength),
                Ink::Tool, "compound_travel");
}

void addSetOver(Scene& scene, const TaperTurningJob& job, const TaperTurning& cone, const Shape& shape)
{
    const double between = job.workLength.value_or(cone.length).value();
    const Point head(shape.length - between, 0);
    const Point tail = head + polar(between, -cone.settingAngle);
    const double unit = std::max(shape.outside, 0.07 * between);
    addWork(scene, shape, -head.x, -cone.settingAngle);
    Scene centre;
    addTailCentre(centre, 0, unit);
    scene.add(centre.shapes.front().path.scaled(-1, 1).moved(head), style::fixture);
    scene.add(centre.shapes.front().path.moved(tail), style::fixture);
    scene.line(head - Point(1.2 * unit, 0), {tail.x + 1.2 * unit, 0}, style::centre);
    const Point tip = head + (shape.nearSideAt(0.6) - head).rotated(-cone.settingAngle);
    scene.add(singlePointTool(90_deg, 1.2 * unit).scaled(1, -1).moved(tip), style::tool);
    scene.arrow(tip - Point(0.3 * unit, unit), tip - Point(1.8 * unit, unit), msg("feed"), Ink::Tool);
    scene.dimension({tail.x + unit, tail.y}, {tail.x + unit, 0}, Side::Right,
                    cone.tailstockOffset ? notation("h %1", bare(*cone.tailstockOffset)) : notation("h"), "max_offset");
    if (job.workLength)
        scene.alignedDimension(head + polar(shape.outside, 90_deg - cone.settingAngle),
                               tail + polar(shape.outside, 90_deg - cone.settingAngle), Side::Left,
                               notation("L %1", bare(*job.workLength)), "work_length");
}

void addAttachment(Scene& scene, const TaperTurning& cone, const Shape& shape)
{
    Scene tool;
    const double unit = shape.unit;
    const Point seat = addTool(tool, shape, shape.nearSideAt(0.6));
    const double bar = 1.2 * cone.slantLength.value() + unit;
    const Point block(seat.x, shape.outside + 0.9 * unit + bar / 2 * sin(cone.settingAngle));
    scene.add(Path::rectangle(seat - Point(0.12 * unit, 0), block + Point(0.12 * unit, 0)), style::fixture);
    scene.add(Path::rectangle(seat - Point(0.5 * unit, 0.4 * unit), seat + Point(0.5 * unit, 0.3 * unit)),
              style::fixture);
    scene.add(barAlong(block, {bar, 0.22 * unit}, shape.slope), {Pen::Outline, Ink::Fixture, Fill::Tint},
              "max_attachment_angle");
    scene.add(barAlong(block, {0.6 * unit, 0.4 * unit}, shape.slope), style::hole);
    addChuckedWork(scene, shape);
    scene.shapes.insert(scene.shapes.end(), tool.shapes.begin(), tool.shapes.end());
    addSetting(scene, cone, block, bar / 2 + 0.5 * unit, shape.slope);
    scene.label(block - polar(bar / 2, shape.slope), msg("guide bar"), Side::Left);
    scene.label(seat + Point(0.5 * unit, 0), msg("cross slide"), Side::Right);
    scene.arrow(seat - Point(0.7 * unit, 0), seat - Point(1.7 * unit, 0), msg("feed"), Ink::Tool);
}

} // namespace

Drawing drawTaperTurning(const TaperTurningJob& job, const TaperTurning& cone)
{
    const Shape shape = shapeOf(job, cone);
    Drawing drawing;
    drawing.add({}, dimensionedCone(cone, shape));
    if (!cone.method)
        return drawing;
    Scene setUp;
    switch (*cone.method) {
    case TaperMethod::FormTool:
        addFormTool(setUp, cone, shape);
        break;
    case TaperMethod::CompoundRest:
        addCompoundRest(setUp, cone, shape);
        break;
    case TaperMethod::TailstockOffset:
        addSetOver(setUp, job, cone, shape);
        break;
    case TaperMethod::Attachment:
        addAttachment(setUp, cone, shape);
        break;
    }
    return drawing.add(msg("Set-up, from above"), std::move(setUp), 2);
}

} // namespace swarf
