#include "planning/holding_checks.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/input_values.h"
#include "planning/holding_loads.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// A set-up worked out again for one step's cut.
struct LoadedSetup {
    std::size_t step = 0;
    Record inputs;
    Result result;
    Force asked;
};

bool failsACheck(const Result& result)
{
    return !std::ranges::all_of(result.working.checks(), &Check::passed);
}

std::optional<Result> resultOf(const Calculator& calculator, const Record& inputs)
{
    try {
        return calculator.run(inputs);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

class HoldingCheck {
public:
    HoldingCheck(const Plan& plan, std::size_t at, OperationResult& results)
        : m_plan(plan), m_at(at), m_setups(plan.operations[at].setups), m_results(results)
    {
    }

    void check(std::size_t index)
    {
        SetupResult setup = *m_results.setups[index];
        if (setup.calculator == nullptr)
            return;
        const std::optional<LoadedSetup> heavier = heavierCut(index);
        if (heavier)
            follow(index, *heavier, setup);
        else if (setup.result)
            checkAsItStands(index, setup);
        m_results.setups[index] = std::make_shared<SetupResult>(std::move(setup));
    }

private:
    /// The cut that asks most of the set-up, if that is more than its own loads do.
    [[nodiscard]] std::optional<LoadedSetup> heavierCut(std::size_t index) const
    {
        const Setup& setup = m_setups[index];
        const SetupResult& own = *m_results.setups[index];
        const std::vector<Step>& steps = m_plan.operations[m_at].steps;
        std::optional<Force> most = own.result ? forceAskedBy(setup.calc, *own.result) : std::nullopt;
        std::optional<LoadedSetup> heaviest;
        for (std::size_t step = 0; step < steps.size(); ++step) {
            const Record loads = holdingLoads(setup.calc, setup.inputs, m_plan, steps[step], *m_results.steps[step]);
            if (loads.empty())
                continue;
            Record inputs = setup.inputs;
            inputs.merge(loads);
            const std::optional<Result> result = resultOf(*own.calculator, inputs);
            const std::optional<Force> asked = result ? forceAskedBy(setup.calc, *result) : std::nullopt;
            if (asked && (!most || exceeds(*asked, *most))) {
                most = asked;
                heaviest = {step, inputs, *result, *asked};
            }
        }
        return heaviest;
    }

    /// What the device that follows the set-up gives it; empty if none follows, or the set-up needs none.
    [[nodiscard]] std::optional<Force> forceBehind(std::size_t index) const
    {
        const std::string& calc = m_setups[index].calc;
        const bool driven = calc == "clamping.force" || calc == "clamping.collet" || calc == "clamping.lever" ||
                            calc == "clamping.wedge" || calc == "clamping.toggle";
        if (!driven || index + 1 == m_setups.size() || !m_results.setups[index + 1]->result)
            return std::nullopt;
        return forceGivenBy(m_setups[index + 1].calc, *m_results.setups[index + 1]->result);
    }

    [[nodiscard]] Finding finding(std::size_t index, const Text& message) const
    {
        return {.severity = Severity::Warning,
                .code = m_setups[index].calc.starts_with("clamping.") ? "clamping" : "locating",
                .message = message,
                .operation = m_at,
                .setup = index};
    }

    /// Gives the set-up these inputs, and asks the devices behind it for the forces that follow.
    [[nodiscard]] Fix resized(std::size_t index, const Record& inputs, Force asked) const
    {
        std::vector<Setup> setups = m_setups;
        setups[index].inputs = inputs;
        for (std::optional<Force> wanted = asked; wanted && forceBehind(index);) {
            Setup& device = setups[++index];
            const char* input = wantedForceInput(device.calc);
            if (input == nullptr)
                break;
            const Calculator& calculator = calculatorNamed(device.calc);
            assignInput(device.inputs, calculator.inputs(), input, roundUpTo(*wanted, 1_newton).value());
            const std::optional<Result> result = resultOf(calculator, device.inputs);
            wanted = result ? forceAskedBy(device.calc, *result) : std::nullopt;
        }
        const auto apply = [at = m_at, setups](Plan& plan) { plan.operations.at(at).setups = setups; };
        return {msg("Clamp for this cut"), apply};
    }

    void checkAsItStands(std::size_t index, SetupResult& setup) const
    {
        const std::string& calc = m_setups[index].calc;
        if (cannotHold(calc, *setup.result)) {
            for (Finding& each : setup.findings)
                each = finding(index, each.message);
        }
        const std::optional<Force> asked = forceAskedBy(calc, *setup.result);
        const std::optional<Force> given = forceBehind(index);
        if (!asked || !given || !exceeds(*asked, *given))
            return;
        const Text message =
            msg("Set-up %1 needs %2, and set-up %3 gives %4. Clamp harder.", index + 1, *asked, index + 2, *given);
        setup.findings.emplace_back(finding(index, message)).fix = resized(index, m_setups[index].inputs, *asked);
    }

    [[nodiscard]] static bool cannotHold(std::string_view calc, const Result& result)
    {
        const bool noChuck =
            calc == "clamping.chuck" && !result.outputs.has("holds") && !result.outputs.has("smallest_chuck");
        return noChuck || failsACheck(result);
    }

    void follow(std::size_t index, const LoadedSetup& loaded, SetupResult& setup) const
    {
        const std::string& calc = m_setups[index].calc;
        const std::optional<Force> before = setup.result ? forceAskedBy(calc, *setup.result) : std::nullopt;
        setup.result = loaded.result;
        setup.result->working.note(msg("Worked out for the heaviest cut, step %1.", loaded.step + 1));
        setup.findings.clear();
        const auto raise = [&](const Text& message, std::optional<Fix> fix) {
            Finding& raised = setup.findings.emplace_back(finding(index, message));
            raised.setup.reset();
            raised.step = loaded.step;
            raised.fix = std::move(fix);
        };
        if (cannotHold(calc, loaded.result)) {
            raise(msg("The holding cannot take this cut. %1 Take a lighter cut, or hold the part another way.",
                      loaded.result.answer),
                  {});
            return;
        }
        for (const Text& warning : loaded.result.working.warnings())
            setup.findings.emplace_back(finding(index, warning)).code = "calculator";
        // A chuck or plate of known strength has just been checked; a bare force is all that the clamps were sized for.
        const std::optional<Force> given = forceBehind(index) ? forceBehind(index) : before;
        if (!loaded.result.outputs.has("holds") && given && exceeds(loaded.asked, *given))
            raise(msg("This cut needs a clamping force of %1, and the set-up gives %2. Clamp harder, or take a lighter "
                      "cut.",
                      loaded.asked, *given),
                  resized(index, loaded.inputs, loaded.asked));
    }

    const Plan& m_plan;
    std::size_t m_at;
    const std::vector<Setup>& m_setups;
    OperationResult& m_results;
};

} // namespace

bool isHolding(const Setup& setup)
{
    return setup.calc.starts_with("locating.") || setup.calc.starts_with("clamping.") || setup.calc.starts_with("jig.");
}

void checkHolding(const Plan& plan, std::size_t at, OperationResult& operation)
{
    HoldingCheck holding(plan, at, operation);
    const std::vector<Setup>& setups = plan.operations[at].setups;
    for (std::size_t index = 0; index < setups.size(); ++index) {
        if (isHolding(setups[index]))
            holding.check(index);
    }
}

} // namespace swarf
