#include "base/presenter.h"
#include "base/refusal.h"
#include "costing/breakdown.h"
#include "costing/comparison.h"
#include "costing/cost_sheet.h"
#include "store/starter_data.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// One typed step on a machine that costs 1 a minute, with no allowance and no stock.
Plan simplePlan(Time setup, Time piece)
{
    return {.part = {.batchSize = 10},
            .machines = {{.id = "m", .rate = HourlyRate(60)}},
            .operations = {{.machine = "m", .setupTime = setup, .steps = {{.time = piece}}}},
            .timeAllowance = 0};
}

Ratio sumOf(const BarChart& chart)
{
    Ratio sum = 0;
    for (const BarChart::Bar& bar : chart.bars)
        sum += totalOf(bar, chart.measure).value;
    return sum;
}

std::string verdictOn(const Plan& first, const Plan& second)
{
    return Presenter().plain(compareRoutes(first, textOf("A"), second, textOf("B")).verdict);
}

TEST(Costing, BarsAddUpToTheTotalsInARouteOfAnyLength)
{
    Plan plan = testPlan("pump-shaft.json");
    const Operation turning = plan.operations[1];
    for (const std::size_t operations : {7U, 13U, 14U, 40U}) {
        plan.operations.resize(operations, turning);
        const Evaluation evaluation = evaluate(plan);
        EXPECT_NEAR(sumOf(costBreakdown(plan, evaluation)), evaluation.cost.value(), 1e-9);
        EXPECT_NEAR(sumOf(timeBreakdown(plan, evaluation)), evaluation.batchTime.value() / 50, 1e-9);
        EXPECT_LE(costBreakdown(plan, evaluation).bars.size(), 14U);
    }
}

TEST(Costing, TheCurveIsWhatThePlanCostsAtEachBatchSize)
{
    Plan plan = testPlan("pump-shaft.json");
    const BatchCost curve = batchCostOf(plan, evaluate(plan));
    for (const int batch : {1, 7, 5000}) {
        plan.part.batchSize = batch;
        EXPECT_NEAR(curve.aPieceAt(batch).value(), evaluate(plan).cost.value(), 1e-9);
    }
}

TEST(Costing, FindsTheBreakEven)
{
    // By hand: (100 − 30)/(8 − 5) = 23.3 pieces; at 10 they cost 8 + 3 and 5 + 10.
    const Plan manual = simplePlan(30_min, 8_min);
    const Plan automatic = simplePlan(100_min, 5_min);
    EXPECT_EQ(verdictOn(manual, automatic),
              "“B” is cheaper from 24 pieces on. In a batch of 10 a piece costs 11.00 by “A” and 15.00 by “B”.");
    EXPECT_NEAR(compareRoutes(manual, {}, automatic, {}).chart.markers.at(0).at.x, 70.0 / 3, 1e-9);
    EXPECT_TRUE(verdictOn(manual, simplePlan(40_min, 9_min)).starts_with("“A” is cheaper at any"));
    EXPECT_TRUE(verdictOn(manual, simplePlan(31_min, 2_min)).starts_with("“B” is cheaper at any"));
    EXPECT_TRUE(verdictOn(manual, manual).starts_with("Both cost the same"));
}

TEST(Costing, AMovedOperationKeepsItsCuttingSpeedsAndTakesTheMachinesTimes)
{
    const Plan plan = testPlan("pump-shaft.json");
    const Library& library = starterLibrary();
    const Evaluation geared = evaluate(movedToMachine(plan, 1, *findById(library.machines, "hmt-nh22"), library));
    // The centre drill's typed 1250 1/min is not a speed of that lathe.
    EXPECT_EQ(geared.step({1, 1}).spindleSpeed, 1210_rpm);
    EXPECT_EQ(findingOf(geared, "spindle_speed"), nullptr);

    const Plan cnc = movedToMachine(plan, 1, *findById(library.machines, "haas-st10"), library);
    EXPECT_GT(cnc.operations[1].setupTime, plan.operations[1].setupTime);
    EXPECT_LT(cnc.operations[1].steps[0].auxiliaryTime, plan.operations[1].steps[0].auxiliaryTime);
    EXPECT_TRUE(cnc.operations[2] == plan.operations[2]);
}

TEST(Costing, PricesAndBarByHand)
{
    Plan plan = simplePlan(30_min, 8_min);
    plan.part.stock = Stock{.diameter = 40_mm, .length = 97_mm};
    plan.machines[0].kerf = 3_mm;
    const CostSheet sheet = costSheetOf(plan, evaluate(plan), {.quantities = {60, 29, 29}, .margin = 0.25});
    ASSERT_EQ(sheet.quantities.size(), 2U);
    // (3000 − 50)/100 is 29 blanks a bar, so 60 take two bars and 2·100 + 50 mm.
    EXPECT_EQ(sheet.quantities[0].bar->bars, 1);
    const QuotedQuantity& sixty = sheet.quantities[1];
    EXPECT_EQ(sixty.bar->bars, 3);
    EXPECT_NEAR(sixty.bar->length.value(), 6250, 1e-9);
    EXPECT_NEAR(sixty.bar->yield, 60 * 97 / 6250.0, 1e-12);
    // 8.50/0.75 is 11.333.
    EXPECT_NEAR(sixty.price.value(), 11.34, 1e-9);
    EXPECT_NEAR(sixty.total.value(), 680.4, 1e-9);

    EXPECT_THROW(std::ignore = costSheetOf(plan, evaluate(plan), {.barLength = 140_mm}), Refusal);
    plan.part.stock->shape = StockShape::Casting;
    EXPECT_FALSE(costSheetOf(plan, evaluate(plan), {}).bar.has_value());
}

} // namespace
} // namespace swarf::test
