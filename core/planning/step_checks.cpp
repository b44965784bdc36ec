#include "planning/step_checks.h"

#include "catalog/records.h"
#include "machining/cut_blocks.h"
#include "planning/cut_load.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

Fix settingInput(const StepContext& context, const Calculator& calculator, const Text& label, const std::string& input,
                 const Value& value)
{
    return {label, [place = context.place, specs = &calculator.inputs(), input, value](Plan& plan) {
                Record& inputs = plan.operations.at(place.operation).steps.at(place.index).inputs;
                inputs = withField(inputs, *specs, input, value);
            }};
}

struct SpeedInput {
    const char* name;
    const std::vector<SpindleSpeed>& steps;
    bool ranged; ///< the machine's stepless range applies to it
};

void checkSpeedInput(const StepContext& context, const SpeedInput& input, StepResult& step)
{
    const auto typed = step.result->inputs[input.name].as<SpindleSpeed>();
    if (!typed || !context.step.inputs.has(input.name))
        return;
    const Machine& machine = *context.machine;
    SpindleSpeed real = *typed;
    if (!input.steps.empty())
        real = nearestStep(input.steps, *typed);
    else if (input.ranged)
        real =
            std::max(std::min(real, machine.maxSpindleSpeed.value_or(real)), machine.minSpindleSpeed.value_or(0_rpm));
    const auto isTyped = [&](SpindleSpeed speed) { return nearlyEqual(speed, *typed); };
    if (isTyped(real) || std::ranges::any_of(input.steps, isTyped))
        return;
    Finding finding = context.finding(Severity::Error, "spindle_speed",
                                      msg("%1 has no speed of %2: run at %3.", machine.name, *typed, real), input.name);
    finding.fix = settingInput(context, *step.calculator, msg("Use %1", real), input.name, real.value());
    step.findings.push_back(finding);
}

void checkToolLife(const StepContext& context, StepResult& step)
{
    if (!step.toolLife || !exceeds(step.machiningTime, *step.toolLife))
        return;
    // With t ∝ 1/v and T ∝ v^(−1/n), the edges used go with v^(1/n − 1).
    const Ratio exponent = *context.tool->taylorExponent;
    const Ratio share = exponent < 1 ? std::pow(step.edges, -exponent / (1 - exponent)) / stepTolerance : 0;
    const CuttingSpeed lasting = roundDownTo(share * *step.cuttingSpeed, 0.5_m_min);
    const Text fault =
        msg("At %1 an edge lasts %2, and the step takes %3", *step.cuttingSpeed, *step.toolLife, step.machiningTime);
    Finding finding = context.finding(Severity::Warning, "tool_life",
                                      msg("%1: use a tool that wears more slowly.", fault), "cutting_speed");
    if (lasting > 0_m_min && step.calculator->input("cutting_speed") != nullptr) {
        finding.message = msg("%1: cut at %2 or less.", fault, lasting);
        finding.fix = settingInput(context, *step.calculator, msg("Reduce speed"), "cutting_speed", lasting.value());
    }
    step.findings.push_back(finding);
}

void checkToolSize(const StepContext& context, StepResult& step)
{
    const Tool& tool = *context.tool;
    const auto used = step.result->inputs["diameter"].as<Length>();
    const bool cutsItsSize =
        tool.kind == "drill" || tool.kind == "reamer" || tool.kind == "tap" || tool.kind.ends_with("_mill");
    if (!cutsItsSize || !used || !tool.diameter || !exceeds(abs(*used - *tool.diameter), 0.005_mm))
        return;
    Finding finding = context.finding(
        Severity::Warning, "tool",
        msg("The step is worked out for ⌀%1, but its tool is ⌀%2. Pick the right tool, or take the tool’s size.", *used,
            *tool.diameter),
        "diameter");
    finding.fix = settingInput(context, *step.calculator, msg("Use ⌀%1", *tool.diameter), "diameter", Value());
    step.findings.push_back(finding);
}

} // namespace

void checkLoad(const StepContext& context, const std::optional<Relief>& relief, StepResult& step)
{
    const Text wayOut = relief ? relief->advice : msg("take a lighter cut or a stronger machine");
    const auto report = [&](const char* code, Ratio share, const Text& message) {
        if (!exceeds(share, comfortableLoad))
            return;
        Finding finding = context.finding(exceeds(share, 1) ? Severity::Error : Severity::Warning, code, message,
                                          relief ? relief->input : "");
        if (relief)
            finding.fix = settingInput(context, *step.calculator, relief->label, relief->input, relief->value);
        step.findings.push_back(finding);
    };
    const CutLoad& load = *step.load;
    if (const std::optional<Power> most = context.machine->motorPower)
        report("power", load.motorPower / *most,
               msg("The cut needs %1, and the motor has %2: %3.", load.motorPower, *most, wayOut));
    if (const std::optional<Torque> most = context.machine->maxTorque)
        report("torque", load.torque / *most,
               msg("The cut needs %1, and the spindle gives %2: %3.", load.torque, *most, wayOut));
}

void checkTypedSpeed(const StepContext& context, StepResult& step)
{
    const Machine& machine = *context.machine;
    const std::string& operation = step.result->inputs["operation"].text();
    // A bore is ground with a spindle of its own.
    if (operation != "internal" && operation != "planetary")
        checkSpeedInput(context, {"spindle_speed", machine.spindleSpeeds, true}, step);
    checkSpeedInput(context, {"stroke_rate", machine.spindleSpeeds, true}, step);
    checkSpeedInput(context, {"work_spindle_speed", machine.workSpindleSpeeds, false}, step);
}

void checkTool(const StepContext& context, StepResult& step)
{
    checkToolLife(context, step);
    checkToolSize(context, step);
}

} // namespace swarf
