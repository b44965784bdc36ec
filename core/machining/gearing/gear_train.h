#pragma once

#include "base/text.h"
#include "machining/gearing/exact_ratio.h"

#include <optional>
#include <span>

// What a train of change gears is, and when it can be mounted. Source: Mehta, Eq. 1.10 to 1.14.

namespace swarf {

/// Teeth in mounting order: a drives b, c shares b's stud and drives d, e shares d's stud and drives f.
using GearTrain = std::vector<int>;

enum class NamedGearSet : std::uint8_t { Fives, Fours, Both, HeadGears, BrownSharpe };

/// What the banjo (the quadrant that carries the studs) allows. All three are engineering defaults.
struct BanjoRules {
    /// Room for the tooth tips and the shaft. 0 gives Mehta's Eq. 1.13, which counts neither.
    int clearanceTeeth = 15;
    int minPairTeeth = 0;
    int minTrainTeeth = 0;
};

/// The gears that the user owns, and how they may be mounted.
struct ChangeGearKit {
    NamedGearSet named = NamedGearSet::Fives;
    std::vector<int> own; ///< overrides `named`; a size listed twice is two gears
    int maxPairs = 2;
    BanjoRules banjo;

    [[nodiscard]] std::vector<int> gears() const;
};

struct MountingFault {
    enum class Kind : std::uint8_t { FoulsShaft, GearsClash, PairOutOfReach, TrainOutOfReach };

    Kind kind = Kind::FoulsShaft;
    std::size_t gear = 0;  ///< its place in the train
    std::size_t other = 0; ///< the gear whose shaft it fouls, that it clashes with, or that it cannot reach
};

/// The first rule of meshing or reach that `train` breaks. A simple train breaks none: its idler bridges the gap.
[[nodiscard]] std::optional<MountingFault> mountingFault(std::span<const int> train, const BanjoRules& banjo);
[[nodiscard]] Text describeMountingFault(const MountingFault& fault, const GearTrain& train, const BanjoRules& banjo);

[[nodiscard]] ExactRatio trainRatio(std::span<const int> train);

/// Each mesh reverses the motion. A simple train always has an idler, to span the shafts.
[[nodiscard]] int idlersNeeded(int pairs, bool sameSense);

/// The fewest teeth with which the idler of a compound train keeps its stud clear of the gear beside its driver.
[[nodiscard]] int smallestIdler(const GearTrain& train, const BanjoRules& banjo);

/// `gears` less those of `train`.
[[nodiscard]] std::vector<int> spareGears(std::vector<int> gears, const GearTrain& train);

/// "45 → 55, 50 → 65", "40 → idler → 60".
[[nodiscard]] Text trainText(const GearTrain& train, int idlers = 0);

} // namespace swarf
