#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/life_comparison.h"
#include "wear/machinability.h"
#include "wear/optimum_rake.h"

namespace swarf {
namespace {

Chart universalIndexChart(const MachinabilityJob& job, Ratio index)
{
    const double reach =
        job.shearAngle.value() + 0.6 * (90_deg - job.shearAngle - job.frictionAngle + job.rakeAngle).value();
    const auto indexAt = [&](double shear) {
        return universalMachinabilityIndex(Angle(shear), job.frictionAngle, job.rakeAngle);
    };
    return {.x = {msg("Shear angle"), Measure::Angle},
            .y = {msg("Universal index"), Measure::Number, false, 0.0},
            .series = {{{}, sampled(0, std::min(reach, 90.0), indexAt), Plot::BoldLine}},
            .markers = {{{job.shearAngle.value(), index}, msg("this cut")}}};
}

Scene rakedWedge(Angle rake)
{
    constexpr double size = 10;
    Scene scene;
    scene.add(Path::polygon({{-8, 1}, {-0.3, 1}, {}, {size, 0}, {size, -3}, {-8, -3}}), style::work);
    scene.add(wedgeInSection(rake, 8_deg, size), style::tool);
    scene.line({}, {0, 1.1 * size}, style::centre);
    scene.angle({}, std::min(90_deg, 90_deg - rake), std::max(90_deg, 90_deg - rake), notation("γ %1", rake), {}, 6);
    scene.label({0.7 * size, 0.45 * size}, msg("tool"), Side::Centre, Ink::Tool);
    scene.label({0, -1.5}, msg("work"), Side::Centre, Ink::Muted);
    return scene;
}

template <class Property>
Chart rakeChart(OptimumRakeJob job, Angle rake, Property OptimumRakeJob::* input, const Text& label, double from,
                double to)
{
    const Amount given = amountOf(job.*input);
    const auto rakeAt = [&](double value) {
        Working silent = Working::silent();
        job.*input = Property(value);
        return optimumRake(job, silent).rake.value();
    };
    return {.x = {label, given.measure},
            .y = {msg("Best rake"), Measure::Angle},
            .series = {{{},
                        sampled(std::min(from, given.value), std::max(to, given.value), rakeAt, false, 120),
                        Plot::BoldLine}},
            .markers = {{{given.value, rake.value()}, textOf(rake)}}};
}

} // namespace

Drawing drawLifeComparison(const LifeComparisonJob& job, const LifeComparison& result)
{
    const Time other = result.crossover ? result.crossover->life : job.toolLife;
    const Time from = std::min(job.toolLife, other) / 5;
    const Time to = std::max(job.toolLife, other) * 5;
    Chart chart = speedLifeChart();
    chart.series = {taylorSeries(job.a, from, to, notation("A"), Ink::Blue),
                    taylorSeries(job.b, from, to, notation("B"), Ink::Orange)};
    chart.verticals.push_back({job.toolLife.value(), textOf(job.toolLife), Ink::Muted, "tool_life"});
    chart.markers = {{lifePoint(job.toolLife, result.speedA), notation("A: %1", result.speedA), Ink::Blue},
                     {lifePoint(job.toolLife, result.speedB), notation("B: %1", result.speedB), Ink::Orange}};
    if (result.crossover)
        chart.markers.push_back(
            {lifePoint(other, result.crossover->speed), msg("level at %1", result.crossover->speed)});
    return Drawing().add({}, std::move(chart));
}

Drawing drawMachinability(const MachinabilityJob& job, const Machinability& result)
{
    if (result.universalIndex)
        return Drawing().add(msg("A greater index means harder cutting"),
                             universalIndexChart(job, *result.universalIndex));
    const double property = result.property.value;
    const double reference = result.reference.value;
    const auto factorAt = [&](double value) {
        return *result.speedFactor * std::pow(property / value, result.exponent);
    };
    const Text label = job.method == MachinabilityMethod::CastIron ? msg("Hardness")
                       : job.method == MachinabilityMethod::Steel  ? msg("Tensile strength")
                                                                   : msg("True fracture stress");
    Chart chart{.x = {label, result.property.measure}, .y = {msg("Speed factor"), Measure::Number, false, 0.0}};
    chart.series.push_back({{},
                            sampled(0.7 * std::min(property, reference), 1.3 * std::max(property, reference), factorAt),
                            Plot::BoldLine});
    chart.markers = {{{property, *result.speedFactor}, msg("this material: %1", *result.speedFactor)},
                     {{reference, 1}, msg("reference"), Ink::Normal}};
    return Drawing().add({}, std::move(chart));
}

Drawing drawOptimumRake(const OptimumRakeJob& job, const OptimumRake& result)
{
    Drawing drawing;
    drawing.add({}, rakedWedge(result.rake));
    if (job.pair == RakePair::Hss)
        return drawing.add({}, rakeChart(job, result.rake, &OptimumRakeJob::chipRatio, msg("Chip ratio"), 0.1, 0.9));
    if (job.pair == RakePair::CarbideCastIron)
        return drawing.add({}, rakeChart(job, result.rake, &OptimumRakeJob::hardness, msg("Hardness"), 100, 500));
    return drawing.add(
        {}, rakeChart(job, result.rake, &OptimumRakeJob::tensileStrength, msg("Tensile strength"), 400, 1300));
}

} // namespace swarf
