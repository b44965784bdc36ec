#include "base/presenter.h"
#include "support/calculating.h"
#include "wear/regrinding.h"
#include "wear/wear_study.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Value row(const char* clock, double at, double wear, const Record& more = {})
{
    Record cells{{clock, at}, {"wear", wear}};
    cells.merge(more);
    return cells;
}

TEST(WearCurves, RecoverTheLawInAnyOrderOfRows)
{
    Dice dice(1);
    for (int trial = 0; trial < 50; ++trial) {
        const TaylorLine line{dice.between(0.1, 0.5), CuttingSpeed(dice.between(250, 500))};
        WearCurvesJob job;
        for (const CuttingSpeed speed : {100_m_min, 140_m_min, 200_m_min}) {
            for (const Ratio share : {0.2, 0.55, 0.9, 1.2}) {
                const int place = dice.whole(0, static_cast<int>(job.points.size()));
                job.points.insert(job.points.begin() + place,
                                  {share * line.lifeAt(speed), {}, 0.1_mm + share * 0.2_mm, speed});
            }
        }
        Working work = Working::silent();
        const WearCurves result = wearCurves(job, work);
        ASSERT_TRUE(result.taylor);
        ASSERT_NEAR(result.taylor->line.exponent, line.exponent, 1e-9);
        ASSERT_NEAR(result.taylor->line.constant / line.constant, 1, 1e-9);
    }
}

TEST(WearCurves, AHigherLimitNeverShortensTheLife)
{
    Dice dice(2);
    for (int trial = 0; trial < 100; ++trial) {
        WearCurve curve;
        for (int minute = 1; minute <= 12; ++minute)
            curve.readings.push_back({Time(minute), Length(0.05 + 0.03 * minute + dice.between(-0.04, 0.04))});
        Time before;
        for (int hundredths = 13; hundredths < 80; ++hundredths) {
            Working work = Working::silent();
            const Time life = *analysedWearCurve(curve, 0.01_mm * hundredths, usualStageFactor, work).life;
            ASSERT_GT(life.value(), before.value());
            before = life;
        }
    }
}

TEST(WearCurves, AnExcludedReadingCountsForNothing)
{
    // By hand: without the stray reading, 0.3 mm lies halfway between 10 and 30 min.
    const Value stray = row("time", 12, 0.9, {{"excluded", true}});
    const Result result =
        calculate("wear.curve", {{"points", List{row("time", 10, 0.2), stray, row("time", 30, 0.4)}}});
    EXPECT_NEAR(result.outputs["tool_life"].number(), 20, 1e-9);
    EXPECT_EQ(refusedInput("wear.curve", {{"points", List{stray}}}), "points");
}

TEST(WearCurves, CyclesAreNeverCalledMinutes)
{
    const Record slow{{"series", "T1"}, {"cutting_speed", 100}};
    const Record fast{{"series", "T2"}, {"cutting_speed", 200}};
    Record inputs{{"points", List{row("cycles", 8, 0.2, slow), row("cycles", 24, 0.4, slow),
                                  row("cycles", 0, 0.1, fast), row("cycles", 2, 0.5, fast)}}};
    const Result counted = calculate("wear.curve", inputs);
    const Value& first = counted.outputs["curves"].list().front();
    EXPECT_EQ(first["series"].text(), "T1");
    EXPECT_NEAR(first["cycle_life"].number(), 16, 1e-9);
    EXPECT_FALSE(first.record().has("tool_life"));
    EXPECT_FALSE(counted.outputs.has("taylor_constant"));
    EXPECT_NE(Presenter().plain(counted.answer).find("cannot give"), std::string::npos);

    // By hand: lives of 16 and 1 min give n = ln 2/ln 16 and C = 200.
    inputs.set("cycle_time", 1);
    const Result timed = calculate("wear.curve", inputs);
    EXPECT_NEAR(timed.outputs["taylor_exponent"].number(), 0.25, 1e-9);
    EXPECT_NEAR(timed.outputs["taylor_constant"].number(), 200, 1e-6);
}

TEST(Regrinding, TheTangentLiesBelowTheWholeCurve)
{
    Dice dice(3);
    for (int trial = 0; trial < 100; ++trial) {
        RegrindingJob job{.tipSize = 12_mm, .clearanceAngle = Angle(dice.between(5, 15))};
        Length wear;
        for (int reading = 1; reading <= 8; ++reading)
            job.points.push_back({Time(10 * reading), wear += Length(dice.between(0, 0.08 * reading))});
        Working work = Working::silent();
        const Regrinding result = planRegrinding(job, work);
        for (const WearReading& point : job.points) {
            const Length rise = (result.best.wear + result.tangentIntercept) * (point.time / result.best.toolLife);
            ASSERT_LE((rise - result.tangentIntercept).value(), point.wear.value() + 1e-9);
        }
    }
}

} // namespace
} // namespace swarf::test
