#include "exchange/evaluation_json.h"

#include "exchange/result_json.h"
#include "planning/step_kinds.h"

namespace swarf {
namespace {

Record originsOf(const StepResult& result, const Presenter& presenter)
{
    Record origins;
    for (const SuggestedInput& suggestion : result.suggested)
        origins.set(suggestion.name, presenter.plain(suggestion.origin));
    return origins;
}

Record stepRecord(const Step& step, const StepResult& result, const Presenter& presenter)
{
    Record record{{"text", presenter.plain(stepTitle(step))}, {"complete", result.complete}};
    if (!step.isComputed() && step.time)
        record.set("time", step.time->value());
    if (!result.result)
        return record;
    const Record& outputs = result.result->outputs;
    for (const char* name : {"machining_time", "spindle_speed", "cutting_speed", "feed_rate"}) {
        if (outputs.has(name))
            record.set(name, outputs[name]);
    }
    if (result.feed)
        record.set("feed", result.feed->value());
    if (result.load) {
        record.set("cutting_force", result.load->cuttingForce.value());
        record.set("torque", result.load->torque.value());
        record.set("motor_power", result.load->motorPower.value());
    }
    if (result.toolLife) {
        record.set("tool_life", result.toolLife->value());
        record.set("edges", result.edges);
    }
    record.set("inputs", result.result->inputs);
    record.set("origins", originsOf(result, presenter));
    record.set("outputs", outputs);
    return record;
}

Record operationRecord(const Operation& operation, const OperationResult& result, const Presenter& presenter)
{
    List steps;
    for (std::size_t index = 0; index < operation.steps.size(); ++index)
        steps.emplace_back(stepRecord(operation.steps[index], *result.steps[index], presenter));
    List setups;
    for (std::size_t index = 0; index < operation.setups.size(); ++index) {
        Record setup{{"calc", operation.setups[index].calc}};
        if (const std::optional<Result>& computed = result.setups[index]->result)
            setup.set("outputs", computed->outputs);
        setups.emplace_back(setup);
    }
    return {{"number", operation.number},
            {"name", operation.name},
            {"complete", result.complete},
            {"setup_time", operation.setupTime.value()},
            {"machining_time", result.machiningTime.value()},
            {"auxiliary_time", result.auxiliaryTime.value()},
            {"tool_change_time", result.toolChangeTime.value()},
            {"piece_time", result.pieceTime.value()},
            {"batch_time", result.batchTime.value()},
            {"cost", result.cost.value()},
            {"setups", setups},
            {"steps", steps}};
}

Record findingRecord(const Plan& plan, const Finding& finding, const Presenter& presenter)
{
    Record record{{"severity", severityName(finding.severity)}, {"code", finding.code}};
    if (finding.operation)
        record.set("operation", plan.operations[*finding.operation].number);
    if (finding.step)
        record.set("step", static_cast<int>(*finding.step) + 1);
    if (finding.setup)
        record.set("setup", static_cast<int>(*finding.setup) + 1);
    if (!finding.feature.empty())
        record.set("feature", finding.feature);
    if (!finding.input.empty())
        record.set("input", finding.input);
    record.set("message", presenter.plain(finding.message));
    return record;
}

} // namespace

Value evaluationRecord(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter)
{
    List operations;
    for (std::size_t at = 0; at < plan.operations.size(); ++at)
        operations.emplace_back(operationRecord(plan.operations[at], evaluation.operations[at], presenter));
    List findings;
    for (const Finding& finding : evaluation.findings)
        findings.emplace_back(findingRecord(plan, finding, presenter));
    Record record{{"complete", evaluation.complete},
                  {"piece_time", evaluation.pieceTime.value()},
                  {"setup_time", evaluation.setupTime.value()},
                  {"batch_time", evaluation.batchTime.value()}};
    // Without stock there is no mass to pay for; with stock of an unknown density the mass is left out.
    if (evaluation.stockMass || !plan.part.stock)
        record.set("stock_mass", evaluation.stockMass.value_or(Mass()).value());
    record.set("material_cost", evaluation.materialCost.value());
    record.set("cost", evaluation.cost.value());
    record.set("findings", findings);
    record.set("operations", operations);
    return withoutNoise(record);
}

} // namespace swarf
