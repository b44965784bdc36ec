#include "base/presenter.h"
#include "support/calculating.h"
#include "units/reading.h"
#include "units/writing.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

// Expected values are from the definitions: 1 in = 25.4 mm, 1 kgf = 9.80665 N, 1 hp = 745.7 W.
TEST(Reading, TakesUnitsFractionsAndSums)
{
    struct Case {
        const char* text;
        Measure measure;
        double value;
    };
    const Case cases[] = {
        {"12.5", Measure::Length, 12.5},
        {"12,5", Measure::Length, 12.5},
        {"1.250,5", Measure::Length, 1250.5},
        {"1,250.5", Measure::Length, 1250.5},
        {"3/8 in", Measure::Length, 9.525},
        {"1 3/8\"", Measure::Length, 34.925},
        {"1-3/8 in", Measure::Length, 34.925},
        {"1½ in", Measure::Length, 38.1},
        {"50 - 2 × 1.5", Measure::Length, 47},
        {"(1 in + 4.6)/2", Measure::Length, 15},
        {"2 ft 6 in", Measure::Length, 762},
        {"⌀40", Measure::Length, 40},
        {"50 mm/2", Measure::Length, 25},
        {"2 in * 3", Measure::Length, 152.4},
        {"1e-3 m", Measure::Length, 1},
        {"325 kgf", Measure::Force, 3187.16125},
        {"31°20'", Measure::Angle, 31 + 1.0 / 3},
        {"−0°30′", Measure::Angle, -0.5},
        {"10° 15′ 36″", Measure::Angle, 10.26},
        {"100 sfm", Measure::CuttingSpeed, 30.48},
        {"30 m/s", Measure::CuttingSpeed, 1800},
        {"0.01 in/rev", Measure::Feed, 0.254},
        {"600 1/min", Measure::SpindleSpeed, 600},
        {"600 rpm", Measure::SpindleSpeed, 600},
        {"10 hp", Measure::Power, 7.4569987},
        {"60 kgf/mm²", Measure::Stress, 588.399},
        {"212 °F", Measure::Temperature, 100},
        {"80 %", Measure::Share, 0.8},
        {"90 s", Measure::Time, 1.5},
        {"1 h 30 min", Measure::Time, 90},
        {"5 N·m", Measure::Torque, 5},
        {"450 J/(kg·K)", Measure::SpecificHeat, 450},
        {"63 µin", Measure::Roughness, 1.6002},
    };
    for (const Case& each : cases) {
        const Reading reading = readQuantity(each.text, each.measure);
        EXPECT_TRUE(reading.ok()) << each.text << ": " << Presenter().plain(reading.fault);
        EXPECT_NEAR(reading.value, each.value, 1e-6) << each.text;
    }
}

TEST(Reading, RefusesWhatItCannotUnderstand)
{
    for (const char* text :
         {"", "abc", "5 kg", "1/0", "1..2", "5 5", "nan", "inf", "1e999", "(3", "3 +", "2 mm * 3 mm", "1,2,3", "."})
        EXPECT_FALSE(readQuantity(text, Measure::Length).ok()) << text;
    EXPECT_FALSE(readQuantity("0.1 mm/tooth", Measure::Feed).ok());
}

TEST(Reading, FlagsOnlyAReallyAmbiguousComma)
{
    EXPECT_TRUE(readQuantity("1,250", Measure::Length).ambiguous);
    EXPECT_DOUBLE_EQ(readQuantity("1,250", Measure::Length).value, 1.25);
    for (const char* text : {"0,250", "1,25", "1250,500", "1.250"})
        EXPECT_FALSE(readQuantity(text, Measure::Length).ambiguous) << text;
}

TEST(Reading, ReadsBackWhatWasWrittenInEitherSystem)
{
    Dice dice(1);
    for (std::size_t index = 1; index < std::size(measureTable); ++index) {
        for (const UnitSystem units : {UnitSystem::Metric, UnitSystem::Inch}) {
            const Amount amount{dice.between(20, 900), static_cast<Measure>(index)};
            const std::string text = writeAmount(amount, units);
            EXPECT_NEAR(readQuantity(text, amount.measure).value, amount.value, 0.006 * amount.value) << text;
        }
    }
}

TEST(Writing, KeepsAMicronAndDropsNoise)
{
    EXPECT_EQ(writeAmount(amountOf(27.974_mm), UnitSystem::Metric), "27.974 mm");
    EXPECT_EQ(writeAmount(amountOf(3.175_mm), UnitSystem::Inch), "0.125 in");
    EXPECT_EQ(writeAmount(amountOf(1249.9999_rpm), UnitSystem::Metric), "1250 1/min");
    EXPECT_EQ(writeAmount(percent(0.87), UnitSystem::Metric), "87 %");
    EXPECT_EQ(writeDegreesMinutesSeconds(Angle(31 + 1.0 / 3)), "31°20′");
}

TEST(Quantity, CarriesUnitFactorsThroughProducts)
{
    const Power power = 1000_newton * 120_m_min;
    EXPECT_DOUBLE_EQ(power.value(), 2);
    const Mass mass = Density(7850) * cubed(100_mm);
    EXPECT_DOUBLE_EQ(mass.value(), 7.85);
    static_assert(!std::is_convertible_v<FeedRate, CuttingSpeed>);
    static_assert(!std::is_constructible_v<Length, Force>);
}

} // namespace
} // namespace swarf::test
