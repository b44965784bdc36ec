#include "wear/wear_study.h"

#include "base/refusal.h"
#include "units/rounding.h"

#include <map>

namespace swarf {
namespace {

template <class Column>
bool inSomeRowsOnly(const std::vector<WearRow>& rows, Column column)
{
    const auto given = [&](const WearRow& row) { return (row.*column).has_value(); };
    return std::ranges::any_of(rows, given) && !std::ranges::all_of(rows, given);
}

Text nameOf(const WearRow& row)
{
    const Text speed = row.speed ? textOf(*row.speed) : Text();
    if (row.series.empty())
        return speed;
    return row.speed ? notation("%1, %2", row.series, speed) : textOf(row.series);
}

/// Series of one speed keep the order in which they first appear.
std::vector<WearCurve> groupedCurves(const WearCurvesJob& job)
{
    if (inSomeRowsOnly(job.points, &WearRow::speed))
        refuse("points", msg("Give the cutting speed for every reading, or for none."));
    if (inSomeRowsOnly(job.points, &WearRow::cycles))
        refuse("points", msg("Give every reading in minutes, or every reading in cycles."));
    std::multimap<double, WearCurve> bySpeed;
    std::map<std::pair<double, std::string>, WearCurve*> known;
    for (const WearRow& row : job.points) {
        if (row.excluded.value_or(false))
            continue;
        const double speed = row.speed.value_or(0_m_min).value();
        WearCurve*& curve = known[{speed, row.series}];
        if (curve == nullptr)
            curve = &bySpeed.emplace(speed, WearCurve{nameOf(row), row.series, row.speed})->second;
        curve->readings.push_back(job.readingOf(row));
    }
    if (bySpeed.empty())
        refuse("points", msg("Every reading is excluded. Bring at least one back."));
    std::vector<WearCurve> curves;
    for (auto& [speed, curve] : bySpeed)
        curves.push_back(std::move(curve));
    return curves;
}

/// The usual working would call the cycles minutes, so only the life and the warnings are kept.
WearCurve analysedInCycles(const WearCurve& readings, Length limit, Ratio stageFactor, Working& work)
{
    Working silent = Working::silent();
    WearCurve curve = analysedWearCurve(readings, limit, stageFactor, silent);
    if (curve.life)
        work.chosen(Text::list({curve.name, msg("Life in cycles")}, ": "), "T", curve.life->value(),
                    msg("where the curve meets the limit"));
    for (const Text& warning : silent.warnings())
        work.warn(warning);
    return curve;
}

std::optional<MeasuredTaylor> taylorThrough(const std::vector<WearCurve>& curves, Working& work)
{
    std::vector<Observation> lives;
    for (const WearCurve& curve : curves) {
        if (curve.speed && curve.life)
            lives.push_back({{std::log(curve.speed->value())}, std::log(curve.life->value())});
    }
    const std::optional<Regression> fit = regress(lives);
    if (!fit) {
        work.warn(msg("These readings cannot give Taylor’s n and C: that takes lives at two cutting speeds or more."));
        return std::nullopt;
    }
    if (!exceeds(-fit->slopes.front(), 1)) {
        work.warn(msg("These readings cannot give Taylor’s n and C: life does not fall faster than the speed rises."));
        return std::nullopt;
    }
    const Text origin = msg("the best line ln T = a − m·ln v through %1 lives", fit->count);
    const Ratio slope = work.chosen(msg("Slope"), "m", -fit->slopes.front(), origin);
    const Ratio intercept = work.chosen(msg("Intercept"), "a", fit->intercept, origin);
    return MeasuredTaylor{{exponentFromSlope(slope, work), constantFromFit(intercept, slope, work)}, *fit};
}

} // namespace

WearReading WearCurvesJob::readingOf(const WearRow& row) const
{
    return {row.time ? *row.time : *row.cycles * cycleTime.value_or(1_min), row.wear};
}

WearCurves wearCurves(const WearCurvesJob& job, Working& work)
{
    const std::vector<WearCurve> curves = groupedCurves(job);
    WearCurves result{flankWearLimit(job.limit, work), job.points.front().cycles && !job.cycleTime};
    for (const WearCurve& curve : curves)
        result.curves.push_back(
            (result.inCycles ? analysedInCycles : analysedWearCurve)(curve, result.limit, job.stageFactor, work));
    if (curves.size() == 1)
        work.note(msg("One curve cannot give Taylor’s n and C: that takes lives at two cutting speeds or more."));
    else if (result.inCycles)
        work.warn(
            msg("These readings cannot give Taylor’s n and C: they count cycles, and the law needs minutes at two "
                "cutting speeds or more. Give the cutting time of a cycle, if it is the same for all."));
    else
        result.taylor = taylorThrough(result.curves, work);
    return result;
}

} // namespace swarf
