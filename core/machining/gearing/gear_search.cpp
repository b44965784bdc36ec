#include "machining/gearing/gear_search.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace swarf {
namespace {

struct Candidate {
    ExactRatio ratio;
    std::size_t size = 0;
    bool secondChoice = false; ///< its first gear is not a preferred one
    int toothSum = 0;
    std::array<int, 6> teeth{};

    [[nodiscard]] auto tieBreak() const { return std::tie(size, secondChoice, toothSum, teeth); }
    [[nodiscard]] std::span<const int> train() const { return {teeth.data(), size}; }
};

/// Which of two ratios of at most three pairs is nearer to `target`: the one on its side of their midpoint.
std::strong_ordering compareErrors(ExactRatio first, ExactRatio second, ExactRatio target)
{
    const std::int64_t left = first.top * second.bottom;
    const std::int64_t right = second.top * first.bottom;
    if (left == right)
        return std::strong_ordering::equal;
    const ExactRatio midpoint{left + right, 2 * first.bottom * second.bottom};
    return left < right ? target <=> midpoint : midpoint <=> target;
}

} // namespace

/// The best trains so far, and the range of ratios outside which no other can join them.
class GearSearch::Shortlist {
public:
    Shortlist(ExactRatio target, std::size_t count, FirstGearTest preferred)
        : m_target(target), m_count(count), m_preferred(std::move(preferred))
    {
    }

    [[nodiscard]] Ratio target() const { return m_target.value(); }
    [[nodiscard]] bool inRange(Ratio ratio) const { return ratio >= m_lowest && ratio <= m_highest; }
    [[nodiscard]] bool prefers(int firstGear) const { return !m_preferred || m_preferred(firstGear); }
    [[nodiscard]] bool wouldTake(const Candidate& train) const
    {
        return m_kept.size() < m_count || ranksBefore(train, m_kept.back());
    }

    void take(const Candidate& train)
    {
        const auto before = [this](const Candidate& one, const Candidate& other) { return ranksBefore(one, other); };
        m_kept.insert(std::ranges::upper_bound(m_kept, train, before), train);
        if (m_kept.size() < m_count)
            return;
        m_kept.resize(m_count);
        // Doubles only prune, and with a margin far above their rounding; the fractions decide.
        constexpr Ratio margin = 1e-12;
        const Ratio worst = m_kept.back().ratio.value();
        const Ratio mirrored = 2 * target() - worst;
        m_lowest = worst < mirrored ? worst * (1 - margin) : mirrored - margin * worst;
        m_highest = std::max(worst, mirrored) * (1 + margin);
    }

    [[nodiscard]] std::vector<GearTrain> trains() const
    {
        std::vector<GearTrain> trains;
        for (const Candidate& kept : m_kept)
            trains.emplace_back(kept.train().begin(), kept.train().end());
        return trains;
    }

private:
    [[nodiscard]] bool ranksBefore(const Candidate& first, const Candidate& second) const
    {
        const std::strong_ordering error = compareErrors(first.ratio, second.ratio, m_target);
        return std::is_eq(error) ? first.tieBreak() < second.tieBreak() : std::is_lt(error);
    }

    ExactRatio m_target;
    std::size_t m_count;
    FirstGearTest m_preferred;
    std::vector<Candidate> m_kept;
    Ratio m_lowest = 0;
    Ratio m_highest = std::numeric_limits<Ratio>::infinity();
};

GearSearch::GearSearch(const ChangeGearKit& kit) : m_banjo(kit.banjo), m_halves(static_cast<std::size_t>(kit.maxPairs))
{
    std::vector<int> gears = kit.gears();
    std::ranges::sort(gears);
    m_owned.resize(static_cast<std::size_t>(gears.back()) + 1);
    for (const int teeth : gears)
        ++m_owned[static_cast<std::size_t>(teeth)];
    addHalves({}, 0, gears);
    for (std::vector<Half>& halves : m_halves)
        std::ranges::sort(halves, {}, &Half::product);
}

void GearSearch::addHalves(const Half& start, std::size_t from, const std::vector<int>& sortedGears)
{
    for (std::size_t at = from; at < sortedGears.size() && start.size < m_halves.size(); ++at) {
        if (at > from && sortedGears[at] == sortedGears[at - 1])
            continue;
        Half half = start;
        half.teeth[half.size++] = sortedGears[at];
        half.product *= sortedGears[at];
        half.sum += sortedGears[at];
        m_halves[start.size].push_back(half);
        addHalves(half, at + 1, sortedGears);
    }
}

/// Conditions that hold in any order of mounting. They keep a banjo on which little fits from slowing the search.
bool GearSearch::mightMount(const Half& drivers, const Half& driven) const
{
    const std::size_t pairs = drivers.size;
    if (pairs == 1)
        return true;
    if (drivers.sum + driven.sum < m_banjo.minTrainTeeth)
        return false;
    // The smallest pair is at its largest when small drivers meet large driven gears.
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        if (drivers.teeth[pair] + driven.teeth[pairs - 1 - pair] < m_banjo.minPairTeeth)
            return false;
    }
    // Adding the two rules of a stud gives a + d > 2s, and c + f > 2s for a second stud.
    return drivers.teeth[pairs - 1] + driven.teeth[1] > 2 * m_banjo.clearanceTeeth &&
           drivers.teeth[1] + driven.teeth[pairs - 1] > 2 * m_banjo.clearanceTeeth;
}

bool GearSearch::owns(const Half& drivers, const Half& driven) const
{
    return std::ranges::all_of(std::span(drivers.teeth).first(drivers.size), [&](int teeth) {
        return std::ranges::count(drivers.teeth, teeth) + std::ranges::count(driven.teeth, teeth) <=
               m_owned[static_cast<std::size_t>(teeth)];
    });
}

/// Puts these gears on the shortlist in their best order, if they deserve a place and some order can be mounted.
void GearSearch::offer(const Half& drivers, const Half& driven, Shortlist& shortlist) const
{
    const std::size_t pairs = drivers.size;
    Candidate train{{drivers.product, driven.product}, 2 * pairs, false, drivers.sum + driven.sum};
    if (!mightMount(drivers, driven) || !shortlist.wouldTake(train) || !owns(drivers, driven))
        return;
    std::optional<Candidate> best;
    std::array<int, 3> first = drivers.teeth;
    std::array<int, 3> second = driven.teeth;
    do {
        train.secondChoice = !shortlist.prefers(first[0]);
        do {
            for (std::size_t pair = 0; pair < pairs; ++pair) {
                train.teeth[2 * pair] = first[pair];
                train.teeth[2 * pair + 1] = second[pair];
            }
            if (!mountingFault(train.train(), m_banjo) && (!best || train.tieBreak() < best->tieBreak()))
                best = train;
        } while (std::ranges::next_permutation(std::span(second).first(pairs)).found);
    } while (std::ranges::next_permutation(std::span(first).first(pairs)).found);
    if (best && shortlist.wouldTake(*best))
        shortlist.take(*best);
}

void GearSearch::walkOutwards(const std::vector<Half>& halves, Shortlist& shortlist) const
{
    std::size_t middle = 0;
    for (const Half& drivers : halves) {
        const auto ratioTo = [&](std::size_t at) { return ExactRatio{drivers.product, halves[at].product}.value(); };
        while (middle < halves.size() && ratioTo(middle) > shortlist.target())
            ++middle;
        for (std::size_t at = middle; at < halves.size() && shortlist.inRange(ratioTo(at)); ++at)
            offer(drivers, halves[at], shortlist);
        for (std::size_t at = middle; at > 0 && shortlist.inRange(ratioTo(at - 1)); --at)
            offer(drivers, halves[at - 1], shortlist);
    }
}

std::vector<GearTrain> GearSearch::nearest(ExactRatio target, std::size_t count, const FirstGearTest& preferred) const
{
    Shortlist shortlist(target, count, preferred);
    for (const std::vector<Half>& halves : m_halves)
        walkOutwards(halves, shortlist);
    return shortlist.trains();
}

std::optional<GearTrain> GearSearch::exactly(ExactRatio target) const
{
    const ExactRatio ratio = target.reduced();
    Shortlist shortlist(ratio, 1, {});
    for (const std::vector<Half>& halves : m_halves) {
        for (const Half& drivers : halves) {
            if (drivers.product % ratio.top != 0)
                continue;
            const std::int64_t product = drivers.product / ratio.top * ratio.bottom;
            for (const Half& driven : std::ranges::equal_range(halves, product, {}, &Half::product))
                offer(drivers, driven, shortlist);
        }
    }
    const std::vector<GearTrain> trains = shortlist.trains();
    return trains.empty() ? std::nullopt : std::optional(trains.front());
}

} // namespace swarf
