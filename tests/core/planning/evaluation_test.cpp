#include "base/presenter.h"
#include "exchange/evaluation_json.h"
#include "exchange/plan_file.h"
#include "store/starter_data.h"
#include "support/calculating.h"
#include "support/cases.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Value evaluated(const Plan& plan)
{
    return evaluationRecord(plan, evaluate(plan), {});
}

Plan fixed(Plan plan, std::string_view code)
{
    const Evaluation evaluation = evaluate(plan);
    const Finding* finding = findingOf(evaluation, code);
    if (finding == nullptr || !finding->fix)
        throw std::logic_error("no fix is offered");
    finding->fix->apply(plan);
    return plan;
}

TEST(Evaluation, GivesTheValuesAndFindingsOfTheCases)
{
    const Value cases = testData("plans/cases.json");
    ASSERT_EQ(cases.list().size(), 3);
    for (const Value& each : cases.list()) {
        SCOPED_TRACE(each["file"].text());
        const Plan plan = testPlan(each["file"].text().c_str());
        const Value got = evaluated(plan);
        EXPECT_EQ(differences(each["expect"].record(), got), "");
        EXPECT_EQ(evaluate(plan).count(Severity::Error) == 0, each["sound"].flag());
        for (const Value& wanted : each["findings"].list()) {
            const auto matches = [&](const Value& finding) { return differences(wanted, finding).empty(); };
            EXPECT_TRUE(std::ranges::any_of(got["findings"].list(), matches)) << wanted["code"].text();
        }
    }
}

TEST(Evaluation, FindsNothingWrongWithTheExamples)
{
    ASSERT_GE(examplePlanPaths().size(), 3);
    for (const QString& path : examplePlanPaths())
        EXPECT_EQ(complaints(evaluate(readPlanFile(path, starterLibrary))), "") << qPrintable(path);
}

TEST(Evaluation, PutsSpeedAndFeedOnTheMachinesSteps)
{
    Plan plan = barPlan("EN8", 50_mm, 120_mm);
    addOperationOn(plan, "16k20");
    const StepPlace place =
        addTypedStep(plan, "turn", {{"final_diameter", 46}, {"length", 98}, {"cutting_speed", 150}, {"feed", 0.33}});
    const StepResult step = evaluate(plan).step(place);
    // 150 m/min at ⌀50 is 955 1/min, and 1000 is within 5 %; 0.35 is 6 % above 0.33.
    EXPECT_EQ(step.spindleSpeed, 1000_rpm);
    EXPECT_EQ(step.feed, 0.3_mm_rev);
    // 98 + 2 approach + 2·cot 85° entry, at 300 mm/min.
    EXPECT_NEAR(step.machiningTime.value(), 100.175 / 300, 1e-5);
    // 1500 × (0.3 sin 95°)^−0.22 × 0.6 mm² = 1174 N at 157.08 m/min, through 80 %.
    EXPECT_NEAR(step.load.value().motorPower.value(), 3.842, 0.005);
}

TEST(Evaluation, ClampsToTheRangeOfASteplessMachine)
{
    Plan plan = barPlan("6082", 10_mm, 50_mm);
    addOperationOn(plan, "haas-st10");
    const StepPlace place = addTypedStep(plan, "turn",
                                         {{"final_diameter", 4},
                                          {"length", 10},
                                          {"depth_of_cut", 1},
                                          {"cutting_speed", 150},
                                          {"speed_mode", "constant_surface"}});
    const StepResult step = evaluate(plan).step(place);
    const List& passes = step.result.value().outputs["pass_table"].list();
    ASSERT_EQ(passes.size(), 3);
    // 150000/(π·D) is 4775 at ⌀10, 5968 at ⌀8 and 7958 at ⌀6.
    EXPECT_NEAR(passes[0]["spindle_speed"].number(), 4774.6, 0.1);
    EXPECT_NEAR(passes[1]["spindle_speed"].number(), 5968.3, 0.1);
    EXPECT_NEAR(passes[2]["spindle_speed"].number(), 6000, 0.1);
}

TEST(Evaluation, WarnsWhenTheLowestSpeedIsTooFast)
{
    Plan plan = barPlan("EN8", 150_mm, 50_mm);
    addOperationOn(plan, "mini-lathe");
    const StepPlace place = addTypedStep(plan, "turn", {{"final_diameter", 149.8}, {"length", 20}});
    const Evaluation evaluation = evaluate(plan);
    EXPECT_EQ(evaluation.step(place).spindleSpeed, 100_rpm);
    ASSERT_NE(findingOf(evaluation, "spindle_speed"), nullptr);
    EXPECT_EQ(findingOf(evaluation, "calculator"), nullptr);
}

TEST(Evaluation, OffersFixesThatRemoveTheirFindings)
{
    for (const char* code : {"power", "spindle_speed", "tool_life"})
        EXPECT_EQ(findingOf(evaluate(fixed(testPlan("faults.json"), code)), code), nullptr) << code;
}

TEST(Evaluation, ChecksTorqueAtLowSpeed)
{
    Plan plan = barPlan("EN8", 150_mm, 100_mm);
    addOperationOn(plan, "haas-st10");
    // About 2900 N at a radius of 75 mm, against the spindle's 102 N·m.
    addTypedStep(plan, "turn",
                 {{"final_diameter", 142}, {"length", 50}, {"depth_of_cut", 4}, {"feed", 0.4}, {"cutting_speed", 60}});
    const Evaluation evaluation = evaluate(plan);
    ASSERT_NE(findingOf(evaluation, "torque"), nullptr);
    EXPECT_EQ(findingOf(evaluation, "power"), nullptr);
    EXPECT_EQ(complaints(evaluate(fixed(plan, "torque"))), "");
}

TEST(Evaluation, CallsItsTotalsIncompleteForAnUnknownName)
{
    const std::function<void(Operation&)> slips[] = {
        [](Operation& operation) { operation.machine = "nowhere"; },
        [](Operation& operation) { operation.steps[0].tool = "nothing"; },
        [](Operation& operation) { operation.steps[0].calc = "lathe.fasing"; },
        [](Operation& operation) { operation.steps[0].calc = "force.kienzle"; },
        [](Operation& operation) { operation.steps[0].inputs.set("fed", 1); },
        [](Operation& operation) { operation.steps[2].inputs.erase("length"); }};
    for (const auto& slip : slips) {
        Plan plan = testPlan("pump-shaft.json");
        slip(plan.operations[1]);
        const Evaluation evaluation = evaluate(plan);
        EXPECT_FALSE(evaluation.complete);
        EXPECT_NE(findingOf(evaluation, "input"), nullptr);
    }
}

TEST(Evaluation, ReusesEarlierResultsWithoutChangingTheAnswer)
{
    Dice dice(7);
    Plan plan = testPlan("pump-shaft.json");
    Evaluation known = evaluate(plan);
    for (int edit = 0; edit < 40; ++edit) {
        Plan next = plan;
        std::vector<Step>& steps = next.operations[1].steps;
        switch (dice.whole(0, 4)) {
        case 0:
            steps[dice.whole(0, 6)].inputs.set("feed", dice.between(0.05, 1));
            break;
        case 1:
            std::swap(steps[dice.whole(0, 6)], steps[dice.whole(0, 6)]);
            break;
        case 2:
            next.machines[1].motorPower = Power(dice.between(1, 11));
            break;
        case 3:
            next.tools[0].taylorConstant = CuttingSpeed(dice.between(100, 500));
            break;
        default:
            next.operations[1].machine = dice.whole(0, 1) == 0 ? "mill" : "lathe";
        }
        known = evaluate(next, plan, known);
        plan = next;
        ASSERT_EQ(evaluationRecord(plan, known, {}), evaluated(plan));
    }
}

} // namespace
} // namespace swarf::test
