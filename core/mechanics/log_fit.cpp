#include "mechanics/log_fit.h"

#include "wear/regression.h"

#include <algorithm>
#include <cmath>

namespace swarf {

std::optional<LogLogLine> fitLogLog(const std::vector<double>& xs, const std::vector<double>& ys)
{
    constexpr double noScatter = 1e-9;
    std::vector<Observation> observations;
    observations.reserve(xs.size());
    for (std::size_t index = 0; index < xs.size(); ++index)
        observations.push_back({{std::log(xs[index])}, std::log(ys[index])});
    const std::optional<Regression> line = regress(observations);
    if (!line)
        return std::nullopt;
    const auto [least, most] = std::ranges::minmax(ys);
    return LogLogLine{std::exp(line->intercept), line->slopes.front(),
                      most / least - 1 < noScatter ? 1 : line->rSquared};
}

} // namespace swarf
