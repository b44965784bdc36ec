#include "planning/evaluation.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "planning/capacity.h"
#include "planning/holding_checks.h"
#include "planning/part_checks.h"
#include "planning/thread_gears.h"

#include <algorithm>

namespace swarf {
namespace {

/// An operation as it was last evaluated.
struct Earlier {
    const Operation& operation;
    const OperationResult& result;
    bool sameResources;
};

SetupResult evaluateSetup(const Setup& setup, StepPlace place)
{
    SetupResult out;
    const auto add = [&](Severity severity, const char* code, const Text& message, const std::string& input) {
        out.findings.push_back({.severity = severity,
                                .code = code,
                                .message = message,
                                .operation = place.operation,
                                .setup = place.index,
                                .input = input});
    };
    try {
        out.calculator = &calculatorNamed(setup.calc);
        out.result = out.calculator->run(setup.inputs);
        for (const Text& warning : out.result->working.warnings())
            add(Severity::Warning, "calculator", warning, "");
    } catch (const Refusal& fault) {
        add(Severity::Error, "input", msg("Set-up %1: %2", place.index + 1, fault.message()), fault.input());
    }
    return out;
}

template <class T>
bool isUnchanged(const std::vector<T>& now, const std::vector<T>& before, std::size_t index)
{
    return index < before.size() && now[index] == before[index];
}

void evaluateItems(const Plan& plan, std::size_t at, const std::optional<Earlier>& earlier, OperationResult& out)
{
    const Operation& operation = plan.operations[at];
    const bool sameSetting = earlier && earlier->sameResources && earlier->operation.machine == operation.machine;
    for (std::size_t index = 0; index < operation.steps.size(); ++index) {
        if (sameSetting && isUnchanged(operation.steps, earlier->operation.steps, index))
            out.steps.push_back(earlier->result.steps[index]);
        else
            out.steps.push_back(
                std::make_shared<StepResult>(evaluateStep(plan, operation, operation.steps[index], {at, index})));
    }
    for (std::size_t index = 0; index < operation.setups.size(); ++index) {
        if (earlier && isUnchanged(operation.setups, earlier->operation.setups, index) &&
            !isHolding(operation.setups[index]))
            out.setups.push_back(earlier->result.setups[index]);
        else
            out.setups.push_back(std::make_shared<SetupResult>(evaluateSetup(operation.setups[index], {at, index})));
    }
}

void addUp(const Plan& plan, const Operation& operation, OperationResult& out)
{
    for (std::size_t index = 0; index < operation.steps.size(); ++index) {
        const Step& step = operation.steps[index];
        const StepResult& result = *out.steps[index];
        out.machiningTime += result.machiningTime;
        out.auxiliaryTime += step.auxiliaryTime + (step.isComputed() ? 0_min : step.time.value_or(0_min));
        out.complete = out.complete && result.complete;
        if (const Tool* tool = findById(plan.tools, step.tool)) {
            out.toolChangeTime += result.edges * tool->changeTime;
            out.toolCost += result.edges * tool->edgeCost;
        }
    }
    const Machine* machine = findById(plan.machines, operation.machine);
    const HourlyRate rate = machine != nullptr ? machine->rate : HourlyRate();
    const int batch = plan.part.batchSize;
    out.complete = out.complete && (machine != nullptr || operation.machine.empty());
    out.pieceTime = (out.machiningTime + out.auxiliaryTime + operation.handlingTime + out.toolChangeTime) *
                    (1 + plan.timeAllowance);
    out.batchTime = operation.setupTime + batch * out.pieceTime;
    out.machineCost = rate * out.pieceTime;
    out.setupCost = rate * operation.setupTime / batch;
    out.cost = out.machineCost + out.setupCost + out.toolCost + operation.outsideCost;
}

void collectFindings(const Plan& plan, std::size_t at, const OperationResult& result, std::vector<Finding>& findings)
{
    const Operation& operation = plan.operations[at];
    const Machine* machine = findById(plan.machines, operation.machine);
    if (machine == nullptr && !operation.machine.empty())
        findings.push_back({.message = msg("The plan has no machine “%1”. Pick another.", operation.machine),
                            .operation = at,
                            .input = "machine"});
    if (machine != nullptr && plan.part.stock) {
        if (const Text fault = stockFault(*machine, *plan.part.stock); !fault.empty())
            findings.push_back({.code = "capacity",
                                .message = msg("The stock does not fit. %1", fault),
                                .operation = at,
                                .input = "machine"});
    }
    if (operation.machine.empty() && !operation.sentOutBecause.empty())
        findings.push_back({.severity = Severity::Warning,
                            .code = "sent_out",
                            .message = msg("This is sent out. %1", operation.sentOutBecause),
                            .operation = at,
                            .input = "machine"});
    if (at > 0 && operation.number <= plan.operations[at - 1].number)
        findings.push_back({.severity = Severity::Warning,
                            .code = "numbering",
                            .message = msg("Operation %1 follows operation %2. Number them in the order of the route.",
                                           operation.number, plan.operations[at - 1].number),
                            .operation = at,
                            .input = "number"});
    for (const auto& setup : result.setups)
        findings.insert(findings.end(), setup->findings.begin(), setup->findings.end());
    for (const auto& step : result.steps)
        findings.insert(findings.end(), step->findings.begin(), step->findings.end());
    checkThreadGears(operation, at, findings);
}

void addMaterial(const Part& part, Evaluation& out)
{
    if (!part.ambiguousMaterial.empty())
        out.findings.push_back(
            {.severity = Severity::Warning,
             .code = "material",
             .message = msg("“%1” fits more than one material, and %2 was taken. Pick the material to confirm it.",
                            part.ambiguousMaterial, part.material.fullName()),
             .input = "material"});
    if (!part.stock)
        return;
    out.stockMass = part.stock->massOf(part.material.density);
    if (out.stockMass)
        out.materialCost = *out.stockMass * part.material.pricePerKg;
    else
        out.findings.push_back(
            {.severity = Severity::Warning,
             .code = "material",
             .message = msg("The material has no density, so the cost leaves out the stock. Give it one."),
             .input = "material"});
}

void addShapeFindings(const Plan& plan, Evaluation& out)
{
    std::vector<Finding> findings;
    checkSequence(plan, *out.shape, findings);
    checkLastCuts(plan, out, findings);
    out.findings.insert(out.findings.end(), findings.begin(), findings.end());
    std::ranges::stable_sort(out.findings, {},
                             [](const Finding& finding) { return std::pair(finding.operation, finding.step); });
}

} // namespace

OperationResult evaluateOperation(const Plan& plan, std::size_t at, std::vector<Finding>& findings)
{
    OperationResult result;
    evaluateItems(plan, at, {}, result);
    addUp(plan, plan.operations.at(at), result);
    collectFindings(plan, at, result, findings);
    return result;
}

std::size_t Evaluation::count(Severity severity) const
{
    return static_cast<std::size_t>(std::ranges::count(findings, severity, &Finding::severity));
}

Evaluation evaluate(const Plan& plan)
{
    return evaluate(plan, {}, {});
}

Evaluation evaluate(const Plan& plan, const Plan& before, const Evaluation& known)
{
    const bool sameResources = plan.part.material == before.part.material && plan.machines == before.machines &&
                               plan.tools == before.tools && plan.cuttingData == before.cuttingData;
    Evaluation out;
    out.shape = known.shape && plan.part == before.part ? known.shape : std::make_shared<PartShape>(shapeOf(plan.part));
    checkPart(plan, *out.shape, out.findings);
    addMaterial(plan.part, out);
    out.cost = out.materialCost;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        std::optional<Earlier> earlier;
        if (at < known.operations.size())
            earlier.emplace(Earlier{before.operations[at], known.operations[at], sameResources});
        OperationResult& result = out.operations.emplace_back();
        evaluateItems(plan, at, earlier, result);
        checkHolding(plan, at, result);
        addUp(plan, plan.operations[at], result);
        collectFindings(plan, at, result, out.findings);
        out.pieceTime += result.pieceTime;
        out.setupTime += plan.operations[at].setupTime;
        out.batchTime += result.batchTime;
        out.cost += result.cost;
        out.complete = out.complete && result.complete;
    }
    addShapeFindings(plan, out);
    return out;
}

} // namespace swarf
