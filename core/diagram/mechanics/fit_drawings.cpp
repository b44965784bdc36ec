#include "diagram/mechanics/fit_drawings.h"

#include "diagram/mechanics/power_drawings.h"

#include <algorithm>

namespace swarf {
namespace {

/// The readings, the line through them, and the same line dashed as far as `readAt`.
void addFittedLine(Chart& chart, const Series& readings, const std::function<double(double)>& line, double readAt)
{
    const auto [first, last] = std::ranges::minmax(readings.points, {}, &Point::x);
    chart.series.push_back({{},
                            sampled(std::min(first.x, readAt), std::max(last.x, readAt), line, true, 12),
                            Plot::DashedLine,
                            readings.ink});
    chart.series.push_back({readings.name, sampled(first.x, last.x, line, true, 12), Plot::BoldLine, readings.ink});
    chart.series.push_back({{}, readings.points, readings.plot, readings.ink});
}

void addFlowCurve(Chart& chart, const FlowCurve& curve, Series readings, Ratio readAt)
{
    for (std::size_t index = 0; index < curve.strains.size(); ++index)
        readings.points.emplace_back(curve.strains[index], curve.stresses[index].value());
    addFittedLine(chart, readings, [&](double strain) { return curve.at(strain).value(); }, readAt);
    chart.markers.push_back({{readAt, curve.at(readAt).value()}, textOf(curve.at(readAt)), readings.ink});
}

} // namespace

Drawing drawShearStress(const ShearStressJob& job, const ShearStressEstimates& result)
{
    BarChart bars{Measure::Stress};
    for (const auto& [method, stress] : result.all)
        bars.bars.push_back({nameOf(method), {{{}, stress.value()}}, method == result.chosen.method});
    Drawing drawing;
    drawing.add(msg("Shear stress by each estimate"), std::move(bars));
    if (result.shearCurve && result.flowCurve) {
        Chart chart{.x = {msg("Strain"), Measure::Number, true}, .y = {msg("Stress"), Measure::Stress, true}};
        addFlowCurve(chart, *result.shearCurve, {msg("shear (Zorev)"), {}, Plot::Points, Ink::Blue}, zorevStrain);
        addFlowCurve(chart, *result.flowCurve, {msg("flow (Bridgman)"), {}, Plot::HollowPoints, Ink::Green},
                     job.shearStrain / std::numbers::sqrt3);
        drawing.add(msg("The test, carried on to the strain of cutting"), std::move(chart), 1.6);
    }
    return drawing;
}

Drawing drawKienzleFit(const KienzleFitJob& /*job*/, const KienzleFit& fit)
{
    Series readings{.plot = Plot::Points};
    for (const FittedForceTest& point : fit.points)
        readings.points.emplace_back(point.thickness.value(), point.specificForce.value());
    Chart chart = kienzleAxes();
    addFittedLine(chart, readings, [&](double thickness) { return fit.law.at(Length(thickness)).value(); }, 1);
    chart.markers.push_back({{1, fit.law.unitForce.value()}, notation("k_{c1.1} %1", fit.law.unitForce)});
    return Drawing().add(msg("The tests and Kienzle’s line through them"), std::move(chart));
}

} // namespace swarf
