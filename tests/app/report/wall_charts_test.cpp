#include "cli/dispatch.h"
#include "exchange/files.h"
#include "report/wall_charts.h"
#include "support/calculating.h"
#include "support/pdf_reading.h"

#include <QTemporaryDir>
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

TEST(ChartCommands, WriteTheChartsOfTheLibrarysMachines)
{
    const QTemporaryDir folder;
    const QString file = folder.filePath("chart.pdf");
    const auto chart = [&](const QStringList& arguments) {
        return runCommandLine(QStringList{"chart"} + arguments +
                              QStringList{"--db", folder.filePath("swarf.db"), "-o", file})
            .exitCode;
    };
    // By hand: 45/55 × 50/65 × 25.4/16 is 0.087 % short of 1 mm.
    ASSERT_EQ(chart({"threads", "--machine", "mini-lathe"}), 0);
    EXPECT_NE(pdfText(readFile(file)).find("1 mm 45 55 50 65 0 −0.087"), std::string::npos);
    ASSERT_EQ(chart({"divisions", "--head", "brown-sharpe"}), 0);
    EXPECT_NE(pdfText(readFile(file)).find("57 – 35 49 40→56 2 against"), std::string::npos);
    EXPECT_EQ(chart({"threads", "--machine", "no-such-lathe"}), 2);
    EXPECT_EQ(chart({"threads", "gears=20,30,40"}), 2);
}

} // namespace
} // namespace swarf::test
