#pragma once

#include "wear/extended_taylor.h"
#include "wear/regression.h"
#include "wear/wear_curve.h"
#include "wear/wear_limit.h"

namespace swarf {

/// A reading as a laboratory notes it: against the time, or against a count of cuts.
struct WearRow {
    std::optional<Time> time;
    std::optional<Ratio> cycles;
    Length wear;
    std::optional<CuttingSpeed> speed;
    std::string series;
    std::optional<bool> excluded;
};

struct WearCurvesJob {
    std::vector<WearRow> points;
    std::optional<Time> cycleTime; ///< turns cycles into minutes
    WearLimitRequest limit;
    Ratio stageFactor = usualStageFactor;
    int shownCurve = 1; ///< the one whose stages are drawn

    /// Without a cycle time, a cycle counts as a minute.
    [[nodiscard]] WearReading readingOf(const WearRow& row) const;
};

/// Taylor's line through measured lives, with the fit of ln T on ln v that it comes from.
struct MeasuredTaylor {
    TaylorLine line;
    Regression fit;
};

struct WearCurves {
    Length limit;
    bool inCycles = false; ///< then every time here is really a count of cycles
    std::vector<WearCurve> curves;
    std::optional<MeasuredTaylor> taylor;
};

/// One curve for each speed and series, slowest first, and Taylor's line through their lives.
/// Source: Mehta, §4.3 to 4.5.
[[nodiscard]] WearCurves wearCurves(const WearCurvesJob& job, Working& work);

} // namespace swarf
