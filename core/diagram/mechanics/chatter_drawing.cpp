#include "diagram/mechanics/chatter_drawing.h"

#include <algorithm>

namespace swarf {
namespace {

/// The lowest lobe at each speed, with a point on every peak so that none is blunted.
std::vector<Point> envelope(const ChatterJob& job, const ChatterStability& result, double from, double to)
{
    constexpr int samples = 320;
    const auto limit = [&](double speed) { return chatterLimitAt(job, SpindleSpeed(speed)).width.value(); };
    std::vector<Point> points = sampled(from, to, limit, true, samples);
    for (const StabilityLobe& lobe : result.lobes) {
        if (lobe.bestSpeed.value() > from && lobe.bestSpeed.value() < to)
            points.emplace_back(lobe.bestSpeed.value(), lobe.bestWidth.value());
    }
    std::ranges::sort(points, {}, &Point::x);
    return points;
}

} // namespace

Drawing drawStabilityLobes(const ChatterJob& job, const ChatterStability& result)
{
    const SpindleSpeed slowest = 0.95 * result.lobes.back().bestSpeed;
    const SpindleSpeed fastest = 1.25 * result.lobes.front().worstSpeed;
    const double from = std::min(slowest, 0.9 * job.spindleSpeed.value_or(fastest)).value();
    const double to = std::max(fastest, 1.1 * job.spindleSpeed.value_or(slowest)).value();
    const Length limit = result.limit ? result.limit->width : 0_mm;
    const Length highest = 1.15 * std::max({result.lobes.front().bestWidth, job.widthOfCut.value_or(0_mm), limit});

    const std::vector<Point> limits = envelope(job, result, from, to);
    std::vector<Point> stable = limits;
    stable.insert(stable.end(), {{to, 0}, {from, 0}});
    Chart chart{.x = {msg("Spindle speed"), Measure::SpindleSpeed, false, from, to},
                .y = {msg("Width of cut"), Measure::Length, false, 0.0, highest.value()}};
    chart.series.push_back({{}, std::move(stable), Plot::Region, Ink::Green});
    chart.series.push_back({{}, limits, Plot::BoldLine});
    chart.horizontals.push_back({result.criticalWidth.value(), msg("always stable below %1", result.criticalWidth)});
    if (job.spindleSpeed && job.widthOfCut) {
        const bool quiet = result.stable.value_or(false);
        chart.markers.push_back({{job.spindleSpeed->value(), job.widthOfCut->value()},
                                 quiet ? msg("stable") : msg("chatters"),
                                 quiet ? Ink::Green : Ink::Red});
    } else if (job.spindleSpeed) {
        chart.markers.push_back({{job.spindleSpeed->value(), limit.value()}, textOf(limit), Ink::Blue});
    } else if (job.widthOfCut) {
        chart.horizontals.push_back({job.widthOfCut->value(), msg("this cut"), Ink::Red, "width_of_cut"});
    }
    return Drawing().add(msg("Stability lobes: a cut in the shaded region does not chatter"), std::move(chart));
}

} // namespace swarf
