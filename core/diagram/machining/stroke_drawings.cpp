#include "diagram/machining/stroke_drawings.h"

#include "diagram/machining/sketch_parts.h"

#include <algorithm>

namespace swarf {
namespace {

Text strokeText(ShapingMachine machine, CuttingSpeed speed)
{
    if (machine == ShapingMachine::Planer)
        return msg("table %1", speed);
    return machine == ShapingMachine::Slotter ? msg("ram, downwards, %1", speed) : msg("ram %1", speed);
}

Scene shapingPlan(const ShapingJob& job, const Shaping& result)
{
    // The true feed would merge the strokes into a solid block.
    constexpr int mostStrokes = 7;
    const double stroke = result.strokeLength.value();
    const double length = job.length.value_or(result.strokeLength / 1.2).value();
    const double width = job.width.value_or(Length(length / 2)).value();
    const double left = (length - stroke) / 2;
    const double first = -(job.overruns.approach + result.entry).value();
    const double travel = width + job.overruns.overtravel.value() - first;
    const double step = std::max(travel / mostStrokes, job.feed ? job.feed->value() : 0);
    Scene scene;
    scene.add(Path::rectangle({}, {length, width}), style::work);
    for (int index = 0; index * step < 1.001 * travel; ++index) {
        const double y = first + index * step;
        scene.arrow({left, y}, {left + stroke, y}, {}, Ink::Tool);
        if ((index + 1) * step < 1.001 * travel)
            scene.line({left + stroke, y}, {left, y + step}, {Pen::Hidden, Ink::Tool});
    }
    scene.label({0.25 * length, first + travel}, strokeText(job.machine, result.cuttingSpeed), Side::Above, Ink::Tool,
                "cutting_speed");
    if (job.feed)
        scene.label({0.8 * length, first + travel}, notation("f %1", *job.feed), Side::Above, Ink::Tool, "feed");
    if (job.length)
        scene.dimension({}, {length, 0}, Side::Below, sizeText("l", *job.length), "length");
    scene.dimension({left, first}, {left + stroke, first}, Side::Below, sizeText("L_s", result.strokeLength),
                    "stroke_length");
    if (job.width && result.travel) {
        scene.dimension({length, 0}, {length, width}, Side::Right, sizeText("B", *job.width), "width");
        scene.dimension({left, first}, {left, first + travel}, Side::Left, sizeText("L", *result.travel), "approach");
    }
    return scene;
}

/// With its first tooth at the origin; it is pulled towards −x.
Path broachOutline(const BroachStrokeJob& job, double radius)
{
    const double length = job.broachLength.value();
    const int teeth = static_cast<int>(std::clamp(job.pitch ? job.broachLength / *job.pitch : 20, 2.0, 60.0));
    const double shank = 0.55 * radius;
    Path half = Path::polyline({{-0.12 * length, shank}});
    for (int tooth = 0; tooth < teeth; ++tooth) {
        const double x = length * tooth / teeth;
        half.lineTo({x, shank}).lineTo({x, radius * (0.8 + 0.2 * tooth / teeth)});
    }
    half.lineTo({length, shank});
    return Path(half).append(half.scaled(1, -1).reversed()).close();
}

Scene sawnSection(const SawingJob& job, const Sawing& result)
{
    const double side = sqrt(result.area.value());
    const double width = job.diameter.value_or(job.width.value_or(Length(side))).value();
    const double height = job.width ? job.height.value() : width;
    const Point corner(width / 2, height / 2);
    Scene scene;
    scene.add(job.diameter ? Path::circle({}, corner.x) : Path::rectangle(-corner, corner), style::section, "area");
    if (job.innerDiameter > 0_mm) {
        const double bore = job.innerDiameter.value() / 2;
        scene.add(Path::circle({}, bore), style::hole);
        scene.dimension({-bore, 0}, {bore, 0}, Side::Below, diameterText(job.innerDiameter), "inner_diameter");
    }

    constexpr int teeth = 24;
    const double size = std::max(width, height);
    const double pitch = 1.7 * size / teeth;
    const Point tip(-0.85 * size, 0.15 * height);
    Path blade = Path::polyline({tip + Point(0, 0.25 * size)});
    for (int tooth = 0; tooth < teeth; ++tooth)
        blade.lineTo(tip + Point(tooth * pitch, 0)).lineTo(tip + Point((tooth + 1) * pitch, 0.6 * pitch));
    scene.add(blade.lineTo(tip + Point(teeth * pitch, 0.25 * size)).close(), style::tool);
    scene.arrow({0.7 * size, tip.y - 0.05 * size}, {0.7 * size, tip.y - 0.3 * size}, textOf(result.cuttingRate),
                Ink::Tool, "cutting_rate");
    if (job.diameter)
        scene.dimension({-corner.x, 0}, {corner.x, 0}, Side::Below, diameterText(*job.diameter), "diameter");
    if (job.width) {
        scene.dimension(-corner, {corner.x, -corner.y}, Side::Below, sizeText("B", *job.width), "width");
        scene.dimension(-corner, {-corner.x, corner.y}, Side::Left, sizeText("H", job.height), "height");
    }
    if (job.area)
        scene.label({0, -corner.y}, notation("A %1", *job.area), Side::Below, Ink::Normal, "area");
    return scene;
}

Scene sawnBar(const SawingJob& job, const Sawing& result)
{
    constexpr int mostBlanks = 4;
    const double height = job.width ? job.height.value() : job.diameter.value_or(Length(sqrt(result.area))).value();
    const double blank = job.length.value_or(Length(height)).value();
    const double pitch = blank + result.kerf.value();
    const int shown = std::min(job.cuts, mostBlanks);
    Scene scene;
    scene.add(Path::rectangle({}, {shown * pitch + 0.6 * blank, height}), style::work);
    for (int cut = 0; cut < shown; ++cut)
        scene.add(Path::rectangle({cut * pitch + blank, 0}, {(cut + 1) * pitch, height}), style::removed, "kerf");
    scene.dimension({blank, height}, {pitch, height}, Side::Above, sizeText("k", result.kerf), "kerf");
    if (job.length)
        scene.dimension({}, {blank, 0}, Side::Below, sizeText("l", *job.length), "length");
    return scene;
}

} // namespace

Drawing drawShaping(const ShapingJob& job, const Shaping& result)
{
    const Seconds cutting = result.strokeLength / result.cuttingSpeed;
    const Seconds back = result.strokeLength / result.returnSpeed;
    BarChart cycle{.measure = Measure::Seconds};
    cycle.bars.push_back({msg("Cut"), {{{}, cutting.value(), Ink::Blue}}});
    cycle.bars.push_back({msg("Return"), {{{}, back.value(), Ink::Muted}}});
    Drawing drawing;
    drawing.add({}, shapingPlan(job, result), 3);
    drawing.add(msg("Time of a stroke"), std::move(cycle));
    return drawing;
}

Drawing drawBroachStroke(const BroachStrokeJob& job, const BroachStroke& result)
{
    const double length = job.length.value();
    const double radius = 0.03 * result.travel.value();
    const double start = length + job.overruns.approach.value();
    const double end = start - result.travel.value();
    const Point below(0, -9 * radius);
    const Path broach = broachOutline(job, radius);
    Scene scene;
    for (const Point row : {Point(), below}) {
        for (const double side : {1.0, -1.0})
            scene.add(Path::rectangle({0, side * radius}, {length, side * 3 * radius}).moved(row), style::section);
    }
    scene.add(broach.moved({start, 0}), style::tool, "pitch");
    scene.add(broach.moved(below + Point(end, 0)), style::tool, "pitch");
    scene.arrow({-0.15 * result.travel.value(), 0}, {-0.4 * result.travel.value(), 0},
                notation("v %1", job.cuttingSpeed), Ink::Tool, "cutting_speed");
    scene.label({length, below.y}, msg("end of the stroke"), Side::Right, Ink::Muted);
    scene.dimension({0, 3 * radius}, {length, 3 * radius}, Side::Above, sizeText("l", job.length), "length");
    scene.dimension({start, radius}, {start + job.broachLength.value(), radius}, Side::Above,
                    sizeText("l_b", job.broachLength), "broach_length");
    scene.dimension({end, below.y}, {start, 0}, Side::Below, sizeText("L", result.travel), "approach");
    return Drawing().add({}, std::move(scene));
}

Drawing drawSawing(const SawingJob& job, const Sawing& result)
{
    Drawing drawing;
    drawing.add({}, sawnSection(job, result));
    drawing.add(msg("The first blanks"), sawnBar(job, result));
    return drawing;
}

} // namespace swarf
