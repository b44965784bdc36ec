#include "mechanics/kienzle_fit.h"

#include "base/refusal.h"
#include "mechanics/log_fit.h"
#include "units/rounding.h"

namespace swarf {
namespace {

// Engineering defaults. Measured feeds scatter about the one that was set, so one level is not one number.
constexpr Ratio oneFeedLevel = 1.1;
constexpr Ratio narrowRange = 2;
constexpr Ratio poorFit = 0.8;

FittedForceTest pointOf(const ForceTest& test, int number, Angle edge, Working& work)
{
    if (!(test.feed || test.uncutThickness) || !(test.depthOfCut || test.widthOfCut))
        refuse("tests", msg("Test %1 needs a feed or thickness, and a depth or width.", number));
    Working silent = Working::silent();
    const Length thickness = test.feed ? thicknessOfFeed(*test.feed, edge, silent) : *test.uncutThickness;
    const Length width = test.depthOfCut ? widthAlongEdge(*test.depthOfCut, edge, silent) : *test.widthOfCut;
    return {thickness, width,
            work.step<Stress>(msg("Specific force of test %1", number), "k_c = [F_c]/([h]·[b])",
                              test.cuttingForce / (thickness * width), test.cuttingForce, thickness, width)};
}

void warnOfWeakFit(const KienzleFit& fit, Ratio range, Working& work)
{
    if (exceeds(narrowRange, range))
        work.warn(msg("The thickest chip is only %1 times the thinnest, so the exponent is uncertain. Spread the feeds "
                      "over a factor of 2 or more.",
                      range));
    if (fit.rSquared && exceeds(poorFit, *fit.rSquared))
        work.warn(msg("The tests scatter widely about the line: R² is %1.", *fit.rSquared));
    if (exceeds(0, fit.law.exponent) || exceeds(fit.law.exponent, largestKienzleExponent))
        work.warn(msg("An exponent of %1 is outside the 0 to 0.6 of metals, and cannot be used to predict forces.",
                      fit.law.exponent));
}

} // namespace

KienzleFit fitKienzle(const KienzleFitJob& job, Working& work)
{
    KienzleFit fit;
    std::vector<double> thicknesses;
    std::vector<double> forces;
    for (const ForceTest& test : job.tests) {
        fit.points.push_back(pointOf(test, static_cast<int>(fit.points.size()) + 1, job.cuttingEdgeAngle, work));
        thicknesses.push_back(fit.points.back().thickness.value());
        forces.push_back(fit.points.back().specificForce.value());
    }
    const Ratio range = thicknesses.empty() ? 1 : std::ranges::max(thicknesses) / std::ranges::min(thicknesses);
    const std::optional<LogLogLine> line = fitLogLog(thicknesses, forces);
    if (!line || exceeds(oneFeedLevel, range))
        refuse("tests", msg("All the tests were made at one feed. The exponent needs at least two different feeds."));

    const Text origin = msg("least squares of ln k_c on ln h");
    fit.law = {
        work.chosen(msg("Unit cutting force"), "k_{c1.1}", Stress(line->coefficient), origin),
        work.chosen(msg("Thickness exponent"), "m_c", nearlyEqual(line->exponent, 0) ? 0 : -line->exponent, origin)};
    if (fit.points.size() > 2)
        fit.rSquared = line->rSquared;
    for (FittedForceTest& point : fit.points)
        point.fittedForce = fit.law.at(point.thickness) * point.thickness * point.width;
    warnOfWeakFit(fit, range, work);
    work.note(msg("The constants hold for the rake and the wear of the tool that was tested."));
    return fit;
}

} // namespace swarf
