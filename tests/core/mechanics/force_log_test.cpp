#include "catalog/mechanics/logged_cut.h"
#include "diagram/mechanics/force_log_chart.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace swarf::test {
namespace {

TEST(ForceLog, GuessedWindowsFindTheLoadWhateverTheOffsetAndDirection)
{
    std::mt19937 random(7);
    std::uniform_real_distribution<double> share(-1, 1);
    for (int trial = 0; trial < 40; ++trial) {
        const double load = (trial % 2 == 0 ? 1 : -1) * (1500 + 1000 * share(random));
        const double offset = 100 * share(random);
        const double entry = 1200 + 600 * share(random);
        ForceLog log{.channels = {{"Fz", "N"}}};
        setEvenTimes(log, 5000, Seconds(0), Frequency(1000));
        for (int row = 0; row < 5000; ++row) {
            const double engaged = std::clamp(std::min(row - entry, 4500.0 - row) / 200, 0.0, 1.0);
            log.channels[0].samples.push_back(offset + load * engaged + 10 * share(random));
        }
        EXPECT_NEAR(loggedCut(log, guessLoggedCut(log)).forces.at(0).force.value(), abs(load), 2) << trial;
    }
}

TEST(ForceLog, ALogOfSteadyCuttingHasNoIdleWindow)
{
    const ForceLog log{{0, 1, 2, 3}, true, {{"Fx", "N", {-40, -60, -40, -60}}, {"Fz", "N", {90, 110, 90, 110}}}};
    Record values = guessLoggedCut(log);
    EXPECT_EQ(loggedCut(log, values).merchantInputs, (Record{{"cutting_force", 100}, {"feed_force", 50}}));
    values.set("pulled_in", true);
    EXPECT_EQ(loggedCut(log, values).merchantInputs, (Record{{"cutting_force", 100}, {"feed_force", -50}}));
}

TEST(ForceLog, TheChartOfALongLogIsShortAndKeepsASpike)
{
    ForceLog log{.channels = {{"Fz", "N", std::vector<double>(100000, 1)}}};
    setEvenTimes(log, 100000, Seconds(0), Frequency(10000));
    log.channels[0].samples[54321] = 900;
    const std::vector<Point> band = logCurves(log, {0}).front().points;
    EXPECT_LT(band.size(), 1000U);
    EXPECT_EQ(std::ranges::max(band, {}, &Point::y).y, 900);
}

} // namespace
} // namespace swarf::test
