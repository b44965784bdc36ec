#include "report/card/sheets.h"

namespace swarf::card {

std::vector<std::pair<Text, Drawing>> operationSketch(const Source& source, std::size_t operation)
{
    std::vector<std::pair<Text, Drawing>> views;
    const std::vector<Step>& steps = source.plan.operations[operation].steps;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const StepResult& cut = source.evaluation.step({operation, index});
        if (!cut.result)
            continue;
        Drawing drawing = cut.result->drawing();
        // The first panel shows the cut; the others are charts for the planner.
        drawing.panels.resize(std::min<std::size_t>(1, drawing.panels.size()));
        views.emplace_back(notation("%1  %2", index + 1, stepTitle(steps[index])), std::move(drawing));
    }
    return views;
}

} // namespace swarf::card
