#include "diagram/chart.h"

namespace swarf {

std::vector<Point> sampled(double from, double to, const std::function<double(double)>& curve, bool logarithmic,
                           int count)
{
    std::vector<Point> points;
    for (int index = 0; index < count; ++index) {
        const double share = static_cast<double>(index) / (count - 1);
        const double x = logarithmic ? from * std::pow(to / from, share) : from + (to - from) * share;
        const double y = curve(x);
        if (std::isfinite(x) && std::isfinite(y))
            points.emplace_back(x, y);
    }
    return points;
}

} // namespace swarf
