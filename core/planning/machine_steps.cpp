#include "planning/machine_steps.h"

#include "catalog/records.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// A feed this far above the one wanted may break a small tool. Engineering default.
constexpr Ratio coarsestFeedShare = 1.5;

template <class T>
T settable(T wanted, const std::vector<T>& steps, std::optional<T> least, std::optional<T> most)
{
    if (!steps.empty())
        return nearestStep(steps, wanted);
    return std::max(std::min(wanted, most.value_or(wanted)), least.value_or(T()));
}

/// Changes one input at a time, and runs again only when that changes something.
class Fitting {
public:
    Fitting(const StepContext& context, const Calculator& calculator, const Record& inputs)
        : m_step(context.step), m_machine(*context.machine), m_calculator(calculator), m_inputs(inputs),
          m_run{calculator.run(inputs)}
    {
    }

    MachineRun fit()
    {
        if (m_step.calc.starts_with("grinding.")) {
            fitWheelSpeed();
            fitWorkSpeed();
        } else {
            clampSpeed();
            noteTooFast();
            fitFeed();
        }
        return std::move(m_run);
    }

private:
    template <class T>
    [[nodiscard]] std::optional<T> output(std::string_view name) const
    {
        return m_run.result.outputs[name].as<T>();
    }

    void set(std::string_view name, const Value& value)
    {
        m_inputs = withField(m_inputs, m_calculator.inputs(), name, value);
        m_run.result = m_calculator.run(m_inputs);
    }

    /// To the calculator, the end of a stepless range is a machine with that one step, unless it was told the range.
    void clampSpeed()
    {
        const auto speed = output<SpindleSpeed>(m_step.calc == "shaping.surface" ? "stroke_rate" : "spindle_speed");
        if (!speed || !m_inputs.has("cutting_speed") || m_inputs.has("spindle_speeds") ||
            m_calculator.input("spindle_speeds") == nullptr)
            return;
        if (m_run.result.inputs.has("max_spindle_speed"))
            return;
        const SpindleSpeed clamped = settable(*speed, {}, m_machine.minSpindleSpeed, m_machine.maxSpindleSpeed);
        if (!nearlyEqual(clamped, *speed))
            set("spindle_speeds", List{Value(clamped.value())});
    }

    void noteTooFast()
    {
        const auto wanted = m_run.result.inputs["cutting_speed"].as<CuttingSpeed>();
        const auto run = output<CuttingSpeed>("cutting_speed");
        if (wanted && run && exceeds(*run, stepTolerance * *wanted))
            m_run.tooFast = msg("Even the machine’s lowest speed cuts at %1, where %2 is wanted. Use a slower machine, "
                                "or a tool that stands the speed.",
                                *run, *wanted);
    }

    template <class T>
    void setFeed(const char* name, T wanted, T real)
    {
        if (!nearlyEqual(wanted, real))
            set(name, real.value());
        if (real > coarsestFeedShare * wanted)
            m_run.tooCoarse =
                msg("The machine’s finest feed is %1, where %2 is wanted. Feed by hand, or use another machine.", real,
                    wanted);
    }

    void fitFeed()
    {
        const std::string& calc = m_step.calc;
        if (calc.starts_with("milling.")) {
            if (const auto wanted = output<FeedRate>("feed_rate"))
                setFeed("feed_rate", *wanted, settable(*wanted, m_machine.feedRates, {}, m_machine.maxFeedRate));
            return;
        }
        const bool suggestedOnShaper = calc == "shaping.surface" && !m_step.inputs.has("feed");
        if (calc != "lathe.turning" && calc != "lathe.facing" && calc != "drilling.hole" && !suggestedOnShaper)
            return;
        const auto wanted = calc == "drilling.hole" ? output<Feed>("feed") : m_run.result.inputs["feed"].as<Feed>();
        if (wanted)
            setFeed("feed", *wanted, settable(*wanted, m_machine.feeds, m_machine.minFeed, m_machine.maxFeed));
    }

    /// A bore is ground with a spindle of its own, whose speeds the machine's record does not hold.
    void fitWheelSpeed()
    {
        const std::string& operation = m_run.result.inputs["operation"].text();
        const auto wanted = output<SpindleSpeed>("spindle_speed");
        if (wanted && !m_inputs.has("spindle_speed") && !m_machine.spindleSpeeds.empty() && operation != "internal" &&
            operation != "planetary")
            set("spindle_speed", nearestStep(m_machine.spindleSpeeds, *wanted).value());
    }

    void fitWorkSpeed()
    {
        const auto wanted = output<SpindleSpeed>("work_spindle_speed");
        if (wanted && !m_inputs.has("work_spindle_speed") && !m_machine.workSpindleSpeeds.empty())
            set("work_spindle_speed", nearestStep(m_machine.workSpindleSpeeds, *wanted).value());
    }

    const Step& m_step;
    const Machine& m_machine;
    const Calculator& m_calculator;
    Record m_inputs;
    MachineRun m_run;
};

} // namespace

MachineRun runOnMachine(const StepContext& context, const Calculator& calculator, const Record& inputs)
{
    if (context.machine == nullptr)
        return {calculator.run(inputs)};
    return Fitting(context, calculator, inputs).fit();
}

} // namespace swarf
