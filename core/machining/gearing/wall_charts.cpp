#include "machining/gearing/wall_charts.h"

#include "machining/gearing/nearest_holes.h"
#include "machining/gearing/standard_threads.h"

#include <map>

namespace swarf {

std::vector<ThreadChartRow> threadChartRows(const LeadScrewDrive& screw, const TrainRequest& train)
{
    checkGearKit(train.kit);
    std::map<std::pair<PitchSystem, double>, ThreadChartRow> byPitch;
    for (const StandardThread& thread : standardThreads()) {
        ThreadChartRow& row = byPitch[{thread.pitch.system, thread.pitch.length().value()}];
        row.pitch = thread.pitch;
        row.threads.push_back(thread.name);
    }
    const GearSearch search(train.kit);
    std::vector<ThreadChartRow> rows;
    for (auto& [key, row] : byPitch) {
        const ExactRatio target = screw.ratioFor(row.pitch, 1);
        row.gears = search.nearest(target, 1).front();
        row.idlers = idlersNeeded(static_cast<int>(row.gears.size() / 2), !train.reversedDrive);
        const Ratio ratio = trainRatio(row.gears).value();
        row.error = std::copysign(ratioError(ratio, target.value()), ratio - target.value());
        rows.push_back(row);
    }
    return rows;
}

std::vector<DivisionChartRow> divisionChartRows(const IndexHead& head, const std::optional<ChangeGearKit>& kit)
{
    const std::optional<GearSearch> search = kit ? std::optional(GearSearch(*kit)) : std::nullopt;
    const std::vector<int> circles = head.circles();
    std::vector<DivisionChartRow> rows;
    for (int divisions = 2; divisions <= lastChartedDivision; ++divisions) {
        const ExactRatio turns = ExactRatio{head.ratio, divisions}.reduced();
        DivisionChartRow row{divisions, crankSetting(turns, circles)};
        if (const auto geared = !row.setting && search ? findDifferential(divisions, head, *search) : std::nullopt)
            std::tie(row.setting, row.differential) = *geared;
        if (!row.setting) {
            row.circleNeeded = static_cast<int>(turns.bottom);
            std::tie(row.nearestCircle, row.nearestError) = bestSingleCircle(divisions, head);
        }
        rows.push_back(row);
    }
    return rows;
}

} // namespace swarf
