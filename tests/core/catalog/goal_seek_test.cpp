#include "catalog/goal_seek.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

const Record bar{{"diameter", 50}, {"final_diameter", 40}, {"length", 100}, {"depth_of_cut", 2.5},
                 {"feed", 0.2},    {"spindle_speed", 500}, {"approach", 0}, {"overtravel", 0}};

GoalOutcome seek(const Goal& goal, const Record& given = bar)
{
    return seekGoal(calculatorNamed("lathe.turning"), given, goal);
}

TEST(GoalSeek, FindsTheFeedForATime)
{
    // Two passes of 100 mm at 500 1/min in 1.6 min need 0.25 mm/rev.
    const GoalOutcome outcome = seek({"feed", "machining_time", 1.6});
    EXPECT_TRUE(outcome.met);
    EXPECT_EQ(outcome.value, 0.25);
}

TEST(GoalSeek, ReplacesARivalAndNeedsNoStartingValue)
{
    EXPECT_NEAR(seek({"cutting_speed", "spindle_speed", 1000}).value, pi * 50, 1e-6);
}

TEST(GoalSeek, ReachesAnswersFarFromTheStart)
{
    Dice dice(5);
    for (int trial = 0; trial < 20; ++trial) {
        const double length = std::pow(10, dice.between(-1, 4));
        EXPECT_NEAR(seek({"length", "machining_time", 2 * length / 100}).value, length, 1e-7 * length);
    }
}

TEST(GoalSeek, FindsAnAnswerBesideValuesThatAreRefused)
{
    // Above 50 mm there is nothing to turn.
    EXPECT_NEAR(seek({"final_diameter", "pass_depth", 0.01}).value, 49.98, 1e-6);
}

TEST(GoalSeek, MeetsAWholeNumberAndSaysWhenStepsSkipTheTarget)
{
    EXPECT_EQ(seek({"depth_of_cut", "passes", 5}).result.outputs["passes"].number(), 5);
    const Goal between{"depth_of_cut", "machining_time", 2.2};
    const GoalOutcome outcome = seek(between);
    EXPECT_FALSE(outcome.met);
    EXPECT_NEAR(outcome.result.outputs["machining_time"].number(), 2, 1e-9);
}

TEST(GoalSeek, RefusesAGoalThatMakesNoSense)
{
    EXPECT_EQ(refusedInput([] { seek({"fead", "machining_time", 1}); }), "fead");
    EXPECT_EQ(refusedInput([] { seek({"operation", "machining_time", 1}); }), "operation");
    EXPECT_EQ(refusedInput([] { seek({"feed", "power", 1}); }), "power");
    EXPECT_EQ(refusedInput([] { seek({"length", "cutting_speed", 1}); }), "length");
    EXPECT_EQ(refusedInput([] { seek({"feed", "machining_time", 1}, {{"spindle_speed", 500}}); }), "diameter");
}

/// The first output that changes when the input is 13 % larger than in the example, with its value then.
std::optional<Goal> reachableGoal(const Calculator& calculator, const InputSpec& input)
{
    const Record& example = calculator.info().example;
    Record changed = example;
    changed.set(input.name, 1.13 * example[input.name].number());
    if (input.kind != FieldKind::Number || !example[input.name].isNumber() ||
        !refusedInput(calculator.id(), changed).empty())
        return std::nullopt;
    const Record before = calculator.run(example).outputs;
    const Record after = calculator.run(changed).outputs;
    for (const OutputSpec& output : calculator.outputs()) {
        if (output.headline && after[output.name].isNumber() && after[output.name] != before[output.name])
            return Goal{input.name, output.name, after[output.name].number()};
    }
    return std::nullopt;
}

TEST(GoalSeek, FindsItsWayBackToAKnownResultOfEveryCalculator)
{
    int sought = 0;
    for (const Calculator& calculator : allCalculators()) {
        for (const InputSpec& input : calculator.inputs()) {
            const std::optional<Goal> goal = reachableGoal(calculator, input);
            if (!goal)
                continue;
            ++sought;
            EXPECT_TRUE(seekGoal(calculator, calculator.info().example, *goal).met)
                << calculator.id() << ": " << goal->output << " by " << goal->input;
        }
    }
    EXPECT_GT(sought, 100);
}

TEST(GoalSeek, StopsWhenAsked)
{
    int trials = 0;
    const GoalOutcome outcome =
        seekGoal(calculatorNamed("lathe.turning"), bar, {"feed", "machining_time", 0.01}, [&] { return ++trials < 5; });
    EXPECT_FALSE(outcome.met);
    EXPECT_EQ(trials, 5);
}

} // namespace
} // namespace swarf::test
