#include "base/presenter.h"
#include "machining/gearing/standard_threads.h"
#include "machining/gearing/wall_charts.h"
#include "support/calculating.h"
#include "support/plain_gear_search.h"

#include <gtest/gtest.h>

#include <numeric>

namespace swarf::test {
namespace {

ChangeGearKit randomKit(Dice& dice)
{
    ChangeGearKit kit{.maxPairs = dice.whole(1, 3)};
    const int step = dice.whole(0, 2) == 0 ? 1 : 5;
    for (int count = dice.whole(2, kit.maxPairs == 3 ? 7 : 10); count > 0; --count)
        kit.own.push_back(step * dice.whole(15 / step, 90 / step));
    kit.banjo = {dice.whole(0, 30), dice.whole(0, 1) * dice.whole(40, 110), dice.whole(0, 1) * dice.whole(100, 330)};
    return kit;
}

TEST(GearSearch, FindsWhatTryingEveryTrainFinds)
{
    Dice dice(11);
    for (int round = 0; round < 400; ++round) {
        SCOPED_TRACE(round);
        const ChangeGearKit kit = randomKit(dice);
        const ExactRatio target = round % 2 == 0 ? ExactRatio{dice.whole(1, 12), dice.whole(1, 12)}
                                                 : ExactRatio::ofDecimals({std::exp(dice.between(-3, 3))});
        const PlainGearSearch plain(kit, target.value());
        const GearSearch search(kit);
        const GearTrain best = search.nearest(target, 6).front();

        ASSERT_NEAR(abs(trainRatio(best).value() / target.value() - 1), plain.error(), 1e-12);
        ASSERT_EQ(std::pair(best.size(), std::accumulate(best.begin(), best.end(), 0)), plain.sizeAndToothSum());
        ASSERT_FALSE(mountingFault(best, kit.banjo));
        ASSERT_TRUE(spareGears(best, kit.own).empty());
        ASSERT_EQ(search.exactly(target).has_value(), trainRatio(best) == target);
    }
}

TEST(GearSearch, PrefersAFirstGearThatDividesIntoTheStarts)
{
    // 25/50 has the smaller tooth sum, but 25 teeth cannot be divided by three.
    const Result result = calculate(
        "lathe.change_gears", {{"pitch", 1}, {"starts", 3}, {"lead_screw_pitch", 6}, {"gears", List{25, 30, 50, 60}}});
    EXPECT_EQ(result.outputs["gears"], Value(List{30, 60}));
    EXPECT_EQ(result.outputs["start_index_teeth"], Value(10));
}

TEST(ChangeGears, NamesTheGearThatWouldMakeAThreadExact)
{
    const Result result = calculate(
        "lathe.change_gears", {{"pitch", 1}, {"lead_screw_threads_per_inch", 8}, {"gears", List{20, 30, 40, 50}}});
    ASSERT_FALSE(result.working.warnings().empty());
    EXPECT_NE(Presenter().plain(result.working.warnings().front()).find("127 teeth would make it exact"),
              std::string::npos);
}

TEST(ChangeGears, TakesHandAndStartsFromTheThreadsName)
{
    const Result result = calculate("lathe.change_gears", {{"thread", "Tr24x10(P5) LH"}, {"lead_screw_pitch", 6}});
    EXPECT_EQ(result.outputs["lead"], Value(10));
    EXPECT_EQ(result.outputs["start_angle"], Value(180));
    EXPECT_EQ(result.outputs["idlers"], Value(2));
}

TEST(ThreadDesignation, ReadsWhatDrawingsSay)
{
    struct Case {
        const char* typed;
        double diameter;
        double pitch;
        int starts = 1;
        bool leftHand = false;
    };
    const Case cases[] = {{"M12", 12, 1.75},
                          {"M20x2.5", 20, 2.5},
                          {"m20 × 1,5-6g", 20, 1.5},
                          {"M16xPh3P1.5", 16, 1.5, 2},
                          {"M10x1 LH", 10, 1, 1, true},
                          {"1/2-13 UNC", 12.7, 25.4 / 13},
                          {"1/2-13 UNC-2A", 12.7, 25.4 / 13},
                          {"3/8 UNF", 9.525, 25.4 / 24},
                          {"10-32", 4.826, 25.4 / 32},
                          {"1 1/4-7", 31.75, 25.4 / 7},
                          {"1/2 BSW", 12.7, 25.4 / 12},
                          {"G1/2", 20.955, 25.4 / 14},
                          {"1-5 Acme", 25.4, 5.08},
                          {"Tr24x5", 24, 5},
                          {"Tr40x14(P7)LH", 40, 7, 2, true},
                          {"1.5 mm", 0, 1.5},
                          {"16 TPI 3 starts", 0, 1.5875, 3},
                          {"module 2", 0, 2 * pi},
                          {"12 DP", 0, 25.4 * pi / 12}};
    for (const Case& each : cases) {
        SCOPED_TRACE(each.typed);
        const DesignatedThread thread = readThreadDesignation(each.typed);
        EXPECT_NEAR(thread.diameter.value_or(0_mm).value(), each.diameter, 1e-3);
        EXPECT_NEAR(thread.pitch.length().value(), each.pitch, 1e-9);
        EXPECT_EQ(thread.starts, each.starts);
        EXPECT_EQ(thread.leftHand, each.leftHand);
    }
}

TEST(ThreadDesignation, RefusesWhatItWouldHaveToGuess)
{
    for (const char* typed : {"", "M", "M13", "M6x8", "Tr24x12(P5)", "1/0-13", "20x2.5", "0 TPI", "coarse", "G9"})
        EXPECT_EQ(refusedInput([&] { std::ignore = readThreadDesignation(typed); }), "thread") << typed;
}

TEST(ThreadDesignation, ReadsEveryNameOnTheWallChart)
{
    for (const StandardThread& thread : standardThreads())
        EXPECT_EQ(readThreadDesignation(thread.name).pitch.number, thread.pitch.number) << thread.name;
}

TEST(ThreadChart, AgreesWithTheCalculatorOnEveryLine)
{
    const LeadScrewDrive screw{.threadsPerInch = 16};
    const TrainRequest request{{.own = {20, 20, 30, 35, 40, 40, 45, 50, 55, 57, 60, 65, 80, 80}, .banjo = {10, 71}}};
    const std::vector<ThreadChartRow> rows = threadChartRows(screw, request);
    ASSERT_GT(rows.size(), 50U);
    for (const ThreadChartRow& row : rows) {
        Working work;
        const ChangeGears single =
            findChangeGears({.designation = row.threads.front(), .screw = screw, .train = request}, work);
        EXPECT_EQ(row.gears, single.train.gears);
        EXPECT_NEAR(row.error, single.thread->leadError / single.thread->lead, 1e-12);
    }
}

} // namespace
} // namespace swarf::test
