#pragma once

#include "base/working.h"
#include "machining/gearing/gear_search.h"
#include "machining/gearing/index_head.h"

namespace swarf {

enum class IndexingMethod : std::uint8_t { Automatic, Plain, Differential };
enum class IndexPlateSense : std::uint8_t { Same, Opposite };

struct DivisionsJob {
    int divisions = 0;
    IndexingMethod method = IndexingMethod::Automatic;
    std::optional<int> assumedDivisions;
    IndexHead head;
    ChangeGearKit kit{NamedGearSet::HeadGears};
    bool tickList = false;
};

/// The work spindle drives the plate through `gears`, and so makes up what the crank's movement lacks.
struct DifferentialDrive {
    Ratio settingTurns = 0;
    Ratio assumedDivisions = 0;
    Ratio ratio = 0;
    IndexPlateSense direction = IndexPlateSense::Same;
    GearTrain gears;
    int pairs = 0;
    int idlers = 0;
};

struct CircleDivision {
    IndexingMethod method = IndexingMethod::Plain;
    Ratio crankTurns = 0;
    Angle divisionAngle;
    int smallestCircle = 0;
    CrankSetting setting;
    std::vector<CrankSetting> plainSettings;
    std::optional<DifferentialDrive> differential;
    std::vector<CrankPosition> positions; ///< only if the tick list was asked for
};

/// Plain or differential indexing; always exact. Source: Mehta, §1.5.1.
[[nodiscard]] CircleDivision divideCircle(const DivisionsJob& job, Working& work);

/// The differential set-up with the smallest correction that `gears` can make exactly. A whole number of assumed
/// divisions comes first.
[[nodiscard]] std::optional<std::pair<CrankSetting, DifferentialDrive>>
findDifferential(int divisions, const IndexHead& head, const GearSearch& gears);

} // namespace swarf
