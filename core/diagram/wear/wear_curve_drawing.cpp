#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "units/rounding.h"
#include "wear/wear_study.h"

namespace swarf {
namespace {

/// With more curves than this, only the one whose stages are shown is named.
constexpr std::size_t mostNamed = 6;
/// More readings than this would merge into a thick line.
constexpr std::size_t mostMarked = 80;

Point wearPoint(Time time, Length wear)
{
    return {time.value(), wear.value()};
}

void addStages(Chart& chart, const WearCurve& curve)
{
    const WearStages& stages = *curve.stages;
    const double start = stages.steadyStart.time.value();
    const double end = stages.steadyEnd.time.value();
    const Time last = curve.readings.back().time;
    if (stages.hasRunIn()) {
        chart.bands.push_back({0, start, notation("I"), Ink::Orange});
        chart.markers.push_back({{start, stages.steadyStart.wear.value()}, notation("A"), Ink::Normal});
    }
    chart.bands.push_back({start, end, msg("II steady"), Ink::Green});
    if (stages.hasFailure()) {
        chart.bands.push_back({end, last.value(), notation("III"), Ink::Red});
        chart.markers.push_back({{end, stages.steadyEnd.wear.value()}, notation("B"), Ink::Normal});
    }
    const Length intercept = stages.steadyIntercept;
    chart.series.push_back({{},
                            {wearPoint(0_min, intercept), wearPoint(last, intercept + stages.steadyRate * last)},
                            Plot::DashedLine,
                            Ink::Muted});
}

void addCurve(Chart& chart, const WearCurve& curve, Length limit, Ink ink, bool named, bool staged)
{
    std::vector<Point> points;
    for (const WearReading& reading : curve.readings)
        points.push_back(wearPoint(reading.time, reading.wear));
    if (points.size() <= mostMarked)
        chart.series.push_back({{}, points, Plot::Points, ink});
    chart.series.push_back({{}, points, staged ? Plot::BoldLine : Plot::Line, ink});
    // The curves start together, so a name is clearest at the far end.
    if (named && !curve.name.empty())
        chart.series.push_back({curve.name, {points.back()}, Plot::Points, ink});
    if (!curve.life)
        return;
    const Point worn = wearPoint(*curve.life, limit);
    if (curve.outcome == WearOutcome::Extrapolated)
        chart.series.push_back({{}, {points.back(), worn}, Plot::DottedLine, ink});
    if (!named)
        return;
    chart.series.push_back({{}, {worn, {worn.x, 0}}, Plot::DashedLine, ink});
    chart.markers.push_back({{worn.x, 0}, notation("T = %1", bare(*curve.life)), ink});
}

/// The scale follows the readings and not the lives, so that it stands still while the limit is dragged among them.
Point extentOf(const WearCurvesJob& job, const WearCurves& result)
{
    Box measured{{}, {1e-9, result.limit.value()}};
    for (const WearRow& row : job.points)
        measured.include(wearPoint(job.readingOf(row).time, row.wear));
    double longest = 0;
    for (const WearCurve& curve : result.curves)
        longest = std::max(longest, curve.life.value_or(0_min).value());
    return {1.08 * std::clamp(longest, measured.high.x, 3 * measured.high.x), 1.25 * measured.high.y};
}

void addTaylorLine(Chart& chart, const MeasuredTaylor& taylor, const Box& lives)
{
    constexpr Ratio confidence = 0.95;
    const Regression& fit = taylor.fit;
    const Time from(lives.low.x / 2);
    const Time to(lives.high.x * 2);
    if (fit.degreesOfFreedom > 0) {
        const Ratio error = studentQuantile(confidence, fit.degreesOfFreedom) * fit.scatter;
        chart.series.push_back(lifeBand(
            taylor.line.speedFor(to).value(), taylor.line.speedFor(from).value(),
            [&](double speed) { return taylor.line.lifeAt(CuttingSpeed(speed)).value(); },
            [&](double speed) { return std::exp(error * sqrt(fit.leverage({std::log(speed)}))); }, {}));
    }
    chart.series.push_back(taylorSeries(taylor.line, from, to, notation("n = %1", taylor.line.exponent), Ink::Normal));
}

Chart wearChart(const WearCurvesJob& job, const WearCurves& result, std::size_t staged)
{
    Series excluded{{}, {}, Plot::HollowPoints, Ink::Red};
    for (const WearRow& row : job.points) {
        if (row.excluded.value_or(false))
            excluded.points.push_back(wearPoint(job.readingOf(row).time, row.wear));
    }
    const Point extent = extentOf(job, result);
    Chart chart{.x = {msg("Cutting time"), Measure::Time, false, 0.0, extent.x},
                .y = {msg("Flank wear"), Measure::Length, false, 0.0, extent.y}};
    if (result.inCycles)
        chart.x = {msg("Cycles"), Measure::Number, false, 0.0, extent.x};
    if (result.curves[staged].stages)
        addStages(chart, result.curves[staged]);
    for (std::size_t index = 0; index < result.curves.size(); ++index)
        addCurve(chart, result.curves[index], result.limit, inkOfCurve(index),
                 index == staged || result.curves.size() <= mostNamed, index == staged);
    chart.series.push_back(excluded);
    chart.horizontals.push_back({result.limit.value(), msg("limit %1", result.limit), Ink::Red, "wear_limit"});
    chart.handles.push_back({{0.97 * extent.x, result.limit.value()}, "wear_limit", [](Point to) {
                                 constexpr Length step = 0.001_mm;
                                 return Record{{"wear_limit", std::max(step, roundTo(Length(to.y), step)).value()}};
                             }});
    return chart;
}

/// The axes span the whole test, so that the line is seen to move with the limit.
Chart taylorChart(const WearCurves& result)
{
    Chart chart = speedLifeChart();
    Box lives;
    Box tested;
    for (std::size_t index = 0; index < result.curves.size(); ++index) {
        const WearCurve& curve = result.curves[index];
        if (const Time end = curve.readings.back().time; end > 0_min)
            tested.include(lifePoint(end, *curve.speed));
        if (!curve.life)
            continue;
        chart.markers.push_back({lifePoint(*curve.life, *curve.speed), {}, inkOfCurve(index)});
        lives.include(chart.markers.back().at);
    }
    if (tested.empty())
        return chart;
    chart.x.least = std::min(tested.low.x / 6, lives.low.x / 1.2);
    chart.x.most = std::max(tested.high.x * 2, lives.high.x * 1.2);
    chart.y.least = tested.low.y / 1.3;
    chart.y.most = tested.high.y * 1.3;
    if (result.taylor)
        addTaylorLine(chart, *result.taylor, lives);
    return chart;
}

} // namespace

Drawing drawWearCurves(const WearCurvesJob& job, const WearCurves& result)
{
    const std::vector<WearCurve>& curves = result.curves;
    const std::size_t staged = std::min(static_cast<std::size_t>(job.shownCurve), curves.size()) - 1;
    const bool named = curves.size() > 1 && !curves[staged].name.empty();
    Drawing drawing;
    drawing.add(named ? msg("Wear, with the stages of %1", curves[staged].name) : msg("Wear"),
                wearChart(job, result, staged), 1.6);
    if (!result.inCycles && curves.front().speed != curves.back().speed)
        drawing.add(result.taylor && result.taylor->fit.degreesOfFreedom > 0 ? msg("Taylor’s line, with its 95 % band")
                                                                             : msg("Taylor’s line"),
                    taylorChart(result));
    return drawing;
}

} // namespace swarf
