#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "machining/cut_blocks.h"
#include "wear/edge_life.h"

#include <algorithm>

namespace swarf {
namespace {

/// Dragging the working point sets whichever of life and speed the job gave.
Handle workingPointHandle(const EdgeLifeJob& job, const EdgeLife& result)
{
    const char* input = job.toolLife ? "tool_life" : job.spindleSpeed ? "spindle_speed" : "cutting_speed";
    return {lifePoint(result.toolLife, result.cuttingSpeed), input, [job, input, line = result.line](Point to) {
                const Time life(std::clamp(to.x, 0.1, 10000.0));
                if (job.toolLife)
                    return Record{{input, life.value()}};
                const CuttingSpeed speed = line.speedFor(life);
                return Record{
                    {input, job.spindleSpeed ? spindleSpeedFor(speed, *job.diameter).value() : speed.value()}};
            }};
}

} // namespace

Drawing drawEdgeLife(const EdgeLifeJob& job, const EdgeLife& result)
{
    const Time from = std::min(shortestTaylorLife, result.toolLife) / 2;
    const Time to = std::max(longestTaylorLife, result.toolLife) * 2;
    Chart chart = speedLifeChart();
    chart.x.least = from.value();
    chart.x.most = to.value();
    chart.bands = {{from.value(), shortestTaylorLife.value(), {}, Ink::Muted},
                   {longestTaylorLife.value(), to.value(), {}, Ink::Muted}};
    chart.series.push_back(taylorSeries(result.line, from, to, notation("n = %1", result.line.exponent)));
    chart.markers = {
        {lifePoint(result.toolLife, result.cuttingSpeed), notation("%1, %2", result.cuttingSpeed, result.toolLife)},
        {lifePoint(1_min, result.line.constant), notation("C = %1", result.line.constant), Ink::Blue}};
    chart.handles.push_back(workingPointHandle(job, result));

    Chart linear = speedLifeChart();
    const Time reach = 3 * result.toolLife;
    linear.x = {linear.x.label, Measure::Time, false, 0.0};
    linear.y = {linear.y.label, Measure::CuttingSpeed, false, 0.0};
    const auto speedFor = [&](double life) { return result.line.speedFor(Time(life)).value(); };
    linear.series.push_back({{}, sampled(reach.value() / 60, reach.value(), speedFor, true), Plot::BoldLine});
    linear.markers.push_back({chart.markers.front().at, {}});
    return Drawing()
        .add(msg("On logarithmic axes"), std::move(chart), 1.5)
        .add(msg("On linear axes"), std::move(linear));
}

} // namespace swarf
