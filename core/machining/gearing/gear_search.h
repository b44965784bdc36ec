#pragma once

#include "machining/gearing/gear_train.h"

#include <array>
#include <functional>

namespace swarf {

/// Finds the best trains that can be mounted from one kit. Build it once and ask it for many ratios.
///
/// A train's ratio depends only on which gears drive and which are driven, so the products of one, two and three
/// gears are sorted once. For each set of drivers the search walks outwards from the driven product that would be
/// exact, and stops when the error passes that of the worst train kept. Nothing skipped could rank, so the result is
/// the one that trying every train in every order gives.
class GearSearch {
public:
    /// Says of a first gear whether it is to be preferred among trains of equal error and size.
    using FirstGearTest = std::function<bool(int teeth)>;

    explicit GearSearch(const ChangeGearKit& kit);

    /// Up to `count` trains, never none, no two of the same drivers and driven gears. They rank by error, then fewer
    /// gears, a preferred first gear, the smaller tooth sum and the smaller list.
    [[nodiscard]] std::vector<GearTrain> nearest(ExactRatio target, std::size_t count,
                                                 const FirstGearTest& preferred = {}) const;

    /// The best train of exactly this ratio.
    [[nodiscard]] std::optional<GearTrain> exactly(ExactRatio target) const;

private:
    /// The drivers of a train, or its driven gears.
    struct Half {
        std::array<int, 3> teeth{}; ///< ascending
        std::size_t size = 0;
        std::int64_t product = 1;
        int sum = 0;
    };
    class Shortlist;

    void addHalves(const Half& start, std::size_t from, const std::vector<int>& sortedGears);
    [[nodiscard]] bool mightMount(const Half& drivers, const Half& driven) const;
    [[nodiscard]] bool owns(const Half& drivers, const Half& driven) const;
    void offer(const Half& drivers, const Half& driven, Shortlist& shortlist) const;
    void walkOutwards(const std::vector<Half>& halves, Shortlist& shortlist) const;

    BanjoRules m_banjo;
    std::vector<int> m_owned;                ///< how many gears there are of each size
    std::vector<std::vector<Half>> m_halves; ///< of one, two and three gears, by rising product
};

} // namespace swarf
