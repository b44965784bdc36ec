#include "diagram/machining/lathe_drawings.h"
#include "diagram/machining/sketch_parts.h"

#include <algorithm>

namespace swarf {
namespace {

/// In mm. The cut runs from x = length down to 0; the chuck is at the left.
struct Sizes {
    double before;
    double after;
    double outside;
    double length;
    double stub; ///< the uncut part at the left
};

Sizes sizesOf(const TurningJob& job, const Turning& result)
{
    const double before = job.diameter.value() / 2;
    const double after = result.passTable.back().diameter.value() / 2;
    const double outside = job.operation == TurningOperation::Boring ? 1.45 * after : before;
    const double length = job.length.value_or(1.5 * job.diameter).value();
    return {before, after, outside, length, std::max(0.7 * outside, 0.12 * length) + job.overruns.overtravel.value()};
}

void addBar(Scene& scene, const TurningJob& job, const Sizes& size)
{
    // A cut that runs off the end does so into a neck, behind which the bar is gripped.
    const double grip = job.through ? 0.8 * size.after : size.before;
    const Path half = Path::polygon(
        {{-size.stub, 0}, {-size.stub, grip}, {0, grip}, {0, size.after}, {size.length, size.after}, {size.length, 0}});
    scene.add(half, style::section);
    scene.add(half.scaled(1, -1), style::work);
    addChuckJaws(scene, -size.stub, -0.55 * size.stub, grip);
    if (job.through)
        addTailCentre(scene, size.length, 0.9 * size.after);
}

void addBush(Scene& scene, const TurningJob& job, const Sizes& size)
{
    const double left = job.through ? 0 : -size.stub;
    Path wall =
        Path::polygon({{0, size.after}, {size.length, size.after}, {size.length, size.outside}, {left, size.outside}});
    if (!job.through)
        wall.lineTo({left, size.before}).lineTo({0, size.before});
    scene.add(Path::rectangle({left, -size.before}, {size.length, size.before}), style::thin);
    scene.add(wall, style::section);
    scene.add(wall.scaled(1, -1), style::section);
    addChuckJaws(scene, left, left + std::min(0.5 * size.stub, size.length - left), size.outside);
}

void addTool(Scene& scene, const TurningJob& job, const Turning& result, const Sizes& size)
{
    const double outwards = job.operation == TurningOperation::Boring ? -1 : 1;
    const double reach = outwards > 0 ? std::max(0.8 * size.before, 0.1 * size.length) : 0.7 * size.after;
    const Path tool = singlePointTool(job.cuttingEdgeAngle, reach).scaled(1, outwards);
    const Point start(size.length + (job.overruns.approach + result.entry).value(), size.after);
    const Point end(job.through ? -job.overruns.overtravel.value() : 0, size.after);
    scene.add(tool.moved(end), style::toolElsewhere);
    scene.add(tool.moved(start), style::tool, "cutting_edge_angle");
    if (job.cuttingEdgeAngle != 90_deg)
        scene.angle(start, outwards * 180_deg, outwards * (180_deg - job.cuttingEdgeAngle),
                    notation("φ %1", job.cuttingEdgeAngle), "cutting_edge_angle", 2.2);
    const double level = size.after + outwards * 0.85 * reach;
    const Text feed = job.feed ? notation("f %1", *job.feed) : msg("feed");
    scene.arrow({0.85 * size.length, level}, {0.65 * size.length, level}, feed, Ink::Tool, "feed");
}

void addDimensions(Scene& scene, const TurningJob& job, const Turning& result, const Sizes& size)
{
    scene.dimension({size.length, -size.before}, {size.length, size.before}, Side::Right, diameterText(job.diameter),
                    "diameter");
    if (result.passes.depth) {
        scene.dimension({size.length, -size.after}, {size.length, size.after}, Side::Right,
                        diameterText(result.passTable.back().diameter), "final_diameter");
        scene.note({0.25 * size.length, size.before}, notation("%1 × %2", result.passes.count, *result.passes.depth),
                   size.after < size.before ? Side::Above : Side::Below, "depth_of_cut");
    }
    if (!job.length)
        return;
    const Length overtravel = job.through ? job.overruns.overtravel : 0_mm;
    addChain(scene, {-overtravel.value(), -size.outside}, {1, 0}, Side::Below,
             {{"l_o", overtravel, "overtravel"},
              {"l", *job.length, "length"},
              {"l_e", result.entry, "cutting_edge_angle"},
              {"l_a", job.overruns.approach, "approach"}});
}

} // namespace

Drawing drawTurning(const TurningJob& job, const Turning& result)
{
    const Sizes size = sizesOf(job, result);
    Scene scene;
    if (job.operation == TurningOperation::Boring)
        addBush(scene, job, size);
    else
        addBar(scene, job, size);
    for (const double side : {1.0, -1.0}) {
        const double step = (size.after - size.before) / result.passes.count;
        addLayers(scene, {0, side * size.before}, {size.length, 0}, {0, side * step}, result.passes.count);
        scene.line({0, side * size.after}, {size.length, side * size.after}, style::cutSurface);
    }
    scene.line({-1.1 * size.stub, 0}, {size.length + 0.2 * size.stub, 0}, style::centre);
    addTool(scene, job, result, size);
    addDimensions(scene, job, result, size);
    return Drawing().add({}, std::move(scene));
}

} // namespace swarf
