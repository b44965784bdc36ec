#include "wear/regression.h"

#include "wear/bisection.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace swarf {
namespace {

using Vector = std::vector<double>;
using Matrix = std::vector<Vector>;

double dotProduct(const Vector& first, const Vector& second)
{
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

void addMultiple(Vector& sum, double factor, const Vector& term)
{
    for (std::size_t index = 0; index < sum.size(); ++index)
        sum[index] += factor * term[index];
}

Vector centred(Vector factors, const Vector& means)
{
    addMultiple(factors, -1, means);
    return factors;
}

/// Gauss-Jordan, which needs no pivoting for sums of squares. A pivot is the spread that the earlier factors leave
/// unexplained; where only rounding is left of it, there is no inverse.
std::optional<Matrix> inverted(Matrix matrix, const Vector& means)
{
    const std::size_t size = matrix.size();
    const Matrix original = matrix;
    Matrix inverse(size, Vector(size));
    for (std::size_t row = 0; row < size; ++row)
        inverse[row][row] = 1;
    for (std::size_t row = 0; row < size; ++row) {
        const double pivot = matrix[row][row];
        if (!(pivot > 1e-10 * original[row][row] + 1e-20 * means[row] * means[row]))
            return std::nullopt;
        for (std::size_t column = 0; column < size; ++column) {
            matrix[row][column] /= pivot;
            inverse[row][column] /= pivot;
        }
        for (std::size_t other = 0; other < size; ++other) {
            const double factor = other == row ? 0 : -matrix[other][row];
            addMultiple(matrix[other], factor, matrix[row]);
            addMultiple(inverse[other], factor, inverse[row]);
        }
    }
    return inverse;
}

void addScatter(Regression& fit, const std::vector<Observation>& observations, double meanResponse)
{
    double unexplained = 0;
    double total = 0;
    for (const Observation& each : observations) {
        unexplained += std::pow(each.response - fit.at(each.factors), 2);
        total += std::pow(each.response - meanResponse, 2);
    }
    if (fit.degreesOfFreedom > 0)
        fit.scatter = std::sqrt(unexplained / fit.degreesOfFreedom);
    if (total > 0)
        fit.rSquared = 1 - unexplained / total;
}

/// The probability within ±t: a finite series for whole degrees of freedom.
double studentProbability(double t, int degreesOfFreedom)
{
    const double angle = std::atan(t / std::sqrt(degreesOfFreedom));
    const double cosine = std::cos(angle);
    const bool odd = degreesOfFreedom % 2 == 1;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= degreesOfFreedom - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return odd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
}

} // namespace

double Regression::at(const Vector& factors) const
{
    return intercept + dotProduct(slopes, factors);
}

double Regression::leverage(const Vector& factors) const
{
    const Vector offset = centred(factors, means);
    double sum = 1.0 / count;
    for (std::size_t row = 0; row < offset.size(); ++row)
        sum += offset[row] * dotProduct(inverse[row], offset);
    return sum;
}

double Regression::standardError(std::size_t slope) const
{
    return scatter * std::sqrt(inverse[slope][slope]);
}

std::optional<Regression> regress(const std::vector<Observation>& observations)
{
    if (observations.empty() || observations.size() <= observations.front().factors.size())
        return std::nullopt;
    const std::size_t size = observations.front().factors.size();
    Regression fit{.count = static_cast<int>(observations.size()), .means = Vector(size)};
    fit.degreesOfFreedom = fit.count - static_cast<int>(size) - 1;
    double meanResponse = 0;
    for (const Observation& each : observations) {
        addMultiple(fit.means, 1.0 / fit.count, each.factors);
        meanResponse += each.response / fit.count;
    }

    Matrix squares(size, Vector(size));
    Vector products(size);
    for (const Observation& each : observations) {
        const Vector offset = centred(each.factors, fit.means);
        addMultiple(products, each.response - meanResponse, offset);
        for (std::size_t row = 0; row < size; ++row)
            addMultiple(squares[row], offset[row], offset);
    }
    const std::optional<Matrix> inverse = inverted(squares, fit.means);
    if (!inverse)
        return std::nullopt;
    fit.inverse = *inverse;
    for (const Vector& row : fit.inverse)
        fit.slopes.push_back(dotProduct(row, products));
    fit.intercept = meanResponse - dotProduct(fit.slopes, fit.means);
    addScatter(fit, observations, meanResponse);
    return fit;
}

double studentQuantile(double confidence, int degreesOfFreedom)
{
    return whereReaches([&](double t) { return studentProbability(t, degreesOfFreedom); }, confidence);
}

} // namespace swarf
