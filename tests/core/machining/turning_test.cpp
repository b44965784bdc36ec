#include "machining/facing.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(Turning, RemovesAtItsRateWhatItSaysItRemoves)
{
    Dice dice(2);
    for (int trial = 0; trial < 100; ++trial) {
        const Length diameter(dice.between(10, 200));
        const TurningJob job{.diameter = diameter,
                             .finalDiameter = diameter * dice.between(0.5, 0.99),
                             .length = Length(dice.between(5, 500)),
                             .feed = Feed(dice.between(0.05, 1)),
                             .speed = {CuttingSpeed(dice.between(20, 300))},
                             .overruns = {0_mm, 0_mm}};
        Working work;
        const Turning result = turn(job, work);
        EXPECT_NEAR(result.removalRate.value() * result.machiningTime.value() / result.removedVolume.value(), 1, 1e-9);
    }
}

TEST(Facing, ConstantSurfaceSpeedMatchesSummingThinRings)
{
    const FacingJob job{.diameter = 100_mm,
                        .feed = 0.2_mm_rev,
                        .speedMode = SpeedMode::ConstantSurface,
                        .speed = {150_m_min},
                        .maxSpindleSpeed = 1500_rpm};
    double minutes = 0;
    for (int ring = 0; ring < 54000; ++ring) {
        const double radius = 52 - 0.001 * (ring + 0.5);
        minutes += 0.001 / (0.2 * std::min(1500.0, 150000 / (2 * pi * abs(radius))));
    }
    Working work;
    EXPECT_NEAR(face(job, work).machiningTime.value(), minutes, 1e-6);
}

TEST(MachineSteps, AllowFivePerCentOverAndNoMore)
{
    const std::vector steps{500_rpm, 250_rpm, 1000_rpm};
    EXPECT_EQ(nearestStep(steps, 953_rpm), 1000_rpm);
    EXPECT_EQ(nearestStep(steps, 952_rpm), 500_rpm);
    EXPECT_EQ(nearestStep(steps, 100_rpm), 250_rpm);
}

} // namespace
} // namespace swarf::test
