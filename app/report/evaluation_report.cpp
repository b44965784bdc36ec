#include "report/evaluation_report.h"

#include "base/strings.h"
#include "planning/plan_text.h"
#include "planning/step_kinds.h"
#include "report/text_table.h"

namespace swarf {
namespace {

constexpr std::size_t longestTitle = 44;

template <class T>
std::string cell(const std::optional<T>& value, const Presenter& presenter)
{
    return value ? presenter.plain(textOf(*value)) : "";
}

TextRow stepRow(std::size_t index, const Step& step, const StepResult& result, const Presenter& presenter)
{
    const std::optional<Time> time = result.result ? result.machiningTime : step.time;
    return {"  " + std::to_string(index + 1),
            shortened(presenter.plain(stepTitle(step)), longestTitle),
            cell(result.spindleSpeed, presenter),
            result.feed ? cell(result.feed, presenter) : cell(result.feedRate, presenter),
            cell(result.load ? std::optional(result.load->motorPower) : std::nullopt, presenter),
            result.complete ? cell(time, presenter) : presenter.plain(msg("not computed"))};
}

} // namespace

std::string evaluationReport(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
{
    std::vector<TextRow> rows{{"", "", presenter.plain(msg("Speed")), presenter.plain(msg("Feed")),
                               presenter.plain(msg("Motor")), presenter.plain(msg("Time")),
                               presenter.plain(msg("Cost"))}};
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Operation& operation = plan.operations[at];
        const OperationResult& result = evaluation.operations[at];
        rows.push_back({std::to_string(operation.number),
                        shortened(presenter.plain(operationTitle(plan, operation)), longestTitle), "", "", "",
                        presenter.plain(textOf(result.pieceTime)), presenter.plain(moneyText(result.cost, plan))});
        for (std::size_t index = 0; index < operation.steps.size(); ++index)
            rows.push_back(stepRow(index, operation.steps[index], *result.steps[index], presenter));
    }
    std::string report = presenter.plain(planTitle(plan.part)) + "\n\n" + alignedColumns(rows) + "\n" +
                         presenter.plain(totalsLine(plan, evaluation)) + "\n";
    for (const Finding& finding : evaluation.findings)
        report += trimmed(presenter.plain(severityLabel(finding.severity)) + " " + placeLabel(plan, finding)) + ": " +
                  presenter.plain(finding.message) + "\n";
    return report;
}

} // namespace swarf
