#include "diagram/tooling/mill/mill_tooth_outline.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace swarf::test {
namespace {

const char* const designs[] = {
    "geometry.recommended_angles", "geometry.milling_cutter", "design.single_point", "design.form_tool", "design.drill",
    "design.plain_mill",           "design.face_mill"};

TEST(CutterDesign, TypingAChosenValueBackChangesNothing)
{
    for (const char* id : designs) {
        const Calculator& calculator = calculatorNamed(id);
        const Result plain = calculator.run(calculator.info().example);
        for (const WorkingStep& step : plain.working.steps()) {
            const auto input = std::ranges::find(calculator.inputs(), step.equation, &InputSpec::symbol);
            if (step.origin.empty() || input == calculator.inputs().end() || !input->alternatives.empty() ||
                input->name.starts_with("shank_") || plain.inputs.has(input->name))
                continue;
            SCOPED_TRACE(std::string(id) + ": " + input->name);
            Record given = calculator.info().example;
            given.set(input->name, step.result.value);
            EXPECT_EQ(calculator.run(given).outputs, plain.outputs);
        }
    }
}

TEST(CutterDesign, AFailedCheckNamesAnInput)
{
    const std::pair<const char*, Record> failing[] = {
        {"design.single_point", {{"tool", "shaping"}, {"cutting_force", 90000}, {"overhang", 200}, {"tip_width", 90}}},
        {"design.single_point",
         {{"tool", "parting"}, {"cutting_force", 900}, {"overhang", 10}, {"work_diameter", 60}, {"blade_width", 2}}},
        {"design.drill", {{"diameter", 5}, {"hole_depth", 300}}},
        {"design.plain_mill",
         {{"width_of_cut", 60}, {"depth_of_cut", 20}, {"diameter", 63}, {"feed_per_tooth", 1}, {"cutting_force", 3e4}}},
        {"design.face_mill", {{"width_of_cut", 95}, {"diameter", 100}}},
    };
    for (const auto& [id, inputs] : failing) {
        const Result result = calculate(id, inputs);
        EXPECT_FALSE(result.outputs["all_ok"].flag()) << id;
        for (const Check& check : result.working.checks())
            EXPECT_NE(calculatorNamed(id).input(check.input), nullptr) << id << ": " << check.input;
    }
}

TEST(ToolShank, TheWidthsNeededLeaveNoMargin)
{
    const Record load{{"cutting_force", 3000}, {"side_force", 900}, {"overhang", 70}};
    for (const auto& [section, ratio] : {std::pair("rectangular", 1.6), std::pair("round", 1.0)}) {
        for (const std::string check : {"strength", "stiffness"}) {
            Record job = load;
            job.set("section", section);
            const double width = calculate("design.single_point", job).outputs[check + "_width"].number();
            job.merge({{"shank_width", width}, {"shank_height", ratio * width}});
            EXPECT_NEAR(calculate("design.single_point", job).outputs[check + "_margin"].number(), 0, 1e-9);
        }
    }
}

TEST(TwistDrill, GivesTheTapDrillsOfTheShopChart)
{
    const std::pair<double, double> chart[] = {{3, 2.5},  {4, 3.3},   {5, 4.2}, {6, 5},     {8, 6.8},
                                               {10, 8.5}, {12, 10.2}, {16, 14}, {20, 17.5}, {30, 26.5}};
    for (const auto& [thread, drill] : chart)
        EXPECT_EQ(calculate("design.drill", {{"thread_diameter", thread}, {"hole_depth", 5}}).outputs["diameter"],
                  drill);
}

TEST(TwistDrill, RefusesWhatIsNotMade)
{
    const auto refused = [](Record job) {
        job.set("hole_depth", 10);
        return refusedInput("design.drill", job);
    };
    EXPECT_EQ(refused({{"diameter", 25}, {"shank", "cylindrical"}}), "shank");
    EXPECT_EQ(refused({{"diameter", 40}, {"tool_material", "carbide"}}), "tool_material");
    EXPECT_EQ(refused({{"diameter", 40}, {"series", "long"}}), "series");
    EXPECT_EQ(refused({{"thread_diameter", 15}}), "pitch");
}

TEST(PlainMill, ItsDrawnToothRunsFromTheRimToTheRoot)
{
    for (const MillToothForm form :
         {MillToothForm::Trapezoidal, MillToothForm::DoubleClearance, MillToothForm::Parabolic}) {
        for (int count = 8; count <= 40; count += 4) {
            Working work;
            const PlainMillTeeth teeth = plainMillTeeth({.form = form}, MillConstruction::Solid, {100_mm, count}, work);
            const std::vector<Point> outline = plainToothOutline(teeth).flattened();
            const auto [lowest, highest] = std::ranges::minmax(outline, {}, &Point::length);
            EXPECT_NEAR(highest.length(), 50, 1e-9) << count;
            EXPECT_NEAR(lowest.length(), 50 - teeth.height.value(), 0.02) << count;
        }
    }
}

} // namespace
} // namespace swarf::test
