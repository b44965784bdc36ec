#include "base/presenter.h"
#include "catalog/input_values.h"
#include "support/calculating.h"
#include "teaching/comparison.h"
#include "teaching/merchant_board.h"
#include "teaching/problem_set.h"
#include "teaching/sweep.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Result exampleOf(const Calculator& calculator)
{
    return calculator.run(calculator.info().example);
}

TEST(MerchantBoard, NoDragLeadsToACutThatCannotExist)
{
    const Calculator& merchant = calculatorNamed("mechanics.merchant");
    Dice dice(21);
    for (int walk = 0; walk < 60; ++walk) {
        Record inputs = walk % 3 == 0 ? Record{{"cutting_force", 900}, {"feed_force", 500}} : merchant.info().example;
        for (int move = 0; move < 25; ++move) {
            const MerchantCircle circle = circleOfResult(merchant.run(inputs, Working::silent()));
            const Scene scene = draggableCircle(circle, {}, static_cast<DragKeeps>(dice.whole(0, 1)), nullptr);
            const Handle& handle = scene.handles.at(static_cast<std::size_t>(dice.whole(0, 2)));
            assignInputs(inputs, merchant.inputs(), handle.drag({dice.between(-2, 1), dice.between(-1.5, 1.5)}));
            ASSERT_EQ(refusedInput(merchant.id(), inputs), "") << handle.key << " in walk " << walk;
        }
    }
}

TEST(MerchantBoard, AtOneShearStressTheCircleIsSmallestAtErnstAndMerchantsAngle)
{
    const MerchantCircle circle = circleOfResult(exampleOf(calculatorNamed("mechanics.merchant")));
    const auto force = [&](Angle shear) {
        return dragShearPlane(circle, shear, DragKeeps::Material)["cutting_force"].number();
    };
    const Angle best = 45_deg - circle.resultantAngle / 2;
    EXPECT_LT(force(best), force(best - 4_deg));
    EXPECT_LT(force(best), force(best + 4_deg));
}

TEST(Sweep, LeavesOutWhatIsRefused)
{
    const Calculator& breaker = calculatorNamed("chip.breaker");
    const Drawing drawing = drawSweep(breaker, exampleOf(breaker), {"breaker_distance", "curl_radius", {0, 4}});
    const std::vector<Point>& points = std::get<Chart>(drawing.panels.at(0).content).series.at(0).points;
    // The nearest step stands one height, 0.8, behind the contact of 0.75, and curls to a radius of that height.
    EXPECT_NEAR(points.front().x, 1.55, 1e-9);
    EXPECT_NEAR(points.front().y, 0.8, 1e-9);
    const Sweep tooNear{"breaker_distance", "curl_radius", {0, 1}};
    EXPECT_EQ(refusedInput([&] { std::ignore = drawSweep(breaker, exampleOf(breaker), tooNear); }), "breaker_distance");
}

TEST(Sweep, GivesABarForEachChoiceThatHasAResult)
{
    const Calculator& predict = calculatorNamed("mechanics.predict");
    const Drawing drawing = drawSweep(predict, exampleOf(predict), {"theory", "shear_angle"});
    const std::vector<BarChart::Bar>& bars = std::get<BarChart>(drawing.panels.at(0).content).bars;
    ASSERT_EQ(bars.size(), 7U);
    EXPECT_NEAR(bars[2].parts.at(0).value, 21.976, 1e-3); // Lee and Shaffer: 45° + 10° − atan 0.65
}

TEST(Sweep, TheSuggestedSpanHoldsTheValueAndKeepsToTheInputsRange)
{
    for (const Calculator& calculator : allCalculators()) {
        const Result example = exampleOf(calculator);
        for (const InputSpec* input : sweepableInputs(calculator, example.inputs)) {
            if (const auto value = example.inputs[input->name].as<double>()) {
                const auto [from, to] = spanAround(*input, *value);
                EXPECT_TRUE(from <= *value && *value <= to && input->range.contains(from) && input->range.contains(to))
                    << calculator.id() << " " << input->name;
            }
        }
    }
}

TEST(Comparison, StatesNoPercentageOfAnAngle)
{
    const Calculator& formation = calculatorNamed("chip.formation");
    const Result before = formation.run({{"rake_angle", 10}, {"chip_reduction", 2}});
    const Result after = formation.run({{"rake_angle", 20}, {"chip_reduction", 3}});
    const std::vector<ComparedValue> changes = changedInputs(formation, before, after);
    ASSERT_EQ(changes.size(), 2U);
    EXPECT_EQ(Presenter().plain(changes[0].change), "10° → 20°");
    EXPECT_EQ(Presenter().plain(changes[1].change), "2 → 3 (+50 %)");
}

std::vector<Record> inputsOfSet(const Calculator& calculator, const ProblemSetOptions& options)
{
    std::vector<Record> inputs;
    for (const Result& problem : problemVariants(calculator, exampleOf(calculator), options))
        inputs.push_back(problem.inputs);
    return inputs;
}

TEST(ProblemSet, ASeedAlwaysGivesTheSameProblemsAndAnotherGivesOthers)
{
    const Calculator& merchant = calculatorNamed("mechanics.merchant");
    EXPECT_TRUE(inputsOfSet(merchant, {.seed = 7}) == inputsOfSet(merchant, {.seed = 7}));
    EXPECT_FALSE(inputsOfSet(merchant, {.seed = 7}) == inputsOfSet(merchant, {.seed = 8}));
}

/// The numbers of a problem as a student reads them off the sheet.
Record asPrinted(const Calculator& calculator, Record inputs, UnitSystem units)
{
    for (const InputSpec& input : calculator.inputs()) {
        if (inputs[input.name].isNumber() && *input.ownUnit == '\0')
            inputs.set(input.name, Presenter{units}.plain(input.shown(inputs[input.name])));
    }
    return inputs;
}

void expectKeyFollowsFromSheet(const Calculator& calculator, UnitSystem units)
{
    for (const Result& problem : problemVariants(calculator, exampleOf(calculator), {.count = 6, .units = units})) {
        const Record reworked = calculator.run(asPrinted(calculator, problem.inputs, units)).outputs;
        EXPECT_FALSE(askedOutputs(problem).empty());
        for (const OutputSpec* asked : askedOutputs(problem)) {
            const double key = problem.outputs[asked->name].number();
            EXPECT_NEAR(reworked[asked->name].number(), key, 2e-3 * abs(key)) << asked->name;
        }
    }
}

TEST(ProblemSet, EveryLessonHasOneWhoseKeyFollowsFromThePrintedNumbers)
{
    for (const Calculator& calculator : allCalculators()) {
        for (const char* group : {"chip.", "mechanics.", "force.", "heat.", "wear.", "life.", "economics."}) {
            if (!calculator.id().starts_with(group))
                continue;
            SCOPED_TRACE(calculator.id());
            expectKeyFollowsFromSheet(calculator, UnitSystem::Metric);
            expectKeyFollowsFromSheet(calculator, UnitSystem::Inch);
        }
    }
}

} // namespace
} // namespace swarf::test
