#include "report/wall_charts.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(WallCharts, FitTheirSheetsOnEitherPaper)
{
    const ThreadChartJob lathe = readThreadChartJob({{"lead_screw_threads_per_inch", 8}, {"gear_set", "fives"}});
    const DivisionChartJob geared = readDivisionChartJob({{"gear_set", "dividing_head"}});
    const DivisionChartJob plain = readDivisionChartJob({});
    for (const pdf::Paper paper : {pdf::Paper::A4, pdf::Paper::Letter}) {
        const std::pair<pdf::Document, int> charts[] = {{threadWallChart(lathe, "Lathe", {}, paper), 2},
                                                        {divisionWallChart(geared, {}, {}, paper), 6},
                                                        {divisionWallChart(plain, {}, {}, paper), 4}};
        for (const auto& [chart, mostSheets] : charts) {
            EXPECT_EQ(chart.faults(), std::vector<std::string>());
            EXPECT_LE(chart.sheetCount(), mostSheets);
        }
    }
}

TEST(WallCharts, AssumeNoGearsThatTheOwnerLacks)
{
    EXPECT_FALSE(readDivisionChartJob({{"head_ratio", 90}}).kit);
    EXPECT_FALSE(readDivisionChartJob({{"gear_set", "dividing_head"}, {"method", "plain"}}).kit);
    EXPECT_EQ(refusedInput([] { std::ignore = readThreadChartJob({{"lead_screw_pitch", 6}}); }), "gears");
}

TEST(WallCharts, TypedValuesOverruleTheMachines)
{
    const Record lathe{{"name", "Lathe"}, {"lead_screw_pitch", 6}, {"gears", List{20, 40}}};
    EXPECT_EQ(readThreadChartJob(lathe, {{"lead_screw_threads_per_inch", "4"}}).screw.statedPitch().length(), 6.35_mm);
    EXPECT_EQ(refusedInput([&] { std::ignore = readThreadChartJob(lathe, {{"gaers", "20 30"}}); }), "gaers");
}

} // namespace
} // namespace swarf::test
