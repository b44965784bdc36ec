#include "support/calculating.h"
#include "wear/heat_source.h"
#include "wear/turned_finish.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

constexpr ThermalProperties steel{Density(7850), SpecificHeat(500), Conductivity(45)};

TEST(CutTemperatures, TheChipCarriesOffTheHeatThatItIsGiven)
{
    Dice dice(1);
    for (int trial = 0; trial < 200; ++trial) {
        CutTemperatureJob job{CuttingSpeed(dice.between(20, 400)),
                              Length(dice.between(0.05, 0.5)),
                              Length(dice.between(1, 5)),
                              Angle(dice.between(-10, 20)),
                              dice.between(0.2, 0.6),
                              Force(dice.between(900, 2000)),
                              Force(dice.between(400, 800)),
                              steel};
        job.method = trial % 2 == 0 ? ShearHeatMethod::LoewenShaw : ShearHeatMethod::ThermalNumber;
        if (trial % 3 == 0)
            job.toolConductivity = Conductivity(dice.between(20, 90));
        Working work = Working::silent();
        const CutTemperatures cut = cutTemperatures(job, work);
        const Power carried = steel.density * steel.specificHeat * job.cuttingSpeed * job.uncutThickness * job.width *
                              (cut.chip - job.ambient);
        ASSERT_NEAR((carried + cut.heatToWork + cut.heatToTool) / (job.cuttingForce * job.cuttingSpeed), 1, 1e-9);
        ASSERT_LE(cut.shearPlane.value(), cut.contactMean.value());
        ASSERT_LE(cut.contactMean.value(), cut.peak.value());
    }
}

TEST(HeatSource, AFlashKeepsItsEnergyAsItSpreads)
{
    for (const HeatSourceKind kind :
         {HeatSourceKind::InstantPoint, HeatSourceKind::InstantLine, HeatSourceKind::InstantPlane}) {
        HeatSourceJob job{.source = kind,
                          .body = steel,
                          .onSurface = false,
                          .energy = Energy(20),
                          .time = 0.01_min,
                          .width = 4_mm,
                          .length = 3_mm};
        constexpr Length step = 0.02_mm;
        Energy held;
        for (job.distance = step / 2; job.distance < 25_mm; job.distance += step) {
            const Area shells[] = {4 * pi * squared(job.distance), 2 * pi * job.distance * job.width,
                                   2 * job.width * job.length};
            Working work = Working::silent();
            held += steel.density * steel.specificHeat * shells[static_cast<std::size_t>(kind)] * step *
                    heatSourceRise(job, work).rise;
        }
        EXPECT_NEAR(held.value(), 20, 1e-3);
    }
}

TEST(HeatPartition, TheSharesMakeTheWhole)
{
    for (const char* material : {"steel", "cast_iron", "aluminium"}) {
        const Record heat =
            calculate("heat.partition", {{"material", material}, {"cutting_force", 1200}, {"cutting_speed", 100}})
                .outputs;
        double sum = 0;
        for (const char* part : {"heat_to_chip", "heat_to_work", "heat_to_tool", "heat_to_surroundings"})
            sum += heat[part].number();
        EXPECT_NEAR(sum, 2, 1e-12) << material;
    }
}

TEST(TurnedFinish, TheGreatestFeedJustMeetsTheTarget)
{
    Dice dice(2);
    for (int trial = 0; trial < 100; ++trial) {
        TurnedFinishJob job{{Length(dice.between(0, 1.6)), Angle(dice.between(30, 110)), Angle(dice.between(3, 40)),
                             dice.between(1, 2)}};
        job.targets = {Roughness(dice.between(3, 40)), Roughness(dice.between(0.8, 10))};
        Working work = Working::silent();
        const TurnedFinish finish = turnedFinish(job, work);
        ASSERT_NEAR(std::max(finish.expectedPeakToValley / *job.targets.peakToValley,
                             finish.expectedAverage / *job.targets.average),
                    1, 1e-6);
        job.feed = 1.01 * finish.feed;
        ASSERT_EQ(turnedFinish(job, work).meetsTarget, false);
    }
}

} // namespace
} // namespace swarf::test
