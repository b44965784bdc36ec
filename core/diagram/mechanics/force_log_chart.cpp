#include "diagram/mechanics/force_log_chart.h"

#include "diagram/layout/axis_ticks.h"

#include <algorithm>

namespace swarf {
namespace {

std::vector<RowRange> stretchesOf(const ForceLog& log, RowRange closeUp)
{
    constexpr std::size_t count = 300;
    std::vector<RowRange> stretches;
    const auto divide = [&](RowRange part, std::size_t rowsEach) {
        for (std::size_t row = part.first; row < part.end; row += rowsEach)
            stretches.push_back({row, std::min(row + rowsEach, part.end)});
    };
    const std::size_t coarse = log.times.size() / count + 1;
    divide({0, closeUp.first}, coarse);
    divide(closeUp, closeUp.size() / count + 1);
    divide({closeUp.end, log.times.size()}, coarse);
    return stretches;
}

struct WindowLook {
    std::string key;
    Text name;
    Ink ink;
    double handleHeight;
};

/// An edge stops a sample short of the other, and at the ends of the log.
void addWindow(Chart& chart, const ForceLog& log, LogWindow window, const WindowLook& look)
{
    const LogWindow whole = windowOf(log, {0, log.times.size()});
    const Seconds sample = (whole.to - whole.from) / static_cast<double>(log.times.size());
    const auto addEdge = [&](const std::string& key, Seconds at, Seconds least, Seconds most) {
        chart.verticals.push_back({at.value(), {}, look.ink, key});
        chart.handles.push_back({{at.value(), look.handleHeight}, key, [=](Point place) {
                                     return Record{{key, std::max(least, std::min(Seconds(place.x), most)).value()}};
                                 }});
    };
    chart.bands.push_back({window.from.value(), window.to.value(), look.name, look.ink});
    addEdge(look.key + "_from", window.from, whole.from, window.to - sample);
    addEdge(look.key + "_to", window.to, window.from + sample, whole.to);
}

} // namespace

std::vector<Series> logCurves(const ForceLog& log, const std::vector<std::size_t>& channels,
                              std::optional<LogWindow> closeUp)
{
    constexpr Ink inks[] = {Ink::Red, Ink::Blue, Ink::Purple};
    const std::vector<RowRange> stretches = stretchesOf(log, closeUp ? rowsIn(log, *closeUp) : RowRange());
    std::vector<Series> curves;
    for (std::size_t index = 0; index < channels.size(); ++index) {
        const LogChannel& channel = log.channels.at(channels[index]);
        Series mean{Text::verbatim(channel.name), {}, Plot::Line, inks[index % std::size(inks)]};
        Series band{{}, {}, Plot::Region, mean.ink};
        std::vector<Point> lower;
        for (const RowRange rows : stretches) {
            if (const std::optional<ChannelLevel> level = levelOf(channel, rows)) {
                const double time = (log.times[rows.first] + log.times[rows.end - 1]) / 2;
                mean.points.emplace_back(time, level->mean);
                band.points.emplace_back(time, level->most);
                lower.emplace_back(time, level->least);
            }
        }
        band.points.insert(band.points.end(), lower.rbegin(), lower.rend());
        curves.push_back(std::move(band));
        curves.push_back(std::move(mean));
    }
    return curves;
}

Chart forceLogChart(const ForceLog& log, std::vector<Series> curves, const std::optional<CutWindows>& windows)
{
    Chart chart{.x = {msg("Time"), Measure::Seconds}, .y = {msg("Force"), Measure::Force}, .series = std::move(curves)};
    if (!windows)
        return chart;
    const std::vector<double> heights = yValuesOf(chart);
    const double middle = heights.empty() ? 0 : (std::ranges::min(heights) + std::ranges::max(heights)) / 2;
    if (windows->idle)
        addWindow(chart, log, *windows->idle, {"idle", msg("Idle"), Ink::Muted, middle});
    addWindow(chart, log, windows->cutting, {"cutting", msg("Cutting"), Ink::Green, middle});
    return chart;
}

} // namespace swarf
