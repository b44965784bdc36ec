#pragma once

#include "diagram/chart.h"
#include "mechanics/force_log.h"

namespace swarf {

/// A few hundred points for a log of any length: each channel's running mean, in a band from its least to its largest
/// sample so that no spike is lost. The rows of `closeUp` get as many points again.
[[nodiscard]] std::vector<Series> logCurves(const ForceLog& log, const std::vector<std::size_t>& channels,
                                            std::optional<LogWindow> closeUp = {});

/// The windows have handles that set idle_from, idle_to, cutting_from and cutting_to.
[[nodiscard]] Chart forceLogChart(const ForceLog& log, std::vector<Series> curves,
                                  const std::optional<CutWindows>& windows);

} // namespace swarf
