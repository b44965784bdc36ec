#include "machining/gearing/gear_train.h"

#include <algorithm>
#include <numeric>

namespace swarf {
namespace {

/// The tips of two gears that turn in one plane without meshing.
constexpr int tipClearanceTeeth = 4;

void addSeries(std::vector<int>& gears, int step, int last)
{
    gears.push_back(20);
    for (int teeth = 20; teeth <= last; teeth += step)
        gears.push_back(teeth);
}

} // namespace

std::vector<int> ChangeGearKit::gears() const
{
    if (!own.empty())
        return own;
    if (named == NamedGearSet::HeadGears)
        return {20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100};
    if (named == NamedGearSet::BrownSharpe)
        return {24, 24, 28, 32, 40, 44, 48, 56, 64, 72, 86, 100};
    std::vector<int> series{47, 97, 127, 157};
    if (named != NamedGearSet::Fours)
        addSeries(series, 5, 120);
    if (named != NamedGearSet::Fives)
        addSeries(series, 4, 80);
    std::ranges::sort(series);
    return series;
}

std::optional<MountingFault> mountingFault(std::span<const int> train, const BanjoRules& banjo)
{
    using enum MountingFault::Kind;
    if (train.size() == 2)
        return std::nullopt;
    const auto pairAt = [&](std::size_t driver) { return train[driver] + train[driver + 1]; };
    for (std::size_t driver = 2; driver < train.size(); driver += 2) {
        if (pairAt(driver - 2) <= train[driver] + banjo.clearanceTeeth)
            return MountingFault{FoulsShaft, driver, driver - 2};
        if (pairAt(driver) <= train[driver - 1] + banjo.clearanceTeeth)
            return MountingFault{FoulsShaft, driver - 1, driver + 1};
    }
    if (train.size() == 6 && pairAt(2) <= train[1] + train[4] + tipClearanceTeeth)
        return MountingFault{GearsClash, 1, 4};
    for (std::size_t driver = 0; driver < train.size(); driver += 2) {
        if (pairAt(driver) < banjo.minPairTeeth)
            return MountingFault{PairOutOfReach, driver, driver + 1};
    }
    if (std::accumulate(train.begin(), train.end(), 0) < banjo.minTrainTeeth)
        return MountingFault{TrainOutOfReach, 0, train.size() - 1};
    return std::nullopt;
}

Text describeMountingFault(const MountingFault& fault, const GearTrain& train, const BanjoRules& banjo)
{
    const int gear = train[fault.gear];
    const int other = train[fault.other];
    switch (fault.kind) {
    case MountingFault::Kind::FoulsShaft:
        return msg("The %1-tooth gear fouls the shaft of the %2-tooth gear: that pair needs more than %3 teeth in all.",
                   gear, other, gear + banjo.clearanceTeeth);
    case MountingFault::Kind::GearsClash:
        return msg("The gears of %1 and %2 teeth turn in one plane and touch: the middle pair needs more than %3 "
                   "teeth in all.",
                   gear, other, gear + other + tipClearanceTeeth);
    case MountingFault::Kind::PairOutOfReach:
        return msg("The gears of %1 and %2 teeth do not reach each other: a pair needs %3 teeth in all.", gear, other,
                   banjo.minPairTeeth);
    case MountingFault::Kind::TrainOutOfReach:
        break;
    }
    return msg("The train does not span the banjo: it has %1 teeth in all and needs %2.",
               std::accumulate(train.begin(), train.end(), 0), banjo.minTrainTeeth);
}

ExactRatio trainRatio(std::span<const int> train)
{
    ExactRatio ratio{1, 1};
    for (std::size_t driver = 0; driver < train.size(); driver += 2) {
        ratio.top *= train[driver];
        ratio.bottom *= train[driver + 1];
    }
    return ratio;
}

int idlersNeeded(int pairs, bool sameSense)
{
    if (pairs == 1)
        return sameSense ? 1 : 2;
    return (pairs % 2 == 0) == sameSense ? 0 : 1;
}

int smallestIdler(const GearTrain& train, const BanjoRules& banjo)
{
    if (train.size() == 2)
        return 0;
    const std::size_t driver = train.size() - 2;
    return std::max(0, train[driver - 1] + banjo.clearanceTeeth - train[driver] + 1);
}

std::vector<int> spareGears(std::vector<int> gears, const GearTrain& train)
{
    for (const int teeth : train) {
        if (const auto found = std::ranges::find(gears, teeth); found != gears.end())
            gears.erase(found);
    }
    return gears;
}

Text trainText(const GearTrain& train, int idlers)
{
    std::vector<Text> pairs;
    for (std::size_t driver = 0; driver < train.size(); driver += 2) {
        std::vector<Text> meshing{textOf(train[driver])};
        if (driver + 2 == train.size())
            meshing.insert(meshing.end(), static_cast<std::size_t>(idlers), msg("idler"));
        meshing.push_back(textOf(train[driver + 1]));
        pairs.push_back(Text::list(meshing, " → "));
    }
    return Text::list(pairs);
}

} // namespace swarf
