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

std::vector<std::pair<Text, Drawing>> operationSketch(const Source& source, std::size_t operation)
{
    std::vector<std::pair<Text, Drawing>> views;
    const std::vector<Step>& steps = source.plan.operations[operation].steps;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const StepResult& cut = source.evaluation.step({operation, index});
        if (cut.result)
            views.emplace_back(notation("%1  %2", index + 1, stepTitle(steps[index])), shopView(cut.result->drawing()));
    }
    return views;
}

} // namespace swarf::card
