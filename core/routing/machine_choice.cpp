#include "routing/machine_choice.h"

#include "parts/rule_tables.h"
#include "planning/editing.h"
#include "planning/evaluation.h"
#include "planning/plan_text.h"
#include "planning/standard_times.h"
#include "routing/setup_rules.h"
#include "routing/step_equipping.h"

#include <algorithm>
#include <span>
#include <utility>

namespace swarf {
namespace {

/// Operations that go to one machine.
using Group = std::span<const DraftOperation>;

/// A group on one machine, as a plan of its own.
struct Trial {
    Plan plan;
    Money cost;
    std::size_t warnings = 0;
    Text fault;

    [[nodiscard]] const Machine& machine() const { return plan.machines.at(0); }
    [[nodiscard]] bool beats(const Trial& other) const
    {
        return std::pair(warnings, cost.value()) < std::pair(other.warnings, other.cost.value());
    }
};

class MachineChooser {
public:
    MachineChooser(const Plan& plan, const Draft& draft, const std::vector<Machine>& shop)
        : m_draft(draft), m_shop(shop),
          m_blank{.part = plan.part, .cuttingData = plan.cuttingData, .timeAllowance = plan.timeAllowance}
    {
        m_blank.part.features.clear();
        m_blank.currency = plan.currency;
    }

    [[nodiscard]] Plan choose(Group group) const
    {
        Text fault = group.front().sentOutBecause;
        std::optional<Trial> best = cheapest(group, fault);
        for (const DraftOperation& other : group.front().otherwise) {
            Text ignored;
            best = best ? best : cheapest({&other, 1}, ignored);
        }
        return best ? best->plan : sentOut(group, fault);
    }

private:
    [[nodiscard]] std::string words(const Text& text) const { return m_draft.presenter.plain(text); }

    /// The strongest first. Every shop has a bench.
    [[nodiscard]] std::vector<Machine> candidatesFor(const std::vector<MachineKind>& kinds) const
    {
        std::vector<Machine> found;
        const auto suits = [&](const Machine& machine) { return std::ranges::count(kinds, machine.kind) > 0; };
        std::ranges::copy_if(m_shop, std::back_inserter(found), suits);
        if (found.empty() && kinds == std::vector{MachineKind::Bench}) {
            const auto bench = std::ranges::find_if(m_draft.library.machines, suits);
            found.push_back(bench != m_draft.library.machines.end()
                                ? *bench
                                : Machine{.id = "bench", .name = words(msg("Bench")), .kind = MachineKind::Bench});
        }
        std::ranges::stable_sort(found, std::greater(),
                                 [](const Machine& machine) { return machine.motorPower.value_or(0_kw); });
        return found;
    }

    /// A machine of the same sort with a tenth of the power, and no cheaper, is not worth working out.
    [[nodiscard]] static bool isOutclassed(const Machine& machine, const Trial& best)
    {
        const Machine& rival = best.machine();
        return best.warnings == 0 && machine.kind == rival.kind && machine.cnc == rival.cnc &&
               machine.rate >= rival.rate && machine.motorPower && rival.motorPower > 9 * *machine.motorPower;
    }

    [[nodiscard]] std::optional<Trial> cheapest(Group group, Text& fault) const
    {
        std::optional<Trial> best;
        std::vector<Text> costs;
        const std::vector<Machine> candidates = candidatesFor(group.front().kinds);
        if (candidates.empty() && !group.front().kinds.empty())
            fault = msg("The shop has no machine of this kind: %1.", machineKindLabel(group.front().kinds.back()));
        for (const Machine& machine : candidates) {
            if (best && isOutclassed(machine, *best))
                continue;
            Trial trial = tryOn(group, &machine);
            if (!trial.fault.empty()) {
                fault = fault.empty() ? notation("%1: %2", machine.name, trial.fault) : fault;
                continue;
            }
            costs.push_back(trial.warnings > 0
                                ? msg("%1 %2, with warnings", machine.name, moneyText(trial.cost, m_blank))
                                : notation("%1 %2", machine.name, moneyText(trial.cost, m_blank)));
            if (!best || trial.beats(*best))
                best = std::move(trial);
        }
        if (best && costs.size() > 1) {
            for (Operation& operation : best->plan.operations)
                operation.reason +=
                    " " + words(msg("The machine is the cheapest that does it well, a piece at a batch of %1: %2.",
                                    m_blank.part.batchSize, Text::list(costs, "; ")));
        }
        return best;
    }

    [[nodiscard]] Trial tryOn(Group group, const Machine* machine) const
    {
        Trial trial{m_blank};
        if (machine != nullptr)
            trial.plan.machines = {*machine};
        for (const DraftOperation& wanted : group) {
            if (trial.fault.empty())
                trial.fault = addOperation(trial.plan, wanted, machine);
            if (trial.fault.empty())
                judgeLast(trial);
        }
        return trial;
    }

    [[nodiscard]] Text addOperation(Plan& plan, const DraftOperation& wanted, const Machine* machine) const
    {
        const bool onDrill = machine != nullptr && machine->kind == MachineKind::Drill;
        Operation& operation = plan.operations.emplace_back(
            Operation{.name = words(wanted.name),
                      .machine = machine != nullptr ? machine->id : "",
                      .workholding = words(onDrill ? wanted.holdingOnDrill : wanted.holding),
                      .end = wanted.end,
                      .outsideCost = wanted.outsideCost,
                      .note = words(wanted.note),
                      .reason = words(wanted.reason)});
        renumber(plan);
        for (const DraftStep& step : wanted.steps) {
            const Text fault = onDrill && step.spotting ? Text() : equipStep(plan, m_draft, step);
            if (!fault.empty() && machine != nullptr)
                return fault;
            // The other firm knows how; the plan only says what.
            if (!fault.empty())
                operation.steps.back() = m_draft.stepOf({.text = step.text,
                                                         .process = step.process,
                                                         .feature = step.feature,
                                                         .reason = step.reason,
                                                         .time = 0_min});
        }
        if (machine == nullptr)
            return {};
        Text fault = attachSetups(operation, m_draft, wanted, *machine);
        operation.setupTime = standardSetupTime(plan, operation, m_draft.library);
        operation.handlingTime = standardHandlingTime(plan, operation, m_draft.library);
        operation.suggested = {"setup_time", "handling_time"};
        return fault;
    }

    /// Makes the fixes that its findings offer, and then counts what is left.
    static void judgeLast(Trial& trial)
    {
        constexpr int mostRounds = 3;
        std::vector<Finding> findings;
        const std::size_t at = trial.plan.operations.size() - 1;
        OperationResult result = evaluateOperation(trial.plan, at, findings);
        const auto hasFix = [](const Finding& finding) { return finding.fix.has_value(); };
        for (int round = 0; round < mostRounds && std::ranges::any_of(findings, hasFix); ++round) {
            for (const Finding& finding : std::exchange(findings, {})) {
                if (finding.fix)
                    finding.fix->apply(trial.plan);
            }
            result = evaluateOperation(trial.plan, at, findings);
        }
        trial.cost += result.cost;
        trial.warnings += static_cast<std::size_t>(std::ranges::count(findings, Severity::Warning, &Finding::severity));
        if (const auto error = std::ranges::find(findings, Severity::Error, &Finding::severity);
            error != findings.end())
            trial.fault = error->message;
        if (trial.plan.operations[at].machine.empty())
            trial.plan.operations[at].outsideCost +=
                Money(std::round(100 * Money(rule<HourlyRate>("sent_out_rate") * result.pieceTime).value()) / 100);
    }

    [[nodiscard]] Plan sentOut(Group group, const Text& because) const
    {
        Plan plan = tryOn(group, nullptr).plan;
        for (Operation& operation : plan.operations) {
            operation.sentOutBecause = words(because);
            if (operation.note.empty())
                operation.note = words(msg("The price is an estimate: ask for a quotation."));
        }
        return plan;
    }

    const Draft& m_draft;
    const std::vector<Machine>& m_shop;
    Plan m_blank; ///< the part, with no route
};

} // namespace

void equipOperations(Plan& plan, const Draft& draft, const std::vector<Machine>& shop)
{
    const MachineChooser chooser(plan, draft, shop);
    const Group all(draft.operations());
    for (std::size_t first = 0; first < all.size();) {
        // Both ends of a turned part stay on one lathe.
        const std::size_t count = all[first].end && first + 1 < all.size() && all[first + 1].end ? 2 : 1;
        const Plan chosen = chooser.choose(all.subspan(first, count));
        for (const Machine& machine : chosen.machines)
            useMachine(plan, machine);
        for (const Operation& operation : chosen.operations) {
            plan.operations.push_back(operation);
            for (const Step& step : operation.steps) {
                if (const Tool* tool = findById(chosen.tools, step.tool);
                    tool != nullptr && findById(plan.tools, step.tool) == nullptr)
                    plan.tools.push_back(*tool);
            }
        }
        first += count;
    }
    renumber(plan);
}

} // namespace swarf
