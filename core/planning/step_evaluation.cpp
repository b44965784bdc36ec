#include "planning/step_evaluation.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/records.h"
#include "library/tool_life.h"
#include "planning/capacity.h"
#include "planning/cut_load.h"
#include "planning/machine_steps.h"
#include "planning/step_checks.h"
#include "planning/step_suggestions.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

void fillColumns(const Step& step, StepResult& out)
{
    const Record& inputs = out.result->inputs;
    const Record& outputs = out.result->outputs;
    const auto first = [&](std::initializer_list<const char*> names) {
        for (const char* name : names) {
            if (outputs[name].isNumber() || inputs[name].isNumber())
                return outputs[name].isNumber() ? outputs[name] : inputs[name];
        }
        return Value();
    };
    const bool grinding = step.calc.starts_with("grinding.");
    out.machiningTime = Time(outputs["machining_time"].number());
    out.diameter = first({inputs["operation"].text() == "grooving" ? "inner_diameter" : "final_diameter", "diameter"})
                       .as<Length>();
    out.length = first({"length", "groove_width"}).as<Length>();
    out.depth = first({"pass_depth", "depth_of_cut"}).as<Length>();
    out.passes = first({"passes", "holes"}).as<int>();
    if (step.calc != "shaping.broaching")
        out.feed = first({"feed", "lead", "pitch"}).as<Feed>();
    out.feedRate = outputs["feed_rate"].as<FeedRate>();
    out.spindleSpeed = first({grinding ? "work_spindle_speed" : "spindle_speed", "stroke_rate"}).as<SpindleSpeed>();
    out.cuttingSpeed = first({grinding ? "work_speed" : "cutting_speed"}).as<CuttingSpeed>();
}

/// The input that would give a time, for a calculator that can answer without one.
const InputSpec* missingForTime(const Calculator& calculator, const Result& result)
{
    for (const char* name : {"length", "feed", "width"}) {
        if (calculator.input(name) != nullptr && !result.inputs.has(name) && !result.outputs.has(name))
            return calculator.input(name);
    }
    return nullptr;
}

class StepEvaluator {
public:
    explicit StepEvaluator(const StepContext& context) : m_context(context), m_step(context.step) {}

    StepResult evaluate()
    {
        if (!m_step.tool.empty() && m_context.tool == nullptr)
            fail("tool", msg("The plan has no tool “%1”. Pick another.", m_step.tool));
        if (!m_step.isComputed()) {
            if (!m_step.time)
                fail("time", msg("This step has neither a calculator nor a time. Type its time."));
            return std::move(m_out);
        }
        try {
            compute();
        } catch (const Refusal& fault) {
            m_out.result.reset();
            fail(fault.input(), withHint(fault));
        }
        return std::move(m_out);
    }

private:
    void add(Severity severity, const char* code, const Text& message, const std::string& input = {})
    {
        if (!message.empty())
            m_out.findings.push_back(m_context.finding(severity, code, message, input));
    }

    void fail(const std::string& input, const Text& message)
    {
        add(Severity::Error, "input", message, input);
        m_out.complete = false;
    }

    [[nodiscard]] Text withHint(const Refusal& fault) const
    {
        const bool wantsData =
            (fault.input() == "cutting_speed" || fault.input().starts_with("feed")) && !m_inputs.has(fault.input());
        if (!wantsData)
            return fault.message();
        if (m_context.plan.part.material == Material())
            return msg("%1 Pick the part’s material to have it suggested.", fault.message());
        if (m_context.tool == nullptr)
            return msg("%1 Pick a tool to have it suggested.", fault.message());
        return msg("%1 The library suggests none for this tool in this material.", fault.message());
    }

    void compute()
    {
        const Calculator& calculator = calculatorNamed(m_step.calc);
        m_out.calculator = &calculator;
        if (calculator.output("machining_time") == nullptr)
            refuse("calc", msg("“%1” gives no machining time, so it cannot be a step. Add it as a set-up.",
                               calculator.info().title));
        const Machine* machine = m_context.machine;
        if (machine != nullptr && !canDo(machine->kind, m_step))
            add(Severity::Error, "capacity",
                msg("%1 is the wrong kind of machine for “%2”. Move the step, or change the machine.", machine->name,
                    calculator.info().title));

        m_out.suggested = suggestInputs(m_context, calculator);
        m_inputs = m_step.inputs;
        for (const SuggestedInput& suggestion : m_out.suggested)
            m_inputs.set(suggestion.name, suggestion.value);
        run();
        lightenSuggestedCut();
        fillColumns(m_step, m_out);
        wearTool();
        check();
    }

    void run()
    {
        MachineRun run = runOnMachine(m_context, *m_out.calculator, m_inputs);
        if (!run.result.outputs.has("machining_time")) {
            const InputSpec* missing = missingForTime(*m_out.calculator, run.result);
            refuse(missing != nullptr ? missing->name : "inputs",
                   missing != nullptr ? msg("“%1” is needed for the time.", missing->label)
                                      : msg("These inputs give no machining time."));
        }
        m_out.result = std::move(run.result);
        m_tooFast = run.tooFast;
        m_tooCoarse = run.tooCoarse;
        if (!hasLoad(m_step.calc))
            return;
        try {
            m_out.loadWorking = {};
            m_out.load = loadOf(m_context, *m_out.result, m_out.loadWorking);
        } catch (const Refusal& missing) {
            m_out.loadWorking = {};
            m_unchecked = msg("The power is not checked. That needs: %1", missing.message());
        }
    }

    [[nodiscard]] bool overloaded() const
    {
        return m_out.load && m_context.machine != nullptr &&
               exceeds(shareOfMachine(*m_out.load, *m_context.machine), comfortableLoad);
    }

    /// A planner who leaves the speed to us has left us the cut: what we suggest must suit the motor.
    void lightenSuggestedCut()
    {
        if (!overloaded() || m_step.inputs.has("cutting_speed") || m_step.inputs.has("spindle_speed"))
            return;
        std::vector<std::string> typed;
        for (const Field& field : m_step.inputs)
            typed.push_back(field.name);
        const std::optional<Relief> relief = findRelief(m_context, *m_out.calculator, m_inputs, *m_out.result, typed);
        if (!relief)
            return;
        m_inputs = withField(m_inputs, m_out.calculator->inputs(), relief->input, relief->value);
        std::erase_if(m_out.suggested,
                      [&](const SuggestedInput& old) { return old.name == relief->input || !m_inputs.has(old.name); });
        m_out.suggested.push_back({relief->input, relief->value, msg("what the machine can pull")});
        run();
    }

    void wearTool()
    {
        const auto speed = m_out.result->outputs["cutting_speed"].as<CuttingSpeed>();
        const Tool* tool = m_context.tool;
        m_out.toolLife = speed && tool != nullptr ? toolLifeAt(*tool, *speed) : std::nullopt;
        if (!m_out.toolLife)
            return;
        Working& work = m_out.loadWorking;
        work.step(msg("Tool life"), "T = ([C]/[v])^(1/[n])", *m_out.toolLife, *tool->taylorConstant, *speed,
                  *tool->taylorExponent);
        m_out.edges = work.step(msg("Edges used by a piece"), "e = [T_m]/[T]", m_out.machiningTime / *m_out.toolLife,
                                m_out.machiningTime, *m_out.toolLife);
    }

    void check()
    {
        add(Severity::Warning, "spindle_speed", m_tooFast, "cutting_speed");
        add(Severity::Warning, "feed", m_tooCoarse, "feed");
        // With the lowest speed too fast, the calculator's own warning would only say so again.
        for (const Text& warning : m_out.result->working.warnings()) {
            if (m_tooFast.empty() || std::string_view(warning.source()).find("lowest") == std::string_view::npos)
                add(Severity::Warning, "calculator", warning);
        }
        if (m_context.tool != nullptr)
            checkTool(m_context, m_out);
        if (m_context.machine == nullptr)
            return;
        if (m_context.machine->motorPower)
            add(Severity::Note, "power", m_unchecked);
        if (overloaded())
            checkLoad(m_context, findRelief(m_context, *m_out.calculator, m_inputs, *m_out.result, m_step.locked),
                      m_out);
        checkTypedSpeed(m_context, m_out);
        if (canDo(m_context.machine->kind, m_step))
            add(Severity::Error, "capacity", sizeFault(*m_context.machine, m_step, *m_out.result));
    }

    const StepContext& m_context;
    const Step& m_step;
    Record m_inputs; ///< typed and suggested
    Text m_tooFast;
    Text m_tooCoarse;
    Text m_unchecked;
    StepResult m_out;
};

} // namespace

Finding StepContext::finding(Severity severity, const char* code, const Text& message, std::string input) const
{
    return {.severity = severity,
            .code = code,
            .message = message,
            .operation = place.operation,
            .step = place.index,
            .input = std::move(input)};
}

StepResult evaluateStep(const Plan& plan, const Operation& operation, const Step& step, StepPlace place)
{
    const StepContext context{plan, findById(plan.machines, operation.machine), findById(plan.tools, step.tool), step,
                              place};
    return StepEvaluator(context).evaluate();
}

} // namespace swarf
