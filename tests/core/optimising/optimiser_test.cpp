#include "exchange/plan_file.h"
#include "optimising/optimiser.h"
#include "planning/editing.h"
#include "routing/suggest_route.h"
#include "store/starter_data.h"
#include "support/paths.h"
#include "support/plans.h"

#include <QDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

constexpr StepPlace first{0, 0};

/// ⌀60 to ⌀44 in timid passes, with a roughing tool.
Plan timidTurning(const char* machine)
{
    Plan plan = barPlan("EN8", 60_mm, 150_mm);
    addOperationOn(plan, machine);
    addTypedStep(plan, "turn",
                 {{"final_diameter", 44}, {"length", 100}, {"depth_of_cut", 1}, {"feed", 0.1}, {"cutting_speed", 90}});
    return plan;
}

Step& stepOf(Plan& plan)
{
    return plan.operations.front().steps.front();
}

Optimisation cheapest(const Plan& plan)
{
    return optimise(plan, Aim::Cost, starterLibrary());
}

TEST(Optimiser, FindsTheTextbookToolLivesOnASteplessMachine)
{
    Plan plan = timidTurning("haas-st10");
    plan.machines[0].motorPower = 100_kw;
    plan.machines[0].maxTorque.reset();
    plan.timeAllowance = 0;
    const Tool& tool = plan.tools.at(0);
    // Gilbert: T = (1/n − 1)·t_c for the least time, and (1/n − 1)·(t_c + edge cost/rate) for the least cost.
    const Ratio factor = 1 / *tool.taylorExponent - 1;
    const std::pair<Aim, Time> lives[] = {{Aim::Time, factor * tool.changeTime},
                                          {Aim::Cost, factor * (tool.changeTime + tool.edgeCost / HourlyRate(80))}};
    for (const auto& [aim, life] : lives) {
        const Optimisation found = optimise(plan, aim, starterLibrary());
        EXPECT_NEAR(*found.after.step(first).toolLife / life, 1, 0.05);
        EXPECT_EQ(found.steps.at(0).limitOn(CutValue::Speed), Limit::Wear);
        EXPECT_EQ(found.after.step(first).passes, 2);
    }
}

TEST(Optimiser, SaysWhenTheMotorHoldsACutBack)
{
    const Optimisation found = cheapest(timidTurning("colchester-master"));
    EXPECT_EQ(complaints(found.after), "");
    EXPECT_EQ(found.steps.at(0).limitOn(CutValue::Speed), Limit::Power);
    EXPECT_GT(found.after.step(first).load->motorPower, 0.75 * 3.75_kw);
    EXPECT_LT(found.after.cost, found.before.cost);
}

TEST(Optimiser, KeepsWhatIsLocked)
{
    for (const char* input : {"cutting_speed", "feed", "depth_of_cut"}) {
        Plan plan = timidTurning("16k20");
        stepOf(plan).locked = {input};
        Optimisation found = cheapest(plan);
        EXPECT_EQ(stepOf(found.plan).inputs[input], stepOf(plan).inputs[input]) << input;
        EXPECT_EQ(std::ranges::count(found.steps.at(0).limits, Limit::Locked), 1);
        EXPECT_LT(found.after.cost, found.before.cost);
    }
    Plan plan = timidTurning("16k20");
    for (const CutValue value : cutValues)
        setLocked(stepOf(plan), value, true);
    EXPECT_TRUE(cheapest(plan).plan == plan);
}

TEST(Optimiser, KeepsAToolWithoutTaylorConstantsWithinTheLibrarysSpeeds)
{
    Plan plan = timidTurning("haas-st10");
    plan.machines[0].motorPower = 100_kw;
    plan.tools.at(0).taylorConstant.reset();
    const CuttingSpeed most = findCuttingData(starterLibrary().cuttingData, "P3", "coated_carbide")->turnSpeed.back();
    const Optimisation found = cheapest(plan);
    EXPECT_NEAR(*found.after.step(first).cuttingSpeed / most, 0.99, 0.0101);
    EXPECT_EQ(found.steps.at(0).limitOn(CutValue::Speed), Limit::Library);
}

TEST(Optimiser, RelievesAnOverloadedCutOrSaysThatItCannot)
{
    Plan plan = timidTurning("myford-ml7");
    stepOf(plan).inputs.merge({{"depth_of_cut", 8}, {"feed", 0.6}, {"cutting_speed", 120}});
    const Optimisation found = cheapest(plan);
    ASSERT_NE(findingOf(found.before, "power"), nullptr);
    EXPECT_EQ(complaints(found.after), "");
    EXPECT_EQ(found.steps.at(0).outcome, StepOutcome::Relieved);

    stepOf(plan).locked = {"depth_of_cut", "feed"};
    EXPECT_EQ(cheapest(plan).steps.at(0).outcome, StepOutcome::Unsound);
    EXPECT_EQ(cheapest(plan).changed, 0U);
}

TEST(Optimiser, LeavesAFinishingCutItsFeed)
{
    const Optimisation found = cheapest(testPlan("pump-shaft.json"));
    const StepPlace finishing{1, 6};
    EXPECT_EQ(found.after.step(finishing).feed, found.before.step(finishing).feed);
    EXPECT_LT(found.after.cost, found.before.cost);
    EXPECT_EQ(complaints(found.after), complaints(found.before));
}

TEST(Optimiser, ChangesOnlyAnAuxiliaryTimeThatIsTheStandard)
{
    Plan plan = timidTurning("16k20");
    Optimisation found = cheapest(plan);
    const int saved = 8 - *found.after.step(first).passes;
    EXPECT_NEAR((stepOf(plan).auxiliaryTime - stepOf(found.plan).auxiliaryTime).value(),
                saved * starterLibrary().standardTime("auxiliary.pass").value(), 1e-9);

    markSuggested(stepOf(plan).suggested, "auxiliary_time", false);
    stepOf(plan).auxiliaryTime = 7_min;
    found = cheapest(plan);
    EXPECT_EQ(stepOf(found.plan).auxiliaryTime, 7_min);
}

TEST(Optimiser, NeverWorsensASuggestedRoute)
{
    const QFileInfoList parts = QDir(sourcePath("tests/data/parts")).entryInfoList({"*.json"});
    ASSERT_FALSE(parts.empty());
    const auto troubles = [](const Evaluation& each) {
        return each.count(Severity::Error) + each.count(Severity::Warning);
    };
    for (const QFileInfo& part : parts) {
        SCOPED_TRACE(part.fileName().toStdString());
        const Plan plan = suggestRoute(readPlanFile(part.filePath(), starterLibrary), starterLibrary());
        const Optimisation found = cheapest(plan);
        EXPECT_LE(troubles(found.after), troubles(found.before)) << complaints(found.after);
        if (std::ranges::count(found.steps, StepOutcome::Relieved, &OptimisedStep::outcome) == 0) {
            EXPECT_LE(found.after.cost.value(), found.before.cost.value());
        }
        EXPECT_EQ(cheapest(found.plan).changed, 0U);
    }
}

} // namespace
} // namespace swarf::test
