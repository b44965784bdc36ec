#include "mechanics/log_fit.h"

#include <cmath>

namespace swarf {
namespace {

double meanLogarithm(const std::vector<double>& values)
{
    double sum = 0;
    for (const double value : values)
        sum += std::log(value);
    return sum / static_cast<double>(values.size());
}

} // namespace

LogLogLine fitLogLog(const std::vector<double>& xs, const std::vector<double>& ys)
{
    constexpr double noScatter = 1e-18;
    const double meanX = meanLogarithm(xs);
    const double meanY = meanLogarithm(ys);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (std::size_t index = 0; index < xs.size(); ++index) {
        const double x = std::log(xs[index]) - meanX;
        const double y = std::log(ys[index]) - meanY;
        xx += x * x;
        xy += x * y;
        yy += y * y;
    }
    const double slope = xy / xx;
    return {std::exp(meanY - slope * meanX), slope, yy < noScatter ? 1 : slope * xy / yy};
}

} // namespace swarf
