#include "optimising/optimiser.h"
#include "planning/editing.h"
#include "store/starter_data.h"
#include "support/plans.h"
#include "units/rounding.h"

#include <gtest/gtest.h>

#include <random>

namespace swarf::test {
namespace {

/// The inputs of one way to cut a step.
using Ways = std::vector<Record>;

/// Small plans whose starts are within the library's ranges, on machines with few steps, all of them within those.
class RandomPlans {
public:
    explicit RandomPlans(unsigned seed) : m_random(seed) {}

    /// One list of ways for each step of `plan`.
    std::vector<Ways> make(Plan& plan)
    {
        plan = barPlan("EN8", 60_mm, 200_mm);
        copyCuttingData(plan, starterLibrary());
        for (CuttingData& data : plan.cuttingData) {
            data.turnSpeed = data.millSpeed = {20_m_min, 400_m_min};
            data.roughFeed = {0.1_mm_rev, 0.5_mm_rev};
            data.faceMillFeed = {FeedPerTooth(0.01), FeedPerTooth(1)};
            data.roughDepth = {1.5_mm, 4_mm};
        }
        plan.tools = {{.id = "tool",
                       .toolMaterial = "coated_carbide",
                       .taylorExponent = between(0.15, 0.4),
                       .taylorConstant = CuttingSpeed(between(150, 450)),
                       .edgeCost = Money(between(0, 12)),
                       .changeTime = Time(between(0, 6))}};
        return {addTurning(plan), addMilling(plan)};
    }

private:
    Ratio between(Ratio least, Ratio most) { return std::uniform_real_distribution(least, most)(m_random); }

    Machine& addMachine(Plan& plan, const char* id, MachineKind kind)
    {
        plan.operations.push_back({.number = 10 + 10 * static_cast<int>(plan.operations.size()), .machine = id});
        return plan.machines.emplace_back(Machine{.id = id,
                                                  .kind = kind,
                                                  .rate = HourlyRate(between(20, 120)),
                                                  .motorPower = Power(between(2, 14)),
                                                  .maxTorque = Torque(between(40, 250)),
                                                  .spindleSpeeds = {250_rpm, 400_rpm, 630_rpm, 1000_rpm}});
    }

    Ways addStep(Plan& plan, Step step, Ratio layer, const char* feedName, const std::vector<Ratio>& feeds)
    {
        Ways ways;
        for (int passes = roundUp(layer / 4); passes <= roundDown(layer / 1.5); ++passes) {
            for (const Ratio feed : feeds) {
                for (const SpindleSpeed speed : plan.machines.back().spindleSpeeds)
                    ways.push_back(
                        {{"depth_of_cut", layer / passes}, {feedName, feed}, {"spindle_speed", speed.value()}});
            }
        }
        step.tool = "tool";
        step.suggested = {"auxiliary_time"};
        step.inputs.merge(ways.at(m_random() % ways.size()));
        plan.operations.back().steps = {step};
        refreshSuggestions(plan, {}, starterLibrary());
        return ways;
    }

    Ways addTurning(Plan& plan)
    {
        addMachine(plan, "lathe", MachineKind::Lathe).feeds = {0.15_mm_rev, 0.25_mm_rev, 0.4_mm_rev};
        if (m_random() % 2 == 0)
            plan.operations.back().setups = {
                {"clamping.chuck", {{"diameter", 60}, {"cutting_force", 10}, {"chuck_diameter", 160}}}};
        const Ratio layer = between(2, 6.5);
        const Record sizes{{"diameter", 60}, {"final_diameter", 60 - 2 * layer}, {"length", between(20, 180)}};
        return addStep(plan, {.calc = "lathe.turning", .inputs = sizes}, layer, "feed", {0.15, 0.25, 0.4});
    }

    Ways addMilling(Plan& plan)
    {
        addMachine(plan, "mill", MachineKind::Mill).feedRates = {100_mm_min, 250_mm_min, 630_mm_min};
        const Ratio layer = between(2, 6);
        const Record sizes{{"diameter", 80},
                           {"teeth", 5},
                           {"width_of_cut", between(20, 60)},
                           {"allowance", layer},
                           {"length", between(50, 200)}};
        return addStep(plan, {.calc = "milling.face", .inputs = sizes}, layer, "feed_rate", {100, 250, 630});
    }

    std::mt19937 m_random;
};

Ratio scoreOf(const OperationResult& result, Aim aim)
{
    return aim == Aim::Cost ? result.cost.value() : result.pieceTime.value();
}

/// The results of all the ways that raise nothing.
std::vector<OperationResult> soundResults(Plan plan, std::size_t at, const Ways& ways)
{
    plan.operations = {plan.operations[at]};
    std::vector<OperationResult> sound;
    for (const Record& way : ways) {
        Plan tried = plan;
        tried.operations[0].steps[0].inputs.merge(way);
        refreshSuggestions(tried, plan, starterLibrary());
        if (const Evaluation evaluation = evaluate(tried); complaints(evaluation).empty())
            sound.push_back(evaluation.operations[0]);
    }
    return sound;
}

TEST(Optimiser, MatchesPlainEnumerationOnSmallPlans)
{
    int compared = 0;
    for (unsigned seed = 1; seed <= 40; ++seed) {
        SCOPED_TRACE(seed);
        Plan plan;
        const std::vector<Ways> ways = RandomPlans(seed).make(plan);
        const Aim aim = seed % 2 == 0 ? Aim::Cost : Aim::Time;
        const Optimisation found = optimise(plan, aim, starterLibrary());
        for (std::size_t at = 0; at < ways.size(); ++at) {
            const std::vector<OperationResult> sound = soundResults(plan, at, ways[at]);
            if (sound.empty())
                continue;
            const auto score = [&](const OperationResult& each) { return scoreOf(each, aim); };
            EXPECT_NEAR(score(found.after.operations[at]), score(std::ranges::min(sound, {}, score)), 1e-7) << at;
            for (const Finding& finding : found.after.findings)
                EXPECT_NE(finding.operation, at) << complaints(found.after);
            ++compared;
        }
    }
    EXPECT_GT(compared, 70);
}

} // namespace
} // namespace swarf::test
