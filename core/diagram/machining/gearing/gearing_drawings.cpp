#include "diagram/machining/gearing/gearing_drawings.h"

#include "diagram/machining/gearing/plate_scene.h"
#include "diagram/machining/gearing/train_scene.h"
#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

Chart errorChart(const NearestHoles& result)
{
    constexpr double secondsInADegree = 3600;
    Series errors{.plot = result.positions.size() > 150 ? Plot::Line : Plot::Points};
    for (const CrankPosition& position : result.positions)
        errors.points.emplace_back(position.division, position.error.value() * secondsInADegree);
    const double reach = std::max(1.0, 1.15 * result.largestError.value() * secondsInADegree);
    return {.x = {.label = msg("Division"), .measure = Measure::Count, .least = 0},
            .y = {.label = msg("Seconds of arc"), .least = -reach, .most = reach},
            .series = {errors}};
}

Scene unrolledHelix(const HelicalMilling& result)
{
    const Point corner(result.lead, 0_mm);
    const Point apex(result.lead, pi * result.diameter);
    Scene scene;
    scene.add(Path::polygon({{}, corner, apex}), style::work);
    scene.line({}, apex, style::cutSurface);
    scene.angle({}, 0_deg, result.tableAngle, notation("β %1", result.tableAngle), "helix_angle");
    scene.dimension({}, corner, Side::Below, notation("L %1", bare(result.lead)), "lead");
    scene.dimension(corner, apex, Side::Right, notation("πD %1", bare(pi * result.diameter)), "diameter");
    return scene;
}

/// From above, the column at the top. For a right-hand helix the table's right end goes towards the column.
Scene swivelledTable(const HelicalMillingJob& job, const HelicalMilling& result)
{
    const Angle swivel = job.train.hand == DriveHand::Right ? result.tableAngle : -result.tableAngle;
    const auto onTable = [&](Point corner, Point opposite) {
        return Path::rectangle(corner, opposite).rotated(swivel);
    };
    Scene scene;
    scene.add(Path::rectangle({-22, 42}, {22, 50}), style::fixture);
    scene.add(onTable({-60, -14}, {60, 14}), style::fixture);
    scene.add(onTable({-54, -10}, {-36, 10}), {Pen::Outline, Ink::Fixture, Fill::Paper});
    scene.add(onTable({-36, -6}, {30, 6}), style::work);
    scene.add(Path::rectangle({-1.5, -26}, {1.5, 42}), style::tool);
    scene.add(Path::rectangle({-14, -2}, {14, 2}), style::tool);
    scene.line({}, {78, 0}, style::centre);
    scene.line(polar(-64, swivel), polar(78, swivel), style::centre);
    scene.add(Path::arc({}, 72, 0_deg, swivel), style::thin, "helix_angle");
    scene.label(polar(74, swivel / 2), Text::verbatim(writeDegreesMinutesSeconds(result.tableAngle)), Side::Right,
                Ink::Normal, "helix_angle");
    scene.label({-22, 46}, msg("column"), Side::Left);
    return scene;
}

} // namespace

Drawing drawChangeGears(const ChangeGearsJob& job, const ChangeGears& result)
{
    const TrainEnds ends =
        result.thread ? TrainEnds{msg("spindle"), msg("lead screw")} : TrainEnds{msg("driver"), msg("driven")};
    return Drawing().add({}, trainScene(result.train.gears, result.train.idlers, job.train.kit.banjo, ends));
}

Drawing drawCircleDivision(const DivisionsJob& job, const CircleDivision& result)
{
    Drawing drawing;
    drawing.add(msg("Plate"), plateScene(job.head, result.setting), 2);
    drawing.add(msg("Work"), dividedWorkScene(result.divisionAngle, job.divisions, "divisions"));
    if (const std::optional<DifferentialDrive>& drive = result.differential)
        drawing.add(msg("Gears"),
                    trainScene(drive->gears, drive->idlers, job.kit.banjo, {msg("spindle"), msg("plate")}), 2);
    return drawing;
}

Drawing drawNearestHoles(const NearestHolesJob& job, const NearestHoles& result)
{
    const CrankPosition& first = result.positions.front();
    const CrankSetting move{first.totalTurns, first.hole, first.hole == 0 ? 0 : first.circle};
    Drawing drawing;
    drawing.add(msg("The first move"), plateScene(job.head, move));
    drawing.add(msg("Error of each division"), errorChart(result));
    return drawing;
}

Drawing drawAngleIndexing(const AngleIndexingJob& job, const AngleIndexing& result)
{
    Drawing drawing;
    drawing.add(msg("Plate"), plateScene(job.head, result.setting), 2);
    drawing.add(msg("Work"), dividedWorkScene(result.achievedAngle, 0, "angle"));
    return drawing;
}

Drawing drawHelicalMilling(const HelicalMillingJob& job, const HelicalMilling& result)
{
    const TrainEnds ends{msg("table screw"), msg("head")};
    Drawing drawing;
    drawing.add(msg("Gears"), trainScene(result.train.gears, result.train.idlers, job.train.kit.banjo, ends), 1.5);
    if (result.setting)
        drawing.add(msg("Plate"), plateScene(job.head, *result.setting), 1.5);
    drawing.add(msg("Table, from above"), swivelledTable(job, result));
    drawing.add(msg("One turn, unrolled"), unrolledHelix(result));
    return drawing;
}

} // namespace swarf
