#include "support/calculating.h"
#include "wear/cutting_conditions.h"
#include "wear/economic_speed.h"
#include "wear/tooling_cost.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

EconomicSpeedJob randomJob(Dice& dice)
{
    return {.line = {dice.between(0.1, 0.6), CuttingSpeed(dice.between(60, 600))},
            .toolChangeTime = Time(dice.between(0.3, 8)),
            .machineRate = HourlyRate(dice.between(20, 150)),
            .edgeCost = Money(dice.between(0.5, 30)),
            .diameter = Length(dice.between(20, 200)),
            .length = Length(dice.between(50, 600)),
            .feed = Feed(dice.between(0.1, 0.6)),
            .handlingTime = Time(dice.between(0, 3)),
            .materialCost = Money(dice.between(0, 5)),
            .price = Money(dice.between(6, 80)),
            .spindleSpeeds = {710_rpm, 90_rpm, 180_rpm, 355_rpm, 1400_rpm, 2800_rpm}};
}

TEST(EconomicSpeed, NoNeighbouringSpeedBeatsAnOptimum)
{
    Dice dice(1);
    for (int trial = 0; trial < 200; ++trial) {
        const EconomicSpeedJob job = randomJob(dice);
        Working work = Working::silent();
        const EconomicSpeed result = economicSpeed(job, work);
        for (const Ratio factor : {0.7, 0.99, 1.01, 1.4}) {
            const auto beside = [&](const EconomicRow& row) {
                return economicRowAt(job, result, factor * row.cuttingSpeed);
            };
            ASSERT_GT(beside(result.maxProduction).pieceTime->value(), result.maxProduction.pieceTime->value());
            ASSERT_GT(beside(*result.minCost).costPerPiece->value(), result.minCost->costPerPiece->value());
            ASSERT_LT(beside(*result.maxProfit).profitRate->value(), result.maxProfit->profitRate->value());
        }
    }
}

TEST(EconomicSpeed, AProfitableOptimumLiesInTheEfficientRange)
{
    Dice dice(2);
    int profitable = 0;
    for (int trial = 0; trial < 200; ++trial) {
        Working work = Working::silent();
        const EconomicSpeed result = economicSpeed(randomJob(dice), work);
        if (*result.maxProfit->profitRate < HourlyRate())
            continue;
        ++profitable;
        ASSERT_GE(result.maxProfit->cuttingSpeed.value(), result.minCost->cuttingSpeed.value());
        ASSERT_LE(result.maxProfit->cuttingSpeed.value(), result.maxProduction.cuttingSpeed.value());
    }
    EXPECT_GT(profitable, 100);
}

TEST(EconomicSpeed, ThePartsAddUpAndNoStepBeatsTheBest)
{
    Dice dice(3);
    for (int trial = 0; trial < 100; ++trial) {
        Working work = Working::silent();
        const EconomicSpeed result = economicSpeed(randomJob(dice), work);
        for (const EconomicRow& step : result.steps) {
            const Money sum = *step.machiningCost + *step.changeCost + *step.toolCost + *step.fixedCost;
            ASSERT_NEAR(sum / *step.costPerPiece, 1, 1e-12);
            ASSERT_GE(step.costPerPiece->value(), result.bestStepForCost->costPerPiece->value());
            ASSERT_GE(step.pieceTime->value(), result.bestStepForProduction->pieceTime->value());
        }
    }
}

TEST(EconomicSpeed, APriceNeedsTheRateAndThePiece)
{
    Record inputs{{"taylor_exponent", 0.25}, {"taylor_constant", 300}, {"tool_change_time", 2}, {"price", 10}};
    EXPECT_EQ(refusedInput("economics.cutting_speed", inputs), "machine_rate");
    inputs.merge({{"machine_rate", 60}, {"diameter", 50}, {"length", 100}});
    EXPECT_EQ(refusedInput("economics.cutting_speed", inputs), "feed");
}

TEST(ToolingCost, TheCheaperToolFallsBehindJustBeforeItsBreakEvenAndNeverAfter)
{
    Dice dice(4);
    for (int trial = 0; trial < 60; ++trial) {
        const ToolingCostJob job{.toolPrice = Money(dice.whole(10, 80)),
                                 .regrinds = dice.whole(0, 20),
                                 .regrindCost = Money(dice.whole(0, 9)),
                                 .suppliedSharp = trial % 2 == 0,
                                 .insertPrice = Money(dice.whole(4, 60)),
                                 .insertEdges = dice.whole(1, 8)};
        Working work = Working::silent();
        const ToolingCost result = toolingCost(job, work);
        ASSERT_EQ(result.lasting.has_value(), work.warnings().empty());
        const auto saving = [&](int edges) {
            const Money extra =
                outlayForEdges(job, EdgeSupply::Reground, edges) - outlayForEdges(job, EdgeSupply::Insert, edges);
            return (result.cheaper == EdgeSupply::Insert ? extra : -extra).value();
        };
        const int from = result.lasting ? result.lasting->edges : 1001;
        ASSERT_TRUE(from == 1 || saving(from - 1) < 0);
        for (int edges = from; edges <= 1000; ++edges)
            ASSERT_GE(saving(edges), 0);
    }
}

TEST(CuttingConditions, EveryPassKeepsItsLimitsAndTheyRemoveAllTheStock)
{
    Dice dice(5);
    for (int trial = 0; trial < 100; ++trial) {
        CuttingConditionsJob job{.diameter = Length(dice.between(60, 120)),
                                 .finalDiameter = Length(dice.between(35, 55)),
                                 .length = Length(dice.between(100, 400)),
                                 .maxDepth = Length(dice.between(1, 5)),
                                 .finishDepth = 0.3_mm,
                                 .force = {1800_newton}};
        job.lathe = {
            .maxFeed = 1_mm_rev, .motorPower = Power(dice.between(2, 15)), .maxTorque = Torque(dice.between(80, 600))};
        job.tip.noseRadius = 0.8_mm;
        job.law.data = TaylorData::CarbideSteel10Co;
        Working work = Working::silent();
        Length diameter = job.diameter;
        for (const ConditionsPass& pass : chooseCuttingConditions(job, work).passes) {
            const Ratio powerShare = pass.power / (0.8 * *job.lathe.motorPower);
            ASSERT_LE(pass.torque / *job.lathe.maxTorque, 0.9 + 1e-9);
            ASSERT_LE(pass.feed.value(), 0.5 + 1e-9);
            // On a stepless lathe the speed rises until the motor or the tool life stops it.
            ASSERT_NEAR(std::max(powerShare, 60_min / pass.toolLife), 1, 1e-6);
            diameter -= 2 * pass.depth;
        }
        ASSERT_NEAR(diameter.value(), job.finalDiameter.value(), 1e-9);
    }
}

} // namespace
} // namespace swarf::test
