#include "mechanics/chatter.h"
#include "mechanics/kienzle_fit.h"
#include "mechanics/milling_forces.h"
#include "mechanics/oblique.h"
#include "mechanics/shear_theories.h"
#include "mechanics/turning_forces.h"
#include "support/calculating.h"
#include "units/angle.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

constexpr int trials = 300;
constexpr double closely = 1e-9;

/// Any cut that can exist, with both signs of rake and of thrust.
Record anyOrthogonalCut(Dice& dice)
{
    const double rake = dice.between(-30, 40);
    const double friction = dice.between(1, 50);
    return {{"rake_angle", rake},
            {"friction_angle", friction},
            {"shear_angle", dice.between(2, std::min(45.0, 88 - friction + rake))},
            {"cutting_force", dice.between(50, 9000)},
            {"uncut_thickness", dice.between(0.05, 1)},
            {"width_of_cut", dice.between(0.5, 8)},
            {"cutting_speed", dice.between(5, 400)}};
}

void forEveryCircle(const std::function<void(const Record& cut, const Record& outputs)>& expect)
{
    Dice dice(11);
    for (int trial = 0; trial < trials; ++trial) {
        const Record cut = anyOrthogonalCut(dice);
        expect(cut, calculate("mechanics.merchant", cut).outputs);
    }
}

TEST(MerchantIdentities, TheThreePairsShareOneResultant)
{
    forEveryCircle([](const Record&, const Record& out) {
        const double resultant = out["resultant_force"].number();
        for (const auto& [first, second] : {std::pair("cutting_force", "thrust_force"),
                                            {"friction_force", "normal_force"},
                                            {"shear_force", "shear_normal_force"}})
            EXPECT_NEAR(hypot(out[first].number(), out[second].number()) / resultant, 1, closely) << first;
    });
}

TEST(MerchantIdentities, EveryPointLiesOnTheCircle)
{
    forEveryCircle([](const Record&, const Record& out) {
        for (const Value& point : out["circle_points"].list()) {
            const double fromCentre = hypot(point["x"].number() + out["cutting_force"].number() / 2,
                                            point["y"].number() + out["thrust_force"].number() / 2);
            EXPECT_NEAR(fromCentre / out["resultant_force"].number(), 0.5, closely) << point["name"].text();
        }
    });
}

TEST(MerchantIdentities, PowersAndEnergiesAddUp)
{
    forEveryCircle([](const Record&, const Record& out) {
        const auto at = [&](const char* name) { return out[name].number(); };
        EXPECT_NEAR((at("shear_power") + at("friction_power")) / at("power"), 1, closely);
        EXPECT_NEAR((at("shear_energy") + at("friction_energy")) / at("specific_energy"), 1, closely);
        EXPECT_NEAR(at("friction_power") / at("power"), at("friction_share"), closely);
    });
}

TEST(MerchantIdentities, TheMeasuredShearStressPredictsTheMeasuredForce)
{
    forEveryCircle([](Record cut, const Record& out) {
        cut.erase("cutting_force");
        cut.set("shear_stress", out["shear_stress"]);
        const Record predicted = calculate("mechanics.predict", cut).outputs;
        EXPECT_NEAR(predicted["cutting_force"].number() / out["cutting_force"].number(), 1, closely);
    });
}

TEST(ShearTheories, ErnstAndMerchantsAngleTakesTheLeastForce)
{
    Dice dice(12);
    for (int trial = 0; trial < trials; ++trial) {
        Record cut{{"rake_angle", dice.between(-15, 30)},
                   {"friction_angle", dice.between(10, 50)},
                   {"shear_stress", 500},
                   {"uncut_thickness", 0.2},
                   {"width_of_cut", 2}};
        const Record best = calculate("mechanics.predict", cut).outputs;
        cut.set("shear_angle", best["shear_angle"].number() + dice.between(-5, 5));
        EXPECT_GE(calculate("mechanics.predict", cut).outputs["cutting_force"].number(),
                  best["cutting_force"].number());
    }
}

TEST(ObliqueIdentities, TurningTheAxesKeepsTheResultant)
{
    Dice dice(13);
    Working work = Working::silent();
    for (int trial = 0; trial < trials; ++trial) {
        const ObliqueForces forces = resolveOblique({Force(dice.between(1500, 3000)), Force(dice.between(500, 900)),
                                                     Force(dice.between(100, 600)), Angle(dice.between(45, 90)),
                                                     Angle(dice.between(-25, 25)), Angle(dice.between(0, 20))},
                                                    work);
        EXPECT_NEAR(hypot(forces.normal, forces.friction) / forces.resultant, 1, closely);
        EXPECT_NEAR(hypot(hypot(forces.alongEdge, forces.thrust), forces.normalCutting) / forces.resultant, 1, closely);
    }
}

TEST(ChatterIdentities, NoSpeedChattersBelowTheCriticalWidthAndNoNeighbourBeatsABestSpeed)
{
    Dice dice(14);
    Working work = Working::silent();
    for (int trial = 0; trial < 20; ++trial) {
        const ChatterJob job{Frequency(dice.between(50, 2000)), Stiffness(dice.between(5e3, 2e5)),
                             dice.between(0.01, 0.1), 2000_mpa};
        const ChatterStability stability = chatterStability(job, work);
        EXPECT_GE(chatterLimitAt(job, SpindleSpeed(dice.between(100, 3e4))).width, stability.criticalWidth);
        for (const StabilityLobe& lobe : stability.lobes) {
            EXPECT_NEAR(chatterLimitAt(job, lobe.worstSpeed).width / stability.criticalWidth, 1, 1e-6);
            EXPECT_LT(chatterLimitAt(job, lobe.bestSpeed * 0.999).width, lobe.bestWidth);
            EXPECT_LT(chatterLimitAt(job, lobe.bestSpeed * 1.001).width, lobe.bestWidth);
        }
    }
}

TEST(KienzleFit, RecoversTheLawThatMadeTheForces)
{
    Dice dice(15);
    Working work = Working::silent();
    for (int trial = 0; trial < trials; ++trial) {
        const KienzleLaw law{Stress(dice.between(500, 3500)), dice.between(0.1, 0.4)};
        KienzleFitJob job;
        for (const Length thickness : {0.1_mm, 0.2_mm, 0.5_mm}) {
            const Length width(dice.between(1, 5));
            job.tests.push_back({thickness, {}, width, {}, law.at(thickness) * thickness * width});
        }
        const KienzleFit fit = fitKienzle(job, work);
        EXPECT_NEAR(fit.law.unitForce / law.unitForce, 1, closely);
        EXPECT_NEAR(fit.law.exponent, law.exponent, closely);
    }
}

TEST(TurningForces, TwoChangesMakeTheSameAsOne)
{
    Dice dice(16);
    const TurningForcesJob job;
    for (int trial = 0; trial < trials; ++trial) {
        const double from = dice.between(20, 95);
        const double via = dice.between(20, 95);
        const double to = dice.between(20, 95);
        const auto factor = [&](double a, double b) { return factorsOfChange(job, CutVariable::EdgeAngle, a, b)[1]; };
        EXPECT_NEAR(factor(from, via) * factor(via, to), factor(from, to), closely);
    }
}

TEST(MillingForces, PowerIsSpecificForceTimesRemovalRateEitherWayRound)
{
    Dice dice(17);
    Working work = Working::silent();
    for (int trial = 0; trial < trials; ++trial) {
        const MillingForcesJob job{.cut = {.operation = CutKind::PlainMilling,
                                           .speeds = {30_m_min, {}, 100_mm},
                                           .feedPerTooth = FeedPerTooth(dice.between(0.02, 0.3)),
                                           .depthOfCut = Length(dice.between(1, 100)),
                                           .widthOfCut = 20_mm,
                                           .teeth = dice.whole(2, 20)},
                                   .law = {"bronze"},
                                   .direction = trial % 2 == 0 ? MillingSense::Up : MillingSense::Down};
        const MillingForces forces = meanMillingForces(job, work);
        const Power fromVolume = forces.specificForce * forces.section.removalRate.value_or(RemovalRate());
        EXPECT_NEAR(forces.power.value_or(DrivePower()).atCut / fromVolume, 1, closely);
    }
}

} // namespace
} // namespace swarf::test
