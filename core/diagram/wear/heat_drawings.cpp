#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/heat_partition.h"
#include "wear/heat_source.h"

namespace swarf {
namespace {

struct ChipOutline {
    Point shearEnd; ///< where the shear plane meets the uncut surface
    Point face;     ///< the unit vector up the tool face
};

/// Work, chip and tool of an orthogonal cut; the edge is at the origin and the work moves towards +x.
ChipOutline addOrthogonalCut(Scene& scene, double thickness, Angle shear, Angle rake, double chipLength)
{
    const ChipOutline cut{{-thickness * cot(shear), thickness}, polar(1, 90_deg - rake)};
    const double left = cut.shearEnd.x - 0.6 * chipLength;
    const double bottom = -0.45 * chipLength;
    const Point top = cut.face * chipLength;
    const Point outerTop = top + cut.face.normal() * dot(cut.shearEnd, cut.face.normal());
    scene.add(
        Path::polygon({{left, thickness}, cut.shearEnd, {}, {chipLength, 0}, {chipLength, bottom}, {left, bottom}}),
        style::work);
    scene.add(Path::polygon({{}, top, outerTop, cut.shearEnd}), {Pen::Outline, Ink::Cut, Fill::Tint});
    scene.add(wedgeInSection(rake, 8_deg, 0.9 * chipLength), style::tool);
    return cut;
}

/// The shaft is as wide as the share, but never thinner than a line.
void addHeatArrow(Scene& scene, Point from, Point to, Ratio share, const Text& name, Side side)
{
    const Point along = (to - from).unit();
    const Point half = along.normal() * std::max(0.03, 1.3 * share);
    const Point barb = half + along.normal() * 0.3;
    const Point neck = to - along * (0.5 + share);
    scene.add(Path::polygon({from + half, neck + half, neck + barb, to, neck - barb, neck - half, from - half}),
              {Pen::Thin, Ink::Red, Fill::Solid});
    scene.label(to, notation("%1 %2", name, percent(share)), side);
}

/// Blue is cool and red is hot, against the range of this cut.
Ink inkAt(Temperature temperature, Temperature ambient, Temperature peak)
{
    const Ratio share = (temperature - ambient) / (peak - ambient);
    return share > 0.8 ? Ink::Red : share > 0.55 ? Ink::Orange : share > 0.3 ? Ink::Purple : Ink::Blue;
}

Scene hotCut(const CutTemperatureJob& job, const CutTemperatures& result)
{
    constexpr int pieces = 20;
    const Length contact = result.contactLength;
    const double thickness = job.uncutThickness.value();
    Scene scene;
    const ChipOutline cut = addOrthogonalCut(scene, thickness, result.shearAngle, job.rakeAngle,
                                             std::max(1.4 * contact.value(), 2 * thickness / job.chipRatio));
    scene.add(Path::line({}, cut.shearEnd), {Pen::Bold, inkAt(result.shearPlane, job.ambient, result.peak)});
    const Point end = cut.face * contact.value();
    for (int piece = 0; piece < pieces; ++piece) {
        const Ink ink = inkAt(result.onFace(contact * (piece + 0.5) / pieces), job.ambient, result.peak);
        scene.add(Path::line(end * piece / pieces, end * (piece + 1) / pieces), {Pen::Bold, ink}, "contact_length");
    }
    scene.note(cut.shearEnd / 2, msg("shear %1", result.shearPlane), Side::Below);
    scene.note(end, msg("peak %1", result.peak), Side::Right);
    scene.note(end + cut.face.normal() * (thickness / job.chipRatio / 2), msg("chip %1", result.chip), Side::Left);
    return scene;
}

void addCriticalLine(Chart& chart, const CutTemperatures& result)
{
    if (result.critical)
        chart.horizontals.push_back({result.critical->value(), msg("tool softens"), Ink::Red, "tool_material"});
}

Chart faceChart(const CutTemperatures& result)
{
    const auto along = [&](double distance) { return result.onFace(Length(distance)).value(); };
    Chart chart{.x = {msg("Distance from the edge"), Measure::Length, false, 0.0},
                .y = {msg("Temperature"), Measure::Temperature}};
    chart.series.push_back({{}, sampled(0, result.contactLength.value(), along), Plot::BoldLine, Ink::Orange});
    addCriticalLine(chart, result);
    return chart;
}

Chart speedChart(CutTemperatureJob job, const CutTemperatures& result)
{
    const double speed = job.cuttingSpeed.value();
    const auto curveOf = [&](Temperature CutTemperatures::* place) {
        return sampled(
            speed / 5, speed * 2,
            [&](double value) {
                Working silent = Working::silent();
                job.cuttingSpeed = CuttingSpeed(value);
                return (cutTemperatures(job, silent).*place).value();
            },
            false, 24);
    };
    Chart chart{.x = {msg("Cutting speed"), Measure::CuttingSpeed, false, 0.0},
                .y = {msg("Temperature"), Measure::Temperature}};
    chart.series = {{msg("contact"), curveOf(&CutTemperatures::contactMean), Plot::BoldLine, Ink::Orange},
                    {msg("chip"), curveOf(&CutTemperatures::chip), Plot::Line, Ink::Blue}};
    chart.markers = {{{speed, result.contactMean.value()}, {}}, {{speed, result.chip.value()}, {}}};
    addCriticalLine(chart, result);
    return chart;
}

} // namespace

Drawing drawHeatPartition(const HeatPartitionJob& /*job*/, const HeatPartition& result)
{
    Scene scene;
    const ChipOutline cut = addOrthogonalCut(scene, 1.8, 25_deg, 10_deg, 10);
    const Point inChip = cut.shearEnd / 2 + cut.face;
    addHeatArrow(scene, inChip, inChip + cut.face * 5, result.toChip / result.power, msg("chip"), Side::Above);
    addHeatArrow(scene, {-2, -0.3}, {-2, -3.2}, result.toWork / result.power, msg("work"), Side::Below);
    addHeatArrow(scene, {0.8, 2}, {4.5, 4}, result.toTool / result.power, msg("tool"), Side::Above);
    addHeatArrow(scene, cut.shearEnd + Point(0, 1.5), cut.shearEnd + Point(-3, 4), result.toSurroundings / result.power,
                 msg("surroundings"), Side::Above);
    return Drawing().add(msg("Where %1 of heat goes", result.power), std::move(scene));
}

Drawing drawCutTemperatures(const CutTemperatureJob& job, const CutTemperatures& result)
{
    return Drawing()
        .add({}, hotCut(job, result))
        .add(msg("Along the tool face"), faceChart(result))
        .add(msg("Against speed, forces unchanged"), speedChart(job, result));
}

Drawing drawHeatSource(const HeatSourceJob& job, const HeatSourceRise& result)
{
    Chart chart{.x = {msg("Distance from the source"), Measure::Length, false, 0.0},
                .y = {msg("Temperature rise"), Measure::TemperatureRise, false, 0.0}};
    if (result.meanRise) {
        const double length = job.length.value();
        const auto along = [&](double distance) { return result.rise.value() * sqrt(distance / length); };
        chart.x.label = msg("Distance from the leading edge");
        chart.series.push_back({{}, sampled(0, length, along), Plot::BoldLine, Ink::Orange});
        chart.horizontals.push_back({result.meanRise->value(), msg("mean %1", *result.meanRise)});
        chart.markers.push_back({{length, result.rise.value()}, textOf(result.rise)});
        return Drawing().add({}, std::move(chart));
    }
    const auto riseAt = [moved = job](double distance) mutable {
        Working silent = Working::silent();
        moved.distance = Length(distance);
        return heatSourceRise(moved, silent).rise.value();
    };
    const double nearest = job.source == HeatSourceKind::SteadyPoint ? job.distance.value() / 3 : 0;
    chart.series.push_back({{},
                            sampled(nearest, std::max(2.5 * result.reach, 1.2 * job.distance).value(), riseAt),
                            Plot::BoldLine,
                            Ink::Orange});
    chart.markers.push_back({{job.distance.value(), result.rise.value()}, textOf(result.rise)});
    return Drawing().add({}, std::move(chart));
}

} // namespace swarf
