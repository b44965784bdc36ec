#include "mechanics/force_log.h"

#include "units/rounding.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace swarf {
namespace {

/// Less a margin at each end, where the tool may be entering or leaving.
RowRange longestRun(const std::vector<double>& levels, std::size_t rowsEach, const std::function<bool(double)>& holds)
{
    RowRange longest;
    for (std::size_t start = 0, index = 0; index < levels.size(); ++index) {
        if (!holds(levels[index]))
            start = index + 1;
        else if (index + 1 - start > longest.size())
            longest = {start, index + 1};
    }
    const std::size_t margin = longest.size() * rowsEach / 8;
    return {longest.first * rowsEach + margin, longest.end * rowsEach - margin};
}

} // namespace

void setEvenTimes(ForceLog& log, std::size_t rows, Seconds start, Frequency rate)
{
    log.timed = true;
    log.times.resize(rows);
    for (std::size_t row = 0; row < rows; ++row)
        log.times[row] = Seconds(start + static_cast<double>(row) / rate).value();
}

RowRange rowsIn(const ForceLog& log, LogWindow window)
{
    const auto rowAt = [&](Seconds time) {
        return static_cast<std::size_t>(std::ranges::lower_bound(log.times, time.value() - slack) - log.times.begin());
    };
    return {rowAt(window.from), std::max(rowAt(window.from), rowAt(window.to))};
}

LogWindow windowOf(const ForceLog& log, RowRange rows)
{
    const double span = log.times.back() - log.times.front();
    const double interval = span > 0 ? span / static_cast<double>(log.times.size() - 1) : 1;
    return {Seconds(log.times[rows.first]),
            Seconds(rows.end < log.times.size() ? log.times[rows.end] : log.times.back() + interval)};
}

std::optional<ChannelLevel> levelOf(const LogChannel& channel, RowRange rows)
{
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    double sum = 0;
    std::size_t count = 0;
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        const double sample = channel.samples[row];
        if (std::isnan(sample))
            continue;
        least = std::min(least, sample);
        most = std::max(most, sample);
        sum += sample;
        ++count;
    }
    if (count == 0)
        return std::nullopt;
    return ChannelLevel{sum / static_cast<double>(count), least, most};
}

std::optional<CutLevels> levelsOf(const ForceLog& log, std::size_t channel, const CutWindows& windows)
{
    const auto levelIn = [&](LogWindow window) { return levelOf(log.channels.at(channel), rowsIn(log, window)); };
    const std::optional<ChannelLevel> cutting = levelIn(windows.cutting);
    const std::optional<ChannelLevel> idle = windows.idle ? levelIn(*windows.idle) : ChannelLevel();
    if (!cutting || !idle)
        return std::nullopt;
    return CutLevels{windows.idle ? std::optional(Force(idle->mean)) : std::nullopt, Force(cutting->mean),
                     Force(cutting->peak())};
}

CutWindows guessWindows(const ForceLog& log, std::size_t channel)
{
    constexpr std::size_t stretches = 100;
    constexpr Ratio band = 0.1;
    const std::size_t rowsEach = std::max<std::size_t>(1, log.times.size() / stretches);
    std::vector<double> levels;
    for (std::size_t row = 0; row + rowsEach <= log.times.size(); row += rowsEach) {
        const std::optional<ChannelLevel> level = levelOf(log.channels.at(channel), {row, row + rowsEach});
        levels.push_back(level ? level->mean : (levels.empty() ? 0 : levels.back()));
    }
    const double loaded = std::ranges::max(levels, {}, [](double level) { return abs(level); });
    // The commonest low level, not the lowest: a rising force may pass through zero on its way from the offset.
    const auto frequencyIfLow = [&](double level) {
        const auto alike = [&](double other) { return abs(other - level) <= band / 8 * abs(loaded); };
        return abs(level) < abs(loaded) / 2 ? std::ranges::count_if(levels, alike) : 0;
    };
    const double unloaded = std::ranges::max(levels, {}, frequencyIfLow);
    const double rise = abs(loaded - unloaded);
    if (rise <= abs(loaded) / 2)
        return {std::nullopt, windowOf(log, {0, log.times.size()})};
    const auto idle = [&](double level) { return abs(level - unloaded) <= band / 4 * rise; };
    const auto cutting = [&](double level) { return abs(level - loaded) <= band * rise; };
    return {windowOf(log, longestRun(levels, rowsEach, idle)), windowOf(log, longestRun(levels, rowsEach, cutting))};
}

ForceLog exampleForceLog()
{
    constexpr int rows = 3000;
    constexpr double rate = 500;
    constexpr double loads[] = {430, 210, 1120};
    constexpr double offsets[] = {-25, 15, 40};
    ForceLog log{.channels = {{"Fx", "N"}, {"Fy", "N"}, {"Fz", "N"}}};
    for (int row = 0; row < rows; ++row) {
        const double time = row / rate;
        const Ratio engaged = std::clamp(std::min(time - 1.5, 5.4 - time) / 0.35, 0.0, 1.0);
        log.times.push_back(time);
        for (std::size_t axis = 0; axis < log.channels.size(); ++axis) {
            const auto phase = static_cast<double>(axis);
            const Ratio shake = 0.025 * std::sin(82 * time + phase) + 0.02 * std::sin(911 * time + 2 * phase);
            log.channels[axis].samples.push_back(offsets[axis] + 4 * std::sin(314 * time) +
                                                 loads[axis] * engaged * (1 + shake));
        }
    }
    return log;
}

} // namespace swarf
