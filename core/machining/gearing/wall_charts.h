#pragma once

#include "machining/gearing/change_gears.h"
#include "machining/gearing/divisions.h"

// The lines of the charts that hang beside a machine.

namespace swarf {

struct ThreadChartRow {
    StatedPitch pitch;
    std::vector<std::string> threads; ///< the standard threads of this pitch
    GearTrain gears;
    int idlers = 0;  ///< for a right-hand thread
    Ratio error = 0; ///< of the lead; positive is long
};

/// A row for each pitch of the standard threads: metric from fine to coarse, then inch.
[[nodiscard]] std::vector<ThreadChartRow> threadChartRows(const LeadScrewDrive& screw, const TrainRequest& train);

struct DivisionChartRow {
    int divisions = 0;
    std::optional<CrankSetting> setting; ///< absent if neither plates nor gears make it
    std::optional<DifferentialDrive> differential;
    // Without a setting:
    int circleNeeded = 0;
    int nearestCircle = 0;
    Angle nearestError;
};

inline constexpr int lastChartedDivision = 400;

/// A row for each number from 2 to `lastChartedDivision`. `kit` is absent for a plain head.
[[nodiscard]] std::vector<DivisionChartRow> divisionChartRows(const IndexHead& head,
                                                              const std::optional<ChangeGearKit>& kit);

} // namespace swarf
