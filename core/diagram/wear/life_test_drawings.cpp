#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "machining/cut_blocks.h"
#include "wear/life_fit.h"
#include "wear/quick_life_tests.h"

#include <algorithm>

namespace swarf {
namespace {

/// More labels than this would crowd a panel.
constexpr std::size_t mostNamed = 5;

Scene discFace(const FacingTestJob& job, const FacingTest& result)
{
    const Length largest = std::ranges::max(job.tests, {}, &FacingRun::failureDiameter).failureDiameter;
    const double rim = 0.55 * std::max(largest, result.failureDiameter.value_or(0_mm)).value();
    Scene scene;
    scene.add(Path::circle({}, rim), style::work);
    if (job.bore > 0_mm)
        scene.add(Path::circle({}, job.bore.value() / 2), style::hole, "bore_diameter");
    scene.line({-1.05 * rim, 0}, {1.05 * rim, 0}, style::centre);
    scene.line({0, -1.05 * rim}, {0, 1.05 * rim}, style::centre);
    for (std::size_t index = 0; index < job.tests.size(); ++index) {
        const Length diameter = job.tests[index].failureDiameter;
        scene.add(Path::circle({}, diameter.value() / 2), {Pen::Bold, inkOfCurve(index)}, "tests");
        if (index < mostNamed)
            scene.label(polar(diameter / 2, 60_deg + 70_deg * static_cast<double>(index)), diameterText(diameter),
                        Side::Above, inkOfCurve(index));
    }
    if (const std::optional<Length> predicted = result.failureDiameter) {
        scene.add(Path::circle({}, predicted->value() / 2), {Pen::Hidden, Ink::Red}, "spindle_speed");
        scene.label(polar(*predicted / 2, -70_deg), diameterText(*predicted), Side::Below, Ink::Red);
    }
    return scene;
}

Chart speedRays(const FacingTestJob& job, const FacingTest& result)
{
    Chart chart{.x = {msg("Radius"), Measure::Length, false, 0.0},
                .y = {msg("Cutting speed"), Measure::CuttingSpeed, false, 0.0}};
    const auto addRay = [&](SpindleSpeed speed, Length failure, Plot plot, Ink ink, bool named) {
        const Point end(failure.value() / 2, cuttingSpeedAt(speed, failure).value());
        chart.series.push_back({named ? textOf(speed) : Text(), {{}, end}, plot, ink});
        chart.markers.push_back({end, {}, ink});
    };
    for (std::size_t index = 0; index < job.tests.size(); ++index)
        addRay(job.tests[index].spindleSpeed, job.tests[index].failureDiameter, Plot::BoldLine, inkOfCurve(index),
               index < mostNamed);
    if (result.failureDiameter)
        addRay(*job.spindleSpeed, *result.failureDiameter, Plot::DashedLine, Ink::Red, true);
    return chart;
}

} // namespace

Drawing drawLifeFit(const LifeFitJob& job, const LifeFit& result)
{
    const Regression& fit = result.fit;
    const auto factorsAt = [&](double speed) {
        std::vector<double> factors = result.shownFactors;
        factors.front() = std::log(speed);
        return factors;
    };
    const auto lifeAt = [&](double speed) { return std::exp(fit.at(factorsAt(speed))); };

    Chart chart = speedLifeChart();
    if (!result.byCuttingSpeed)
        chart.y = {msg("Spindle speed"), Measure::SpindleSpeed, true};
    if (!result.inMinutes)
        chart.x = {msg("Relative life"), Measure::Number, true};
    Series tests{{}, {}, Plot::Points, Ink::Normal};
    Box extent;
    for (const Observation& test : result.observations) {
        // Each test keeps its distance from the law, and so moves to the feed and depth that are shown.
        const double speed = std::exp(test.factors.front());
        tests.points.emplace_back(lifeAt(speed) * std::exp(test.response - fit.at(test.factors)), speed);
        extent.include(tests.points.back());
    }
    if (const std::optional<LifePrediction>& point = result.prediction) {
        chart.markers.push_back({{point->life, point->speed}, msg("predicted")});
        extent.include(chart.markers.back().at);
    }
    const double slowest = extent.low.y / 1.15;
    const double fastest = extent.high.y * 1.15;
    if (fit.degreesOfFreedom > 0)
        chart.series.push_back(
            lifeBand(slowest, fastest, lifeAt,
                     [&](double speed) { return spreadOfOneEdge(fit, result.quantile, factorsAt(speed)); }, {}));
    chart.series.push_back({notation("n = %1", result.exponent),
                            {{lifeAt(fastest), fastest}, {lifeAt(slowest), slowest}},
                            Plot::BoldLine});
    chart.series.push_back(tests);
    chart.x.least = std::min(extent.low.x, lifeAt(fastest)) / 2;
    chart.x.most = std::max(extent.high.x, lifeAt(slowest)) * 2;
    return Drawing().add(
        fit.degreesOfFreedom > 0 ? msg("Shaded: where %1 of new edges will fall", percent(job.confidence)) : Text(),
        std::move(chart));
}

Drawing drawFacingTest(const FacingTestJob& job, const FacingTest& result)
{
    return Drawing()
        .add(msg("Where the edges failed"), discFace(job, result))
        .add(msg("The speed rises with the radius"), speedRays(job, result));
}

Drawing drawVariableSpeedTest(const VariableSpeedJob& job, const VariableSpeedTest& result)
{
    Chart wear{.x = {msg("Cutting time"), Measure::Time, false, 0.0},
               .y = {msg("Flank wear"), Measure::Length, false, 0.0}};
    Chart rates{.x = {msg("Cutting speed"), Measure::CuttingSpeed, true},
                .y = {msg("Rate of wear"), Measure::FeedRate, true}};
    Point reached(0, job.initialWear.value());
    for (std::size_t index = 0; index < job.cuts.size(); ++index) {
        const VariableSpeedCut& cut = job.cuts[index];
        const Point next = reached + Point(cut.time.value(), cut.wearIncrease.value());
        wear.series.push_back(
            {index < mostNamed ? textOf(cut.speed) : Text(), {reached, next}, Plot::BoldLine, inkOfCurve(index)});
        rates.markers.push_back({{cut.speed.value(), result.wearRates[index].value()}, {}, inkOfCurve(index)});
        reached = next;
    }
    if (job.wearLimit)
        wear.horizontals.push_back({job.wearLimit->value(), msg("limit"), Ink::Red, "wear_limit"});

    const auto [slowest, fastest] = std::ranges::minmax(job.cuts, {}, &VariableSpeedCut::speed);
    const auto rateAt = [&](double speed) {
        return result.equivalentRate.value() * (result.equivalentLife / result.line.lifeAt(CuttingSpeed(speed)));
    };
    rates.series.push_back({{},
                            sampled(slowest.speed.value() / 1.1, fastest.speed.value() * 1.1, rateAt, true, 2),
                            Plot::Line,
                            Ink::Normal});
    rates.markers.push_back({{result.equivalentSpeed.value(), result.equivalentRate.value()}, msg("equivalent")});
    return Drawing()
        .add(msg("One edge, speed after speed"), std::move(wear))
        .add(msg("The slope is 1/n"), std::move(rates));
}

} // namespace swarf
