#pragma once

#include <optional>
#include <vector>

namespace swarf {

/// y = coefficient · x^exponent.
struct LogLogLine {
    double coefficient = 1;
    double exponent = 0;
    double rSquared = 1; ///< of ln y; 1 if all the y are alike
};

/// Least squares of ln y on ln x. Every value must be positive. Empty unless the x differ.
[[nodiscard]] std::optional<LogLogLine> fitLogLog(const std::vector<double>& xs, const std::vector<double>& ys);

} // namespace swarf
