#pragma once

#include <optional>
#include <vector>

namespace swarf {

/// One measurement: the values that were set, and the one that was observed.
struct Observation {
    std::vector<double> factors;
    double response = 0;
};

/// response = intercept + Σ slope·factor, by ordinary least squares.
struct Regression {
    double intercept = 0;
    std::vector<double> slopes;
    int count = 0;
    int degreesOfFreedom = 0;
    double scatter = 0; ///< the standard deviation about the line; 0 without a degree of freedom
    double rSquared = 1;
    std::vector<double> means;                ///< of the factors
    std::vector<std::vector<double>> inverse; ///< (XᵀX)⁻¹ of the centred factors

    [[nodiscard]] double at(const std::vector<double>& factors) const;
    /// x₀ᵀ(XᵀX)⁻¹x₀: the variance of the line at these factors, in units of the variance about it.
    [[nodiscard]] double leverage(const std::vector<double>& factors) const;
    [[nodiscard]] double standardError(std::size_t slope) const;
};

/// Empty if there are too few observations, or a factor does not vary or follows from the others.
[[nodiscard]] std::optional<Regression> regress(const std::vector<Observation>& observations);

/// The t within ± which Student's distribution holds `confidence` of its probability.
[[nodiscard]] double studentQuantile(double confidence, int degreesOfFreedom);

} // namespace swarf
