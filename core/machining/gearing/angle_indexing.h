#pragma once

#include "base/working.h"
#include "machining/gearing/index_head.h"

namespace swarf {

struct AngleIndexingJob {
    Angle angle;
    IndexHead head;
};

struct AngleIndexing {
    Ratio crankTurns = 0;
    Ratio settingTurns = 0;
    CrankSetting setting;
    Angle achievedAngle;
    Angle angleError;
    bool exact = false;
    int nearestDivisions = 0;
    Angle nearestDivisionsError;
};

/// The crank movement nearest to an angle, over all circles. Source: Mehta, §1.5.1 (3).
[[nodiscard]] AngleIndexing indexAngle(const AngleIndexingJob& job, Working& work);

} // namespace swarf
