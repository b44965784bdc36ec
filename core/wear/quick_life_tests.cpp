#include "wear/quick_life_tests.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"
#include "wear/regression.h"

namespace swarf {
namespace {

/// The diameter at which the edge would have failed, had it started from the axis.
Length withoutBore(Length failure, Length bore, Ratio slope)
{
    return failure * std::pow(1 - std::pow(bore / failure, slope + 1), 1 / (slope + 1));
}

/// m = 1/n. The correction for the bore depends on it, so the fit is repeated.
Ratio fittedFacingSlope(const FacingTestJob& job, Working& work)
{
    constexpr int rounds = 100;
    constexpr Ratio leastRise = 0.02;
    Ratio rise = 0;
    for (int round = 0; round < rounds; ++round) {
        std::vector<Observation> runs;
        for (const auto& [speed, failure] : job.tests) {
            const Length diameter = round == 0 ? failure : withoutBore(failure, job.bore, 2 / rise - 1);
            runs.push_back({{std::log(speed.value())}, std::log(speed.value() * diameter.value())});
        }
        const std::optional<Regression> fit = regress(runs);
        if (!fit)
            refuse("tests", msg("Test at two spindle speeds or more, or give Taylor’s exponent."));
        rise = fit->slopes.front();
        if (!exceeds(rise, leastRise) || !exceeds(1, rise))
            refuse("tests", msg("These tests fit no Taylor law: at a higher spindle speed the edge must fail at a "
                                "smaller diameter, but at a higher cutting speed."));
    }
    work.chosen(msg("Slope of ln(N·E) against ln N"), "b", rise, msg("least squares; E is D corrected for the bore"));
    return work.step(msg("Slope of the life line"), "m = 2/[b] − 1", 2 / rise - 1, rise);
}

void warnOfWeakFacingTests(const FacingTestJob& job, Working& work)
{
    constexpr Ratio leastSpeedRatio = 8;
    if (exceeds(2 * job.bore, std::ranges::min(job.tests, {}, &FacingRun::failureDiameter).failureDiameter))
        work.warn(
            msg("An edge failed at under twice the bore, where a small error counts for much. Lower that speed."));
    const auto [slowest, fastest] = std::ranges::minmax(job.tests, {}, &FacingRun::spindleSpeed);
    if (!job.exponent && exceeds(leastSpeedRatio, fastest.spindleSpeed / slowest.spindleSpeed))
        work.warn(msg("The spindle speeds are less than eightfold apart, so the exponent is uncertain."));
}

Length predictedFailure(const FacingTestJob& job, Ratio slope, Ratio level, Working& work)
{
    const SpindleSpeed speed = *job.spindleSpeed;
    const Length solid =
        work.step(msg("Failure diameter on a solid disc"), "E = exp(([Λ] − ([m] − 1)·ln([N]))/([m] + 1))",
                  Length(std::exp((level - (slope - 1) * std::log(speed.value())) / (slope + 1))), level, slope, speed);
    if (job.bore == 0_mm)
        return solid;
    // Scaled by the greater of the two, so that a high power cannot overflow.
    const Length greater = std::max(solid, job.bore);
    const Ratio sum = 1 + std::pow(std::min(solid, job.bore) / greater, slope + 1);
    return work.step(msg("Failure diameter"), "D = ([E]^{[m] + 1} + [D_0]^{[m] + 1})^{1/([m] + 1)}",
                     greater * std::pow(sum, 1 / (slope + 1)), solid, slope, job.bore);
}

} // namespace

FacingTest evaluateFacingTest(const FacingTestJob& job, Working& work)
{
    FacingTest result;
    for (const auto& [speed, failure] : job.tests) {
        if (!exceeds(failure, job.bore))
            refuse("bore_diameter",
                   msg("The bore, %1, must be below every failure diameter; one is %2.", job.bore, failure));
        result.failureSpeeds.push_back(work.step(msg("Speed at failure, test %1", result.failureSpeeds.size() + 1),
                                                 "v = π·[D]·[N]/1000", cuttingSpeedAt(speed, failure), failure, speed));
    }
    const Ratio slope = job.exponent ? 1 / *job.exponent : fittedFacingSlope(job, work);
    result.exponent = job.exponent ? *job.exponent : exponentFromSlope(slope, work);

    Ratio sum = 0;
    for (const auto& [speed, failure] : job.tests)
        sum += (slope - 1) * std::log(speed.value()) +
               (slope + 1) * std::log(withoutBore(failure, job.bore, slope).value());
    const Ratio level = work.chosen(msg("Level of the tests"), "Λ", sum / static_cast<double>(job.tests.size()),
                                    msg("the mean of (m − 1)·ln N + (m + 1)·ln E"));
    if (job.feed) {
        const Ratio root = std::exp((level - std::log(2 * job.feed->value() * (slope + 1))) / slope);
        result.constant = work.step(msg("Taylor constant"), "C = π/1000·exp(([Λ] − ln(2·[f]·([m] + 1)))/[m])",
                                    cuttingSpeedAt(1_rpm, Length(root)), level, *job.feed, slope);
    }
    if (job.spindleSpeed)
        result.failureDiameter = predictedFailure(job, slope, level, work);
    warnOfWeakFacingTests(job, work);
    return result;
}

VariableSpeedTest evaluateVariableSpeedTest(const VariableSpeedJob& job, Working& work)
{
    if (job.wearLimit && !exceeds(*job.wearLimit, job.initialWear))
        refuse("wear_limit", msg("The wear limit must be above the wear at the start, %1.", job.initialWear));
    VariableSpeedTest result;
    std::vector<Observation> rates;
    Time time;
    Length wear;
    for (const VariableSpeedCut& cut : job.cuts) {
        const auto rate = work.step<FeedRate>(msg("Rate of wear at %1", cut.speed), "w = [Δh]/[Δt]",
                                              cut.wearIncrease / cut.time, cut.wearIncrease, cut.time);
        result.wearRates.push_back(rate);
        rates.push_back({{std::log(cut.speed.value())}, std::log(rate.value())});
        time += cut.time;
        wear += cut.wearIncrease;
    }
    const std::optional<Regression> fit = regress(rates);
    if (!fit)
        refuse("cuts", msg("Cut at two speeds or more."));
    if (!exceeds(fit->slopes.front(), 1))
        refuse("cuts",
               msg("The wear does not speed up faster than the cutting speed, so these cuts fit no Taylor law."));

    const Text origin = msg("the best line ln w = a + m·ln v");
    const Ratio slope = work.chosen(msg("Slope"), "m", fit->slopes.front(), origin);
    const Ratio intercept = work.chosen(msg("Intercept"), "a", fit->intercept, origin);
    const Ratio exponent = exponentFromSlope(slope, work);
    const auto rate = work.step<FeedRate>(msg("Equivalent rate of wear"), "w_e = [ΣΔh]/[ΣΔt]", wear / time, wear, time);
    const CuttingSpeed speed =
        work.step(msg("Equivalent speed"), "v_e = exp((ln([w_e]) − [a])/[m])",
                  CuttingSpeed(std::exp((std::log(rate.value()) - intercept) / slope)), rate, intercept, slope);
    const Text lifeName = msg("Equivalent life");
    const Time life = job.wearLimit ? work.step<Time>(lifeName, "T_e = ([h_L] − [h_0])/[w_e]",
                                                      (*job.wearLimit - job.initialWear) / rate, *job.wearLimit,
                                                      job.initialWear, rate)
                                    : work.chosen(lifeName, "T_e", time, msg("the last cut ends at the wear limit"));
    result.line = {exponent, work.step(msg("Taylor constant"), "C = [v_e]·[T_e]^[n]",
                                       speed * std::pow(life.value(), exponent), speed, life, exponent)};
    result.equivalentRate = rate;
    result.equivalentSpeed = speed;
    result.equivalentLife = life;
    return result;
}

} // namespace swarf
