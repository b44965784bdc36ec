#include "wear/wear_curve.h"

#include "base/refusal.h"
#include "units/rounding.h"
#include "wear/regression.h"

namespace swarf {
namespace {

struct Interval {
    Time duration;
    FeedRate rate;
};

/// Rounded or scattered readings repeat and dip; only those that set a new record show the stages.
std::vector<WearReading> risingPoints(const std::vector<WearReading>& readings)
{
    std::vector<WearReading> kept{readings.front().time > 0_min ? WearReading() : readings.front()};
    for (const WearReading& reading : readings) {
        if (exceeds(reading.wear, kept.back().wear))
            kept.push_back(reading);
    }
    return kept;
}

/// The median rate, each interval weighing as much as it lasts.
FeedRate typicalRate(std::vector<Interval> intervals, Time total)
{
    std::ranges::sort(intervals, {}, &Interval::rate);
    Time summed;
    for (const Interval& interval : intervals) {
        summed += interval.duration;
        if (!exceeds(total / 2, summed))
            return interval.rate;
    }
    return intervals.back().rate;
}

std::optional<WearStages> stagesOf(const std::vector<WearReading>& readings, Ratio stageFactor)
{
    const std::vector<WearReading> points = risingPoints(readings);
    if (points.size() < 3)
        return std::nullopt;
    std::vector<Interval> intervals;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const Time duration = points[index].time - points[index - 1].time;
        intervals.push_back({duration, (points[index].wear - points[index - 1].wear) / duration});
    }
    const FeedRate typical = typicalRate(intervals, points.back().time);
    const auto slow = [&](const Interval& interval) { return !exceeds(interval.rate / typical, stageFactor); };
    std::size_t first = 0;
    std::size_t last = intervals.size();
    while (!slow(intervals[first]))
        ++first;
    while (!slow(intervals[last - 1]))
        --last;

    std::vector<Observation> steady;
    for (std::size_t index = first; index <= last; ++index)
        steady.push_back({{points[index].time.value()}, points[index].wear.value()});
    const std::optional<Regression> line = regress(steady);
    if (!line)
        return std::nullopt;
    const bool fails = last < intervals.size();
    const WearShape withRunIn = fails ? WearShape::ThreeStage : WearShape::NoFailure;
    const WearShape withoutRunIn = fails ? WearShape::NoRunIn : WearShape::SteadyOnly;
    return WearStages{first > 0 ? withRunIn : withoutRunIn, points[first],           points[last],
                      FeedRate(line->slopes.front()),       Length(line->intercept), intervals.back().rate};
}

Text about(const WearCurve& curve, const Text& text)
{
    return curve.name.empty() ? text : notation("%1: %2", curve.name, text);
}

void addLife(WearCurve& curve, Length limit, Working& work)
{
    const Text name = about(curve, msg("Tool life"));
    const auto worn =
        std::ranges::find_if(curve.readings, [&](const WearReading& each) { return !exceeds(limit, each.wear); });
    if (worn == curve.readings.begin()) {
        curve.outcome = WearOutcome::WornAtStart;
        work.warn(about(curve, msg("The first reading is already at the limit of %1, so there is no life.", limit)));
    } else if (worn != curve.readings.end()) {
        const WearReading& before = *std::prev(worn);
        const Ratio share = (limit - before.wear) / (worn->wear - before.wear);
        curve.outcome = WearOutcome::Reached;
        curve.life = work.step(name, "T = [t_1] + ([t_2] − [t_1])·([h_L] − [h_1])/([h_2] − [h_1])",
                               before.time + (worn->time - before.time) * share, before.time, worn->time, limit,
                               before.wear, worn->wear);
    } else if (const std::optional<WearStages>& stages = curve.stages) {
        const WearReading& last = curve.readings.back();
        const FeedRate rate =
            stages->hasFailure() ? std::max(stages->steadyRate, stages->lastRate) : stages->steadyRate;
        curve.outcome = WearOutcome::Extrapolated;
        curve.life = work.step(name, "T = [t_1] + ([h_L] − [h_1])/[w]", last.time + (limit - last.wear) / rate,
                               last.time, limit, last.wear, rate);
        work.warn(about(curve, msg("The wear never reached %1, so the life is extrapolated.", limit)));
    } else {
        curve.outcome = WearOutcome::NoTrend;
        work.warn(about(curve, msg("Too few rising readings to show a trend, so there is no life.")));
    }
}

void warnOfDoubts(const WearCurve& curve, Length limit, Working& work)
{
    const auto fall = std::ranges::adjacent_find(curve.readings, [](const WearReading& first, const WearReading& next) {
        return exceeds(first.wear, next.wear);
    });
    if (fall != curve.readings.end())
        work.warn(about(curve,
                        msg("The wear falls from %1 to %2. Check those readings.", fall->wear, std::next(fall)->wear)));
    if (curve.stages && curve.stages->hasFailure() && exceeds(limit, curve.stages->steadyEnd.wear))
        work.warn(about(curve, msg("The edge starts to fail at %1 of wear, before the limit of %2.",
                                   curve.stages->steadyEnd.wear, limit)));
}

} // namespace

std::vector<WearReading> readingsByTime(std::vector<WearReading> readings)
{
    std::ranges::sort(readings, {}, &WearReading::time);
    const auto twin = std::ranges::adjacent_find(readings, {}, &WearReading::time);
    if (twin != readings.end())
        refuse("points", msg("Two readings of one curve have the time %1. Keep one of them.", bare(twin->time)));
    return readings;
}

WearCurve analysedWearCurve(const WearCurve& measured, Length limit, Ratio stageFactor, Working& work)
{
    WearCurve curve = measured;
    curve.readings = readingsByTime(std::move(curve.readings));
    curve.stages = stagesOf(curve.readings, stageFactor);
    if (curve.stages)
        work.chosen(about(curve, msg("Steady rate of wear")), "w", curve.stages->steadyRate,
                    msg("the best line through the readings from %1 to %2", bare(curve.stages->steadyStart.time),
                        curve.stages->steadyEnd.time));
    addLife(curve, limit, work);
    warnOfDoubts(curve, limit, work);
    return curve;
}

} // namespace swarf
