#pragma once

#include "machining/gearing/gear_train.h"

#include <array>
#include <cmath>

namespace swarf::test {

/// Tries every train in every order, with its own copy of the mounting rules: the yardstick for `GearSearch`.
/// It is all in the header so that a benchmark compiles it with the optimiser on.
class PlainGearSearch {
public:
    PlainGearSearch(const ChangeGearKit& kit, double required)
        : m_gears(kit.gears()), m_used(m_gears.size()), m_banjo(kit.banjo), m_required(required),
          m_longest(2 * static_cast<std::size_t>(kit.maxPairs))
    {
        extend(0, 1);
    }

    [[nodiscard]] double error() const { return m_error; }
    /// Of the trains with that error, the fewest gears and then the smallest tooth sum.
    [[nodiscard]] std::pair<std::size_t, int> sizeAndToothSum() const { return m_sizeAndSum; }

private:
    void extend(std::size_t size, double ratio)
    {
        if (size > 0 && size % 2 == 0)
            consider(size, ratio);
        for (std::size_t gear = 0; gear < m_gears.size() && size < m_longest; ++gear) {
            if (m_used[gear] != 0)
                continue;
            m_used[gear] = 1;
            m_train[size] = m_gears[gear];
            extend(size + 1, size % 2 == 0 ? ratio * m_gears[gear] : ratio / m_gears[gear]);
            m_used[gear] = 0;
        }
    }

    void consider(std::size_t size, double ratio)
    {
        constexpr double rounding = 1e-13;
        const double error = std::abs(ratio / m_required - 1);
        if (error > m_error + rounding)
            return;
        int sum = 0;
        for (std::size_t place = 0; place < size; ++place)
            sum += m_train[place];
        if (mounts(size, sum) && (error < m_error - rounding || std::pair(size, sum) < m_sizeAndSum)) {
            m_error = error;
            m_sizeAndSum = {size, sum};
        }
    }

    [[nodiscard]] bool mounts(std::size_t size, int sum) const
    {
        const auto [a, b, c, d, e, f] = m_train;
        const int s = m_banjo.clearanceTeeth;
        const int pair = m_banjo.minPairTeeth;
        const bool two = a + b > c + s && c + d > b + s && a + b >= pair && c + d >= pair;
        const bool three = c + d > e + s && e + f > d + s && c + d > b + e + 4 && e + f >= pair;
        return size == 2 || (two && (size == 4 || three) && sum >= m_banjo.minTrainTeeth);
    }

    std::vector<int> m_gears;
    std::vector<char> m_used;
    BanjoRules m_banjo;
    double m_required;
    std::size_t m_longest;
    std::array<int, 6> m_train{};
    double m_error = 1e300;
    std::pair<std::size_t, int> m_sizeAndSum;
};

} // namespace swarf::test
