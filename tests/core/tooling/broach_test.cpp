#include "diagram/tooling/broach/broach_drawing.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

BroachDesignJob anyJob(Dice& dice)
{
    BroachDesignJob job{.shape = static_cast<BroachShape>(dice.whole(0, 2)), .diameter = Length(dice.between(16, 90))};
    job.length = job.diameter * dice.between(0.6, 2);
    job.metal = static_cast<ToolingMetal>(dice.whole(0, 5));
    job.scheme = static_cast<BroachScheme>(dice.whole(0, 1));
    job.splines = 6;
    job.slotWidth = job.diameter / 5;
    job.keywayDepth = job.diameter / 10;
    if (job.shape == BroachShape::Spline) {
        job.initialDiameter = 0.85 * job.diameter;
        job.minorDiameter = *job.initialDiameter + dice.whole(0, 1) * 0.6_mm;
    }
    return job;
}

TEST(BroachDesign, TeethAddUpToTheAllowanceTheLengthAndTheForce)
{
    Dice dice(3);
    for (int round = 0; round < 60; ++round) {
        SCOPED_TRACE(round);
        const BroachDesignJob job = anyJob(dice);
        Working work;
        const BroachDesign broach = designBroach(job, work);
        Length size = broach.blank.startSize;
        Length length;
        for (const BroachTooth& tooth : broach.teeth) {
            const bool sameGroup = nearlyEqual(tooth.size, size);
            EXPECT_TRUE(sameGroup || nearlyEqual(tooth.size, size + job.sides() * tooth.rise)) << tooth.number;
            size = tooth.size;
            length += tooth.pitch;
        }
        EXPECT_TRUE(nearlyEqual(size, broach.blank.finalSize));
        EXPECT_TRUE(nearlyEqual(length, broach.trial.toothedLength));
        EXPECT_FALSE(exceeds(broach.actualRise, broach.trial.rise));

        // Following each tooth into and out of the work gives the same peak.
        const std::vector<Point> trace = broachForceTrace(broach.teeth, job.length);
        EXPECT_NEAR(std::ranges::max(trace, {}, &Point::y).y / broach.trial.cuttingForce.value(), 1, 1e-9);
        EXPECT_NEAR(trace.back().y, 0, 1e-6);
    }
}

TEST(BroachDesign, WithASpecificForceTheWorkDoneIsThatOfTheMetalRemoved)
{
    const BroachDesignJob job{.shape = BroachShape::Keyway,
                              .diameter = 30_mm,
                              .length = 40_mm,
                              .slotWidth = 8_mm,
                              .keywayDepth = 3.3_mm,
                              .specificCuttingForce = 3000_mpa};
    Working work;
    const std::vector<Point> trace = broachForceTrace(designBroach(job, work).teeth, job.length);
    double energy = 0;
    for (std::size_t index = 1; index < trace.size(); ++index)
        energy += trace[index].y * (trace[index].x - trace[index - 1].x);
    const double sagitta = 15 - std::sqrt(15 * 15 - 4 * 4);
    EXPECT_NEAR(energy, 3000 * 8 * 40 * (3.3 + sagitta), 1e-3);
}

TEST(BroachDesign, OpensThePitchOrCutsTheRiseForAWeakMachine)
{
    const Record job{{"diameter", 40}, {"length", 50}};
    const double free = calculate("design.broach", job).outputs["cutting_force"].number();
    Record limited = job;
    limited.set("machine_force", 0.8 * free);
    const Record outputs = calculate("design.broach", limited).outputs;
    EXPECT_TRUE(outputs["all_ok"].flag());
    EXPECT_LE(outputs["cutting_force"].number(), 0.8 * free);
}

TEST(BroachDesign, RefusesByTheInputToChange)
{
    const auto refused = [](const Record& changes) {
        Record inputs{{"diameter", 30}, {"length", 40}};
        inputs.merge(changes);
        return refusedInput("design.broach", inputs);
    };
    EXPECT_EQ(refused({{"shape", "keyway"}, {"slot_width", 30}, {"keyway_depth", 3}}), "slot_width");
    EXPECT_EQ(refused({{"shape", "keyway"}, {"slot_width", 8}, {"keyway_depth", 26}}), "keyway_depth");
    EXPECT_EQ(refused({{"shape", "keyway"}, {"slot_width", 8}, {"keyway_depth", 3}, {"body_height", 30}}),
              "body_height");
    EXPECT_EQ(refused({{"shape", "spline"}, {"splines", 6}, {"slot_width", 6}}), "initial_diameter");
    EXPECT_EQ(
        refused(
            {{"shape", "spline"}, {"splines", 6}, {"slot_width", 6}, {"initial_diameter", 26}, {"minor_diameter", 25}}),
        "minor_diameter");
    EXPECT_EQ(refused({{"pitch", 41}}), "pitch");
    EXPECT_EQ(refused({{"gullet_depth", 15}}), "gullet_depth");
    EXPECT_EQ(refused({{"grip_length", 100}, {"platen_thickness", 5}, {"flange_thickness", 5}, {"taper_length", 25}}),
              "taper_length");
}

} // namespace
} // namespace swarf::test
