#include "library/measured_life.h"
#include "library/tool_life.h"
#include "planning/step_economics.h"
#include "store/starter_data.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Tool lifeOf(const char* tool, const char* material, const Library& library = starterLibrary())
{
    return withToolLife(*findById(library.tools, tool), *findById(library.materials, material), library);
}

TEST(ToolLifeRules, UncoatedCarbideTakesThePublishedLawCorrectedForTheMaterial)
{
    const Library& library = starterLibrary();
    const Material& steel = *findById(library.materials, "1045");
    const CuttingData& data = *findCuttingData(library.cuttingData, "P3", "carbide");
    const double feed = middleOf(data.roughFeed)->value();
    ASSERT_TRUE(feed > 0.3 && feed <= 0.75) << feed;
    // By hand from Mehta, table 4.2 and Eq. 4.18.
    const double constant = 227 * 735.5 / steel.tensileStrength->value() /
                            (std::pow(feed, 0.35) * std::pow(middleOf(data.roughDepth)->value(), 0.15));
    const Tool brazed = lifeOf("turn-brazed", "1045");
    EXPECT_EQ(brazed.taylorExponent, 0.2);
    EXPECT_NEAR(brazed.taylorConstant->value(), constant, 0.06);
    EXPECT_EQ(brazed.taylorSource, "Mehta, table 4.2");
    EXPECT_EQ(lifeOf("turn-rough", "1045").taylorSource, "engineering default");
    EXPECT_EQ(lifeOf("turn-brazed", "304").taylorSource, "engineering default");
}

TEST(ToolLifeRules, AMeasuredLawComesFirstAndOnlyForItsOwnPair)
{
    Library library = starterLibrary();
    const Material steel = *findById(library.materials, "1045");
    library.measuredLives.push_back(measuredLifeOf({0.31, 345_m_min}, steel, "carbide", library));
    EXPECT_EQ(lifeOf("turn-brazed", "1045", library).taylorExponent, 0.31);
    EXPECT_EQ(lifeOf("turn-brazed", "1045", library).taylorSource, "measured");
    EXPECT_NE(lifeOf("turn-brazed", "1040", library).taylorSource, "measured");
    EXPECT_NE(lifeOf("turn-rough", "1045", library).taylorSource, "measured");
    EXPECT_EQ(measuredLifeOf({0.2, 300_m_min}, steel, "carbide", library).id, library.measuredLives.back().id);
}

TEST(ToolLifeRules, ALawWithAFeedExponentIsSavedForThePredictedCut)
{
    Record outputs{{"taylor_exponent", 0.25}, {"taylor_constant", 150}, {"feed_exponent", 0.4}};
    EXPECT_EQ(refusedInput([&] { std::ignore = testedTaylorLine(outputs); }), "feed");
    outputs.merge({{"cutting_speed", 140}, {"tool_life", 16}});
    EXPECT_NEAR(testedTaylorLine(outputs).constant.value(), 280, 1e-9);
}

/// Checks that the calculator prices the step, at its own speed and at another, as the plan does.
void expectSameCostsAsThePlan(const Plan& plan, StepPlace place)
{
    const Evaluation first = evaluate(plan);
    Record inputs = economicInputsOfStep(plan, first, place);
    const OperationResult& operation = first.operations[place.operation];
    const Money leftOut =
        operation.setupCost + operation.toolCost - first.step(place).edges * Money(inputs["edge_cost"].number());
    for (const Ratio factor : {1.0, 0.7}) {
        Plan changed = plan;
        setCuttingSpeed(changed.operations[place.operation].steps[place.index],
                        CuttingSpeed(factor * inputs["cutting_speed"].number()));
        const Evaluation evaluation = evaluate(changed);
        inputs.set("cutting_speed", evaluation.step(place).cuttingSpeed->value());
        const Record outputs = calculate("economics.cutting_speed", inputs).outputs;
        EXPECT_NEAR(outputs["machining_time"].number(), evaluation.step(place).machiningTime.value(), 1e-6);
        EXPECT_NEAR(outputs["cost_per_piece"].number(), (evaluation.operations[place.operation].cost - leftOut).value(),
                    1e-6);
    }
}

TEST(StepEconomics, PricesAStepAsThePlanDoes)
{
    Plan plan = barPlan("1045", 60_mm, 200_mm);
    addOperationOn(plan, "16k20");
    const StepPlace turn = addTypedStep(plan, "turn",
                                        {{"diameter", 60},
                                         {"final_diameter", 52},
                                         {"length", 120},
                                         {"depth_of_cut", 2},
                                         {"feed", 0.2},
                                         {"cutting_speed", 180}});
    const StepPlace drill =
        addTypedStep(plan, "drill", {{"diameter", 12}, {"length", 30}, {"feed", 0.1}, {"cutting_speed", 24}});
    expectSameCostsAsThePlan(plan, turn);
    expectSameCostsAsThePlan(plan, drill);

    plan.operations[0].steps[0].tool.clear();
    EXPECT_EQ(refusedInput([&] { std::ignore = economicInputsOfStep(plan, evaluate(plan), turn); }), "tool");
}

} // namespace
} // namespace swarf::test
