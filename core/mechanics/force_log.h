#pragma once

#include "units/quantity.h"

#include <optional>
#include <string>
#include <vector>

namespace swarf {

struct LogChannel {
    std::string name;
    std::string unit;            ///< "N" for a force; else as the file has it, perhaps none
    std::vector<double> samples; ///< NaN where one is missing
};

/// A dynamometer's record. Every channel has a sample for each time.
struct ForceLog {
    std::vector<double> times; ///< seconds, never falling; the numbers of the rows if the log is not `timed`
    bool timed = true;
    std::vector<LogChannel> channels;
};

/// From `from` up to, but without, `to`.
struct LogWindow {
    Seconds from;
    Seconds to;
};

struct RowRange {
    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - first; }
};

/// In the channel's unit.
struct ChannelLevel {
    double mean = 0;
    double least = 0;
    double most = 0;

    /// The sample farthest from zero, with its sign.
    [[nodiscard]] double peak() const { return abs(least) > abs(most) ? least : most; }
};

struct CutWindows {
    std::optional<LogWindow> idle; ///< none if the log shows no tool out of the cut
    LogWindow cutting;
};

struct CutLevels {
    std::optional<Force> idle; ///< the dynamometer's offset
    Force cutting;
    Force peak;

    [[nodiscard]] Force net() const { return cutting - idle.value_or(Force()); }
};

void setEvenTimes(ForceLog& log, std::size_t rows, Seconds start, Frequency rate);

[[nodiscard]] RowRange rowsIn(const ForceLog& log, LogWindow window);

/// The window that holds just these rows, of which there is at least one.
[[nodiscard]] LogWindow windowOf(const ForceLog& log, RowRange rows);

/// Empty if every sample of those rows is missing.
[[nodiscard]] std::optional<ChannelLevel> levelOf(const LogChannel& channel, RowRange rows);

/// Of a channel in newtons. Empty if a window has no sample of it.
[[nodiscard]] std::optional<CutLevels> levelsOf(const ForceLog& log, std::size_t channel, const CutWindows& windows);

/// A first guess: the longest stretches in which the channel stays near its lowest and its highest level.
[[nodiscard]] CutWindows guessWindows(const ForceLog& log, std::size_t channel);

/// A made-up turning cut with channels Fx, Fy and Fz, each with an offset and some vibration.
[[nodiscard]] ForceLog exampleForceLog();

} // namespace swarf
