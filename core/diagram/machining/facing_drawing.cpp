#include "diagram/machining/lathe_drawings.h"
#include "diagram/machining/sketch_parts.h"

#include <algorithm>

namespace swarf {
namespace {

/// In mm. The finished face is at x = 0 and the metal to remove lies to its right.
struct Sizes {
    double outer;
    double inner;
    double width;
};

void addWork(Scene& scene, const FacingJob& job, const Facing& result, const Sizes& size)
{
    const double stub = 1.1 * size.outer;
    const double right = job.operation == FacingOperation::Facing ? size.width : size.width + 0.7 * size.outer;
    const double bore = job.operation == FacingOperation::Grooving ? 0 : size.inner;
    scene.add(Path::rectangle({-stub, -size.outer}, {right, size.outer}), style::thin);
    for (const double side : {1.0, -1.0}) {
        scene.add(Path::rectangle({-stub, side * bore}, {right, side * size.outer}), style::section);
        addLayers(scene, {0, side * size.inner}, {0, side * (size.outer - size.inner)},
                  {size.width / result.passes.count, 0}, result.passes.count);
        scene.line({0, side * size.inner}, {0, side * size.outer}, style::cutSurface);
    }
    addChuckJaws(scene, -stub, -0.6 * stub, size.outer);
    scene.line({-1.08 * stub, 0}, {right + 0.08 * stub, 0}, style::centre);
    scene.dimension({-stub, -size.outer}, {-stub, size.outer}, Side::Left, diameterText(job.diameter), "diameter");
    if (size.inner > 0)
        scene.dimension({0, -size.inner}, {0, size.inner}, Side::Left, diameterText(job.innerDiameter),
                        "inner_diameter");
    if (result.width)
        scene.dimension({0, -size.outer}, {size.width, -size.outer}, Side::Below, bare(*result.width),
                        job.grooveWidth ? "groove_width" : "allowance");
}

void addTool(Scene& scene, const FacingJob& job, const Facing& result, const Sizes& size)
{
    const double reach = 0.55 * size.outer;
    const double blade = result.passes.depth.value_or(Length(size.width)).value();
    const Path tool = job.operation == FacingOperation::Facing
                          ? singlePointTool(job.cuttingEdgeAngle, reach).scaled(-1, 1).rotated(-90_deg)
                          : Path::rectangle({}, {blade, reach});
    const Point start(0_mm, result.startRadius);
    const Point end(0_mm, result.endRadius);
    scene.add(tool.moved(end), style::toolElsewhere);
    scene.add(tool.moved(start), style::tool, "width_of_cut");
    const double beside = size.width + 0.4 * reach;
    const double level = job.operation == FacingOperation::Facing ? 0.95 * size.outer : start.y + reach;
    scene.arrow({beside, level}, {beside, level - 0.6 * reach}, {}, Ink::Tool, "feed");
    scene.label({beside, level - 0.3 * reach}, notation("f %1", job.feed), Side::Right, Ink::Tool, "feed");
    scene.dimension(end, start, Side::Right, notation("L %1", bare(result.travel)), "approach");
}

/// The speed that changes along the radius; the other one is constant, as far as the machine allows.
Chart speedChart(const FacingJob& job, const Facing& result, bool spindle)
{
    const auto spindleAt = [&](Length diameter) {
        if (!result.clampDiameter || !job.speed.cuttingSpeed)
            return result.speeds.spindle;
        return spindleSpeedFor(*job.speed.cuttingSpeed, std::max(diameter, *result.clampDiameter));
    };
    const auto valueAt = [&](double diameter) {
        const SpindleSpeed speed = spindleAt(Length(diameter));
        return spindle ? speed.value() : cuttingSpeedAt(speed, Length(diameter)).value();
    };
    Chart chart{.x = {msg("Diameter"), Measure::Length},
                .y = {.label = notation(spindle ? "n" : "v"),
                      .measure = spindle ? Measure::SpindleSpeed : Measure::CuttingSpeed,
                      .least = 0}};
    chart.series.push_back({{}, sampled(job.innerDiameter.value(), job.diameter.value(), valueAt), Plot::BoldLine});
    if (result.clampDiameter && *result.clampDiameter < job.diameter)
        chart.verticals.push_back({result.clampDiameter->value(), notation("D_c %1", *result.clampDiameter)});
    return chart;
}

} // namespace

Drawing drawFacing(const FacingJob& job, const Facing& result)
{
    const Sizes size{job.diameter.value() / 2, job.innerDiameter.value() / 2,
                     result.width.value_or(0.04 * job.diameter).value()};
    Scene scene;
    addWork(scene, job, result, size);
    addTool(scene, job, result, size);
    Drawing drawing;
    drawing.add({}, std::move(scene), 3);
    drawing.add(msg("Cutting speed"), speedChart(job, result, false));
    drawing.add(msg("Spindle speed"), speedChart(job, result, true));
    return drawing;
}

} // namespace swarf
