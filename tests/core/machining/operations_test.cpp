#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

constexpr int trials = 50;

/// The outputs for `inputs` overlaid by `changes`.
Record outputsOf(std::string_view id, Record inputs, const Record& changes = {})
{
    inputs.merge(changes);
    return calculate(id, inputs).outputs;
}

double removedAtRate(const Record& outputs)
{
    return outputs["removal_rate"].number() * outputs["machining_time"].number();
}

TEST(Drilling, AFlatToolRemovesTheHolesAtItsRate)
{
    Dice dice(1);
    for (int trial = 0; trial < trials; ++trial) {
        const double outer = dice.between(5, 60);
        const double inner = outer * dice.between(0.2, 0.9);
        const double depth = dice.between(2, 50);
        const int holes = dice.whole(1, 9);
        const Record outputs = outputsOf("drilling.hole", {{"operation", "counterbore"},
                                                           {"diameter", outer},
                                                           {"initial_diameter", inner},
                                                           {"length", depth},
                                                           {"holes", holes},
                                                           {"feed", dice.between(0.05, 0.5)},
                                                           {"cutting_speed", 20},
                                                           {"approach", 0}});
        EXPECT_NEAR(removedAtRate(outputs) / (holes * depth * pi / 4 * (outer * outer - inner * inner)), 1, 1e-9);
    }
}

TEST(Drilling, TheChipsOfAllLipsCoverFeedTimesDepthAtAnyPointAngle)
{
    Dice dice(2);
    for (int trial = 0; trial < trials; ++trial) {
        const int lips = dice.whole(1, 4);
        const Record outputs = outputsOf("drilling.hole", {{"diameter", 20},
                                                           {"teeth", lips},
                                                           {"point_angle", dice.between(60, 180)},
                                                           {"feed", 0.3},
                                                           {"cutting_speed", 20}});
        EXPECT_NEAR(lips * outputs["uncut_thickness"].number() * outputs["width_of_cut"].number(), 3, 1e-9);
    }
}

TEST(Tapping, TakesOneTurnAPitchInAndOneOut)
{
    // 10 threads, 3 on the chamfer, in and out: 26 turns at 100 a minute.
    const Record outputs = outputsOf("drilling.tapping", {{"diameter", 10},
                                                          {"pitch", 1.5},
                                                          {"length", 15},
                                                          {"through", false},
                                                          {"approach", 0},
                                                          {"spindle_speed", 100}});
    EXPECT_NEAR(outputs["machining_time"].number(), 0.26, 1e-12);
}

TEST(Milling, TheTeethInCutCarryAwayWhatTheTableFeedsIn)
{
    Dice dice(3);
    for (int trial = 0; trial < trials; ++trial) {
        const double diameter = dice.between(20, 160);
        const double width = diameter * dice.between(0.1, 1);
        const double depth = dice.between(0.5, 8);
        const Record cut{{"diameter", diameter},  {"teeth", dice.whole(2, 16)}, {"width_of_cut", width},
                         {"depth_of_cut", depth}, {"feed_per_tooth", 0.1},      {"cutting_speed", 100}};
        const auto chipFlow = [](const Record& outputs, double edgeLength) {
            const double section = outputs["mean_uncut_thickness"].number() * edgeLength;
            return outputs["teeth_in_cut"].number() * section * 100'000 / outputs["removal_rate"].number();
        };
        const double offset = dice.between(-0.5, 0.5) * (diameter - width);
        EXPECT_NEAR(chipFlow(outputsOf("milling.slab", cut), width), 1, 1e-9);
        EXPECT_NEAR(chipFlow(outputsOf("milling.face", cut, {{"offset", offset}}), depth), 1, 1e-9);
    }
}

TEST(Milling, AShoulderCutIsASlabCutSeenFromAbove)
{
    Dice dice(4);
    for (int trial = 0; trial < trials; ++trial) {
        const double radial = dice.between(0.5, 25);
        const Record cut{{"diameter", 50}, {"teeth", 6}, {"length", 100}, {"feed", 0.6}, {"cutting_speed", 30}};
        const Record slab = outputsOf("milling.slab", cut, {{"depth_of_cut", radial}});
        const Record edge = outputsOf("milling.face", cut, {{"operation", "edge"}, {"width_of_cut", radial}});
        for (const char* name : {"machining_time", "engagement_angle", "max_uncut_thickness", "mean_uncut_thickness"})
            EXPECT_NEAR(edge[name].number() / slab[name].number(), 1, 1e-6) << name;
    }
}

TEST(Shaping, ADoubleStrokeLastsAsLongAsItsTwoHalves)
{
    Dice dice(5);
    for (int trial = 0; trial < trials; ++trial) {
        const Record outputs = outputsOf("shaping.surface", {{"length", dice.between(20, 900)},
                                                             {"return_ratio", dice.between(1, 3)},
                                                             {"cutting_speed", dice.between(5, 40)}});
        const double metres = outputs["stroke_length"].number() / 1000;
        const double minutes = metres / outputs["cutting_speed"].number() + metres / outputs["return_speed"].number();
        EXPECT_NEAR(minutes * outputs["stroke_rate"].number(), 1, 1e-9);
    }
}

TEST(Sawing, TheBarIsItsBlanksAndItsKerfs)
{
    Dice dice(6);
    for (int trial = 0; trial < trials; ++trial) {
        const double blank = dice.between(5, 400);
        const int cuts = dice.whole(1, 200);
        const Record outputs =
            outputsOf("sawing.cut_off", {{"diameter", 40}, {"cutting_group", "P3"}, {"length", blank}, {"cuts", cuts}});
        const double bar = outputs["stock_length"].number();
        EXPECT_NEAR(bar - outputs["kerf_loss"].number(), cuts * blank, 1e-6);
        EXPECT_NEAR(bar * outputs["kerf_share"].number(), cuts * 1.5, 1e-6);
    }
}

TEST(Grinding, WithoutSparkOutRemovesTheAllowanceAtItsRate)
{
    Dice dice(7);
    for (const char* operation : {"traverse", "plunge", "internal", "planetary"}) {
        const double diameter = dice.between(20, 200);
        const double allowance = 0.01 * dice.whole(2, 40);
        const Record outputs = outputsOf("grinding.cylindrical", {{"operation", operation},
                                                                  {"diameter", diameter},
                                                                  {"length", 30},
                                                                  {"wheel_width", 40},
                                                                  {"allowance", allowance},
                                                                  {"depth_of_cut", 0.01},
                                                                  {"work_speed", dice.between(10, 40)},
                                                                  {"time_factor", 1}});
        EXPECT_NEAR(removedAtRate(outputs) / (pi * diameter * 30 * allowance), 1, 1e-9) << operation;
    }
}

TEST(Grinding, FeedingAcrossOnEveryOtherStrokeTakesTwiceAsLong)
{
    const Record load{{"length", 200},     {"width", 80},      {"work_speed", 12},
                      {"wheel_width", 20}, {"allowance", 0.1}, {"depth_of_cut", 0.01}};
    EXPECT_NEAR(outputsOf("grinding.surface", load, {{"infeed_per", "double_stroke"}})["machining_time"].number(),
                2 * outputsOf("grinding.surface", load)["machining_time"].number(), 1e-9);
}

} // namespace
} // namespace swarf::test
