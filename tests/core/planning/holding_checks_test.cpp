#include "planning/holding_loads.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

constexpr std::size_t turning = 1;
constexpr std::size_t keyway = 3;

/// The pump shaft with its keyway held by a nut that is just tight enough.
Plan clampedKeyway()
{
    Plan plan = testPlan("pump-shaft.json");
    std::vector<Setup>& setups = plan.operations[keyway].setups;
    setups = {{"clamping.force", {{"scheme", "v_block"}, {"diameter", 28}}}};
    const double needed = evaluate(plan).operations[keyway].setups[0]->result->outputs["clamping_force"].number();
    setups.push_back({"clamping.screw", {{"diameter", 12}, {"end", "nut"}, {"clamping_force", needed + 1}}});
    return plan;
}

TEST(HoldingChecks, RaiseLocatingOnlyWhenTheToleranceIsEaten)
{
    Plan plan = testPlan("pump-shaft.json");
    auto& setup = plan.operations[keyway].setups.emplace_back(swarf::Setup{
        "locating.v_block", {{"diameter", 28}, {"diameter_class", "h9"}, {"datum", "top"}, {"tolerance", 0.2}}});
    EXPECT_EQ(findingOf(evaluate(plan), "locating"), nullptr);

    setup.inputs.set("diameter_class", "h12");
    const Evaluation evaluation = evaluate(plan);
    const Finding* finding = findingOf(evaluation, "locating");
    ASSERT_NE(finding, nullptr);
    EXPECT_EQ(finding->severity, Severity::Warning);
    EXPECT_EQ(finding->operation, keyway);
    // By hand: 0.21·1.2071.
    EXPECT_NE(complaints(evaluation).find("Locating takes 0.253 mm"), std::string::npos);
}

TEST(HoldingChecks, FollowAHeavierCutAndBack)
{
    const Plan light = clampedKeyway();
    const Evaluation before = evaluate(light);
    EXPECT_EQ(findingOf(before, "clamping"), nullptr) << complaints(before);

    Plan heavy = light;
    heavy.operations[keyway].steps[0].inputs.set("depth_of_cut", 4);
    const Evaluation after = evaluate(heavy, light, before);
    const Finding* finding = findingOf(after, "clamping");
    ASSERT_NE(finding, nullptr);
    EXPECT_EQ(finding->step, 0U);
    // Twice the depth is twice the force, and the sheet shows it.
    const auto force = [](const Evaluation& each) {
        return each.operations[keyway].setups[0]->result->outputs["clamping_force"].number();
    };
    EXPECT_NEAR(force(after) / force(before), 2, 1e-6);
    EXPECT_EQ(findingOf(evaluate(light, heavy, after), "clamping"), nullptr);

    finding->fix.value().apply(heavy);
    EXPECT_EQ(findingOf(evaluate(heavy), "clamping"), nullptr) << complaints(evaluate(heavy));
    EXPECT_NEAR(heavy.operations[keyway].setups[1].inputs["clamping_force"].number(), force(after), 1);
}

TEST(HoldingChecks, JudgeAChuckByItsOwnStrength)
{
    Plan plan = testPlan("pump-shaft.json");
    auto& chuck = plan.operations[turning].setups.emplace_back(
        swarf::Setup{"clamping.chuck", {{"diameter", 45}, {"cutting_force", 100}, {"chuck_diameter", 250}}});
    const Evaluation large = evaluate(plan);
    EXPECT_EQ(findingOf(large, "clamping"), nullptr) << complaints(large);
    // By hand, for the roughing cut: 1500·2.5·0.35^0.78 is about 1650 N.
    EXPECT_NEAR(large.operations[turning].setups[0]->result->inputs["cutting_force"].number(), 1650, 200);

    chuck.inputs.set("chuck_diameter", 100);
    EXPECT_NE(findingOf(evaluate(plan), "clamping"), nullptr);
}

TEST(HoldingChecks, NoticeADeviceThatIsTooWeakForTheTypedLoad)
{
    Plan plan = clampedKeyway();
    plan.operations[keyway].setups[0].inputs.set("sliding_force", 3000);
    EXPECT_NE(complaints(evaluate(plan)).find("Set-up 1 needs 20711 N"), std::string::npos);
}

TEST(HoldingLoads, TakeTheBlowOfAToothAndNotTheMean)
{
    const Plan plan = testPlan("pump-shaft.json");
    const Evaluation evaluation = evaluate(plan);
    const StepResult& cut = evaluation.step({keyway, 0});
    const Record loads = holdingLoads("clamping.force", {}, plan, plan.operations[keyway].steps[0], cut);
    EXPECT_GT(loads["sliding_force"].number(), 1.3 * cut.load->cuttingForce.value());
}

} // namespace
} // namespace swarf::test
