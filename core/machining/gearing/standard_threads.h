#pragma once

#include "machining/gearing/thread_designation.h"

#include <span>

namespace swarf {

enum class ThreadSeries : std::uint8_t { MetricCoarse, MetricFine, Trapezoidal, Unc, Unf, Bsw, Bsf, Pipe };

struct StandardThreadSize {
    const char* size; ///< "12", "#10", "1 1/4"
    double diameter;  ///< mm in a metric series, else inches
    double pitch;     ///< mm in a metric series, else threads per inch
};

[[nodiscard]] std::span<const StandardThreadSize> sizesOfSeries(ThreadSeries series);

struct StandardThread {
    std::string name; ///< one that `readThreadDesignation` reads
    StatedPitch pitch;
};

/// ISO metric coarse and fine, trapezoidal, UNC, UNF, BSW, BSF and G pipe threads, in that order.
[[nodiscard]] std::vector<StandardThread> standardThreads();

} // namespace swarf
