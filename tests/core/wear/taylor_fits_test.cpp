#include "support/calculating.h"
#include "wear/life_fit.h"
#include "wear/quick_life_tests.h"

#include <gtest/gtest.h>

// Each way of finding Taylor's constants must give back the law that made its readings.

namespace swarf::test {
namespace {

TaylorLine randomLine(Dice& dice)
{
    return {dice.between(0.1, 0.5), CuttingSpeed(dice.between(150, 500))};
}

TEST(StudentQuantile, MatchesPrintedTables)
{
    EXPECT_NEAR(studentQuantile(0.95, 1), 12.706, 5e-4);
    EXPECT_NEAR(studentQuantile(0.95, 2), 4.303, 5e-4);
    EXPECT_NEAR(studentQuantile(0.90, 5), 2.015, 5e-4);
    EXPECT_NEAR(studentQuantile(0.99, 10), 3.169, 5e-4);
    EXPECT_NEAR(studentQuantile(0.95, 120), 1.980, 5e-4);
}

TEST(LifeFit, RecoversTheExtendedLaw)
{
    Dice dice(1);
    for (int trial = 0; trial < 50; ++trial) {
        const ExtendedTaylor law{dice.between(0.1, 0.5), CuttingSpeed(dice.between(150, 500)), dice.between(0.1, 0.6),
                                 dice.between(0.1, 0.4)};
        Working work = Working::silent();
        LifeFitJob job;
        for (int test = 0; test < 7; ++test) {
            const CuttingSpeed speed(dice.between(80, 250));
            const Feed feed(dice.between(0.1, 0.6));
            const Length depth(dice.between(1, 4));
            job.tests.push_back({speed, {}, law.at(feed, depth, 1, work).lifeAt(speed), {}, feed, depth});
        }
        const LifeFit fit = fitToolLife(job, work);
        ASSERT_NEAR(fit.exponent, law.exponent, 1e-8);
        ASSERT_NEAR(*fit.feedExponent, law.feedExponent, 1e-8);
        ASSERT_NEAR(*fit.depthExponent, law.depthExponent, 1e-8);
        ASSERT_NEAR(*fit.constant / law.constant, 1, 1e-8);
    }
}

TEST(LifeFit, RefusesTestsThatCannotTellSpeedFromFeed)
{
    const auto test = [](double speed, double feed, double life) {
        return Value(Record{{"cutting_speed", speed}, {"feed", feed}, {"tool_life", life}});
    };
    EXPECT_EQ(refusedInput("life.fit", {{"tests", List{test(100, 0.1, 90), test(200, 0.2, 8), test(400, 0.4, 1)}}}),
              "tests");
    EXPECT_EQ(refusedInput("life.fit", {{"tests", List{test(130, 0.2, 90), test(130, 0.2, 8), test(130, 0.2, 1)}}}),
              "tests");
    EXPECT_EQ(refusedInput("life.fit", {{"tests", List{test(100, 0.1, 90), test(200, 0.3, 8)}}}), "tests");
}

/// Adds up the share of its life that the edge spends on each thin ring of the disc.
Length facedToFailure(const TaylorLine& line, SpindleSpeed spindle, Feed feed, Length bore)
{
    constexpr Length ring = 0.02_mm;
    Length diameter = bore;
    for (Ratio used = 0; used < 1; diameter += 2 * ring)
        used += Time(ring / (feed * spindle)) / line.lifeAt(pi * (diameter + ring) * spindle);
    return diameter;
}

TEST(FacingTest, RecoversTheLawFromSimulatedCuts)
{
    Dice dice(2);
    for (int trial = 0; trial < 5; ++trial) {
        const TaylorLine line = randomLine(dice);
        FacingTestJob job{.bore = 40_mm, .feed = 0.3_mm_rev, .spindleSpeed = 500_rpm};
        for (const SpindleSpeed spindle : {200_rpm, 1600_rpm})
            job.tests.push_back({spindle, facedToFailure(line, spindle, *job.feed, job.bore)});
        Working work = Working::silent();
        const FacingTest result = evaluateFacingTest(job, work);
        ASSERT_NEAR(result.exponent, line.exponent, 1e-3);
        ASSERT_NEAR(*result.constant / line.constant, 1, 2e-3);
        ASSERT_NEAR(*result.failureDiameter / facedToFailure(line, 500_rpm, *job.feed, job.bore), 1, 1e-3);
    }
}

TEST(VariableSpeedTest, RecoversTheLawFromSteadyWear)
{
    Dice dice(3);
    for (int trial = 0; trial < 50; ++trial) {
        const TaylorLine line = randomLine(dice);
        VariableSpeedJob job{.wearLimit = 0.4_mm, .initialWear = 0.1_mm};
        for (const CuttingSpeed speed : {90_m_min, 120_m_min, 150_m_min}) {
            const Time time(dice.between(1, 5));
            job.cuts.push_back({speed, time, 0.3_mm * (time / line.lifeAt(speed))});
        }
        Working work = Working::silent();
        const TaylorLine found = evaluateVariableSpeedTest(job, work).line;
        ASSERT_NEAR(found.exponent, line.exponent, 1e-9);
        ASSERT_NEAR(found.constant / line.constant, 1, 1e-9);
    }
}

} // namespace
} // namespace swarf::test
