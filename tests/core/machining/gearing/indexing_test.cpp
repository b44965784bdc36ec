#include "machining/gearing/nearest_holes.h"
#include "machining/gearing/wall_charts.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(DivisionChart, EveryLineClosesOnOneTurnOfTheWork)
{
    const ChangeGearKit kit{NamedGearSet::HeadGears};
    const std::vector<DivisionChartRow> rows = divisionChartRows({}, kit);
    ASSERT_EQ(rows.size(), 399U);
    for (const DivisionChartRow& row : rows) {
        SCOPED_TRACE(row.divisions);
        ASSERT_TRUE(row.setting);
        double wormTurns = row.divisions * row.setting->turns().value();
        if (row.differential) {
            const bool follows = row.differential->direction == IndexPlateSense::Same;
            wormTurns += (follows ? 1 : -1) * trainRatio(row.differential->gears).value();
            EXPECT_FALSE(mountingFault(row.differential->gears, kit.banjo));
            EXPECT_TRUE(spareGears(row.differential->gears, kit.gears()).empty());
        }
        EXPECT_NEAR(wormTurns, 40, 1e-12);
    }
}

TEST(DivisionChart, NamesTheMissingCircleOfAPlainHead)
{
    const DivisionChartRow row = divisionChartRows({}, std::nullopt).at(127 - 2);
    EXPECT_FALSE(row.setting);
    EXPECT_EQ(row.circleNeeded, 127);
    EXPECT_EQ(row.nearestCircle, 49);
}

TEST(Divisions, SaysWhatWouldMakeANumberPossible)
{
    const std::string message = refusalMessage(
        [] { std::ignore = calculate("indexing.divisions", {{"divisions", 127}, {"method", "plain"}}); });
    EXPECT_NE(message.find("needs a 127-hole circle, or change gears"), std::string::npos);
}

TEST(TickList, CountsEveryHoleFromTheStart)
{
    // 40/7 is 5 turns and 35 holes of 49: 35, 70 − 49, 105 − 98.
    const std::vector<CrankPosition> positions = crankPositions({5, 35, 49}, 7);
    const auto stop = [&](std::size_t line) { return std::pair(positions[line].passes, positions[line].hole); };
    EXPECT_EQ(stop(0), std::pair(5, 35));
    EXPECT_EQ(stop(1), std::pair(6, 21));
    EXPECT_EQ(stop(2), std::pair(6, 7));
    EXPECT_EQ(positions.back().totalTurns, 40);
    EXPECT_EQ(positions.back().hole, 0);
}

TEST(NearestHoles, TheErrorNeverAccumulates)
{
    Dice dice(5);
    for (int round = 0; round < 60; ++round) {
        const int largest = dice.whole(30, 99);
        const NearestHolesJob job{.divisions = dice.whole(2, 400),
                                  .use = round % 2 == 0 ? CircleUse::AnyCircle : CircleUse::OneCircle,
                                  .head = {.ratio = dice.whole(40, 90), .ownCircles = {21, 29, largest}}};
        Working work;
        const NearestHoles result = divideByNearestHoles(job, work);
        double worst = 0;
        int turns = 0;
        for (const CrankPosition& position : result.positions) {
            turns += position.passes;
            const double reached =
                360 * (turns + static_cast<double>(position.hole) / position.circle) / job.head.ratio;
            worst = std::max(worst, abs(reached - 360.0 * position.division / job.divisions));
        }
        ASSERT_NEAR(result.largestError.value(), worst, 1e-9);
        ASSERT_LE(worst, 180.0 / job.head.ratio / largest + 1e-9) << "half a space of the largest circle";
        ASSERT_EQ(std::pair(turns, result.positions.back().hole), std::pair(job.head.ratio, 0));
    }
}

TEST(SmallAngle, IsWrittenInMinutesAndSeconds)
{
    EXPECT_EQ(writeSmallAngle(Angle(6.74 / 3600)), "6.7″");
    EXPECT_EQ(writeSmallAngle(Angle(-328.0 / 3600)), "−5′28″");
    EXPECT_EQ(writeSmallAngle(1.5_deg), "1°30′");
}

} // namespace
} // namespace swarf::test
