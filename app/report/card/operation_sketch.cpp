#include "diagram/parts/part_drawings.h"
#include "report/card/sheets.h"

namespace swarf::card {
namespace {

/// The tool's way in and out matters for the time, but at the machine it could be taken for a size of the part.
bool showsToolPath(const std::string& key)
{
    constexpr std::string_view keys[] = {"approach",    "overtravel",      "cutting_edge_angle",
                                         "point_angle", "chamfer_threads", "finishing"};
    return std::ranges::count(keys, key) > 0;
}

/// The first panel shows the cut; the others are for the planner.
Drawing shopView(Drawing drawing)
{
    if (drawing.panels.empty())
        return drawing;
    drawing.panels.resize(1);
    if (auto* scene = std::get_if<Scene>(&drawing.panels.front().content)) {
        std::erase_if(scene->distances, [](const Scene::Distance& size) { return showsToolPath(size.key); });
        std::erase_if(scene->angles, [](const Scene::AngleMark& angle) { return showsToolPath(angle.key); });
    }
    return drawing;
}

} // namespace

OperationSketch operationSketch(const Source& source, std::size_t operation)
{
    WorkpieceSketch drawn = drawWorkpiece(source.plan, *source.evaluation.shape, source.arriving[operation], operation);
    OperationSketch sketch;
    if (drawn.showsACut)
        sketch.workpiece = std::move(drawn.drawing);
    for (const std::size_t index : drawn.unshown) {
        const Text caption = notation("%1  %2", index + 1, stepTitle(source.plan.operations[operation].steps[index]));
        if (const std::optional<Result>& result = source.evaluation.step({operation, index}).result)
            sketch.cuts.emplace_back(caption, shopView(result->drawing()));
    }
    // One or two go beside the work, to save a sheet.
    if (drawn.showsACut && sketch.cuts.size() <= 2) {
        for (auto& [caption, cut] : std::exchange(sketch.cuts, {})) {
            for (Panel& panel : cut.panels)
                sketch.workpiece.panels.push_back({caption, std::move(panel.content), 0.5});
        }
    }
    return sketch;
}

} // namespace swarf::card
