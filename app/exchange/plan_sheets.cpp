#include "exchange/plan_sheets.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/sheet_writing.h"
#include "planning/plan_text.h"
#include "planning/step_kinds.h"
#include "units/unit_table.h"

namespace swarf {
namespace {

/// Finer than anything that can be set or timed, and short enough to read.
double toSixDecimals(double value)
{
    return std::round(value * 1e6) / 1e6;
}

class PlanSheets {
public:
    PlanSheets(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
        : m_plan(plan), m_evaluation(evaluation), m_presenter(presenter)
    {
    }

    [[nodiscard]] WrittenSheet routing() const
    {
        WrittenSheet sheet{words(msg("Routing")),
                           {words(msg("Part number")), words(msg("Revision")), words(msg("Operation")),
                            words(msg("Name")), words(msg("Machine")), words(msg("Holding")),
                            heading(msg("Set-up time"), Measure::Time), heading(msg("Machining time"), Measure::Time),
                            heading(msg("Piece time"), Measure::Time), words(msg("Batch size")),
                            heading(msg("Batch time"), Measure::Time), words(msg("Note"))}};
        forEachOperation([&](const Operation& operation, const OperationResult& result) {
            sheet.rows.push_back({m_plan.part.number, m_plan.part.revision, operation.number, title(operation),
                                  machineName(operation), operation.workholding, cell(operation.setupTime),
                                  cell(result.machiningTime), cell(result.pieceTime), m_plan.part.batchSize,
                                  cell(result.batchTime), trimmed(warning(result.complete) + " " + operation.note)});
        });
        sheet.rows.push_back({{},
                              {},
                              {},
                              words(msg("Total")),
                              {},
                              {},
                              cell(m_evaluation.setupTime),
                              {},
                              cell(m_evaluation.pieceTime),
                              {},
                              cell(m_evaluation.batchTime),
                              warning(m_evaluation.complete)});
        return sheet;
    }

    [[nodiscard]] WrittenSheet steps() const
    {
        WrittenSheet sheet{
            words(msg("Steps")),
            {words(msg("Operation")), words(msg("Step")), words(msg("What to do")), words(msg("Tool")),
             heading(msg("Diameter"), Measure::Length), heading(msg("Length"), Measure::Length),
             heading(msg("Depth of cut"), Measure::Length), words(msg("Passes")), heading(msg("Feed"), Measure::Feed),
             heading(msg("Feed rate"), Measure::FeedRate), heading(msg("Spindle speed"), Measure::SpindleSpeed),
             heading(msg("Cutting speed"), Measure::CuttingSpeed), heading(msg("Machining time"), Measure::Time),
             heading(msg("Auxiliary time"), Measure::Time), heading(msg("Motor power"), Measure::Power),
             heading(msg("Tool life"), Measure::Time), words(msg("Note"))}};
        forEachOperation([&](const Operation& operation, const OperationResult& result) {
            for (std::size_t index = 0; index < operation.steps.size(); ++index)
                sheet.rows.push_back(stepRow(operation, index, *result.steps[index]));
        });
        return sheet;
    }

    [[nodiscard]] WrittenSheet costs() const
    {
        const auto money = [&](const Text& label) {
            return m_plan.currency.empty() ? words(label) : words(label) + " (" + m_plan.currency + ")";
        };
        WrittenSheet sheet{words(msg("Costs")),
                           {words(msg("Operation")), words(msg("Name")), money(msg("Machine")), money(msg("Set-up")),
                            money(msg("Tools")), money(msg("Outside")), money(msg("Cost a piece")),
                            money(msg("Cost of the batch")), words(msg("Note"))}};
        const auto addRow = [&](List row, Money cost, bool complete) {
            constexpr std::size_t leadingColumns = 6;
            row.resize(leadingColumns);
            row.insert(row.end(), {cell(cost), toSixDecimals(cost.value() * m_plan.part.batchSize), warning(complete)});
            sheet.rows.push_back(std::move(row));
        };
        forEachOperation([&](const Operation& operation, const OperationResult& result) {
            addRow({operation.number, title(operation), cell(result.machineCost), cell(result.setupCost),
                    cell(result.toolCost), cell(operation.outsideCost)},
                   result.cost, result.complete);
        });
        addRow({Value(), words(msg("Material"))}, m_evaluation.materialCost, true);
        addRow({Value(), words(msg("Total"))}, m_evaluation.cost, m_evaluation.complete);
        return sheet;
    }

    [[nodiscard]] WrittenSheet findings() const
    {
        WrittenSheet sheet{words(msg("Findings")),
                           {words(msg("Where")), words(msg("Severity")), words(msg("Finding"))}};
        for (const Finding& finding : m_evaluation.findings)
            sheet.rows.push_back(
                {placeLabel(m_plan, finding), words(severityLabel(finding.severity)), words(finding.message)});
        return sheet;
    }

    [[nodiscard]] WrittenSheet plainRouting() const
    {
        WrittenSheet sheet{.headings = {"part_number", "part_name", "revision", "sequence", "operation", "workstation",
                                        "setup_time_min", "run_time_min", "batch_size", "hour_rate", "outside_cost",
                                        "description", "complete"}};
        forEachOperation([&](const Operation& operation, const OperationResult& result) {
            sheet.rows.push_back({m_plan.part.number, m_plan.part.name, m_plan.part.revision, operation.number,
                                  title(operation), machineName(operation), cell(operation.setupTime),
                                  cell(result.pieceTime), m_plan.part.batchSize, rate(operation),
                                  cell(operation.outsideCost), description(operation), result.complete});
        });
        return sheet;
    }

    [[nodiscard]] WrittenSheet erpNextRouting() const
    {
        WrittenSheet sheet{.headings = {"routing_name", "operations.sequence_id", "operations.operation",
                                        "operations.workstation", "operations.time_in_mins", "operations.fixed_time",
                                        "operations.hour_rate", "operations.description"}};
        const auto addRow = [&](const Operation& operation, Time time, bool fixed, const std::string& text) {
            // A row that names a routing starts a new one.
            const std::string name = sheet.rows.empty() ? trimmed(m_plan.part.number + " " + m_plan.part.revision) : "";
            // ERPNext reads the description as HTML.
            const std::string html = replaced(replaced(text, "&", "&amp;"), "<", "&lt;");
            sheet.rows.push_back({name, static_cast<int>(sheet.rows.size()) + 1, title(operation),
                                  machineName(operation), cell(time), fixed ? 1 : 0, rate(operation), html});
        };
        forEachOperation([&](const Operation& operation, const OperationResult& result) {
            if (operation.setupTime > 0_min)
                addRow(operation, operation.setupTime, true, words(msg("Set-up")));
            addRow(operation, result.pieceTime, false, description(operation));
        });
        return sheet;
    }

private:
    void forEachOperation(const std::function<void(const Operation&, const OperationResult&)>& visit) const
    {
        for (std::size_t index = 0; index < m_plan.operations.size(); ++index)
            visit(m_plan.operations[index], m_evaluation.operations[index]);
    }

    [[nodiscard]] List stepRow(const Operation& operation, std::size_t index, const StepResult& cut) const
    {
        const Step& step = operation.steps[index];
        const Tool* tool = findById(m_plan.tools, step.tool);
        const Time typed = step.isComputed() ? 0_min : step.time.value_or(0_min);
        return {operation.number,
                static_cast<int>(index) + 1,
                words(stepTitle(step)),
                tool != nullptr && !tool->name.empty() ? tool->name : step.tool,
                cell(cut.diameter),
                cell(cut.length),
                cell(cut.depth),
                cut.passes ? Value(*cut.passes) : Value(),
                cell(cut.feed),
                cell(cut.feedRate),
                cell(cut.spindleSpeed),
                cell(cut.cuttingSpeed),
                cut.result ? cell(cut.machiningTime) : Value(),
                cell(step.auxiliaryTime + typed),
                cut.load ? cell(cut.load->motorPower) : Value(),
                cell(cut.toolLife),
                warning(cut.complete)};
    }

    [[nodiscard]] std::string words(const Text& text) const { return m_presenter.plain(text); }
    [[nodiscard]] std::string title(const Operation& operation) const
    {
        return words(operationTitle(m_plan, operation));
    }

    [[nodiscard]] std::string heading(const Text& label, Measure measure) const
    {
        return words(notation("%1 (%2)", label, unitOf(measure, m_presenter.units)));
    }

    [[nodiscard]] std::string warning(bool complete) const
    {
        return complete ? "" : words(msg("Incomplete: a step could not be computed."));
    }

    [[nodiscard]] std::string machineName(const Operation& operation) const
    {
        const Machine* machine = findById(m_plan.machines, operation.machine);
        return machine != nullptr && !machine->name.empty() ? machine->name : operation.machine;
    }

    [[nodiscard]] Value rate(const Operation& operation) const
    {
        const Machine* machine = findById(m_plan.machines, operation.machine);
        return machine != nullptr ? cell(machine->rate) : Value();
    }

    [[nodiscard]] std::string description(const Operation& operation) const
    {
        std::vector<std::string> titles;
        titles.reserve(operation.steps.size());
        for (const Step& step : operation.steps)
            titles.push_back(words(stepTitle(step)));
        return joined(titles, "; ");
    }

    template <class T>
    [[nodiscard]] Value cell(T quantity) const
    {
        const Amount amount = amountOf(quantity);
        return toSixDecimals(displayConversion(amount.measure, m_presenter.units).back(amount.value));
    }

    template <class T>
    [[nodiscard]] Value cell(std::optional<T> quantity) const
    {
        return quantity ? cell(*quantity) : Value();
    }

    const Plan& m_plan;
    const Evaluation& m_evaluation;
    const Presenter& m_presenter;
};

} // namespace

QByteArray planWorkbook(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
{
    const PlanSheets sheets(plan, evaluation, presenter);
    std::vector<WrittenSheet> all{sheets.routing(), sheets.steps(), sheets.costs()};
    if (!evaluation.findings.empty())
        all.push_back(sheets.findings());
    return xlsxBytes(all);
}

QByteArray routingCsv(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
{
    return csvBytes(PlanSheets(plan, evaluation, presenter).plainRouting());
}

QByteArray erpNextRoutingCsv(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
{
    if (!evaluation.complete)
        refuse("plan", msg("The times are incomplete, since a step could not be computed. Correct the plan first."));
    return csvBytes(PlanSheets(plan, evaluation, presenter).erpNextRouting());
}

} // namespace swarf
