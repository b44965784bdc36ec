#include "planning/step_economics.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/records.h"
#include "catalog/wear/economic_speed_fields.h"

namespace swarf {
namespace {

/// As one long turning cut that takes the step's machining time: all its passes, with their approaches.
void describePiece(EconomicSpeedJob& job, const StepResult& step, const Machine* machine)
{
    const bool rotates = step.result->outputs.has("spindle_speed") && step.spindleSpeed;
    if (!rotates || !(step.feedRate || step.feed) || step.machiningTime <= 0_min)
        return;
    const SpindleSpeed spindle = *step.spindleSpeed;
    job.diameter = Length(*job.cuttingSpeed / (pi * spindle));
    job.feed = step.feedRate ? Feed(*step.feedRate / spindle) : *step.feed;
    job.length = Length(*job.feed * spindle * step.machiningTime);
    if (machine != nullptr)
        job.spindleSpeeds = machine->spindleSpeeds;
}

} // namespace

Record economicInputsOfStep(const Plan& plan, const Evaluation& evaluation, StepPlace place)
{
    const Operation& operation = plan.operations.at(place.operation);
    const StepResult& step = evaluation.step(place);
    const Tool* tool = findById(plan.tools, operation.steps.at(place.index).tool);
    if (!step.toolLife || tool == nullptr)
        refuse("tool", msg("This step has no tool life to weigh against its speed. That needs a cutting speed, and a "
                           "tool with Taylor’s constants."));
    const Machine* machine = findById(plan.machines, operation.machine);
    const OperationResult& whole = evaluation.operations.at(place.operation);
    const Ratio allowance = 1 + plan.timeAllowance;

    EconomicSpeedJob job{{*tool->taylorExponent, *tool->taylorConstant}, tool->changeTime};
    job.edgeCost = tool->edgeCost;
    job.cuttingSpeed = step.result->outputs["cutting_speed"].as<CuttingSpeed>();
    job.handlingTime =
        std::max(0_min, whole.pieceTime / allowance - step.machiningTime - step.edges * tool->changeTime);

    if (machine != nullptr && machine->rate > HourlyRate())
        job.machineRate = allowance * machine->rate;
    describePiece(job, step, machine);
    return economicSpeedInputsOf(job);
}

void setCuttingSpeed(Step& step, CuttingSpeed speed)
{
    step.inputs = withField(step.inputs, calculatorNamed(step.calc).inputs(), "cutting_speed", speed.value());
}

} // namespace swarf
