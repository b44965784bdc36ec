#pragma once

#include <vector>

namespace swarf {

/// y = coefficient · x^exponent.
struct LogLogLine {
    double coefficient = 1;
    double exponent = 0;
    double rSquared = 1; ///< of ln y; 1 if all the y are alike
};

/// Least squares of ln y on ln x. Every value must be positive, and two of the x must differ.
[[nodiscard]] LogLogLine fitLogLog(const std::vector<double>& xs, const std::vector<double>& ys);

} // namespace swarf
