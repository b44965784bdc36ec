#include "diagram/wear/life_chart_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/regrinding.h"
#include "wear/wear_check.h"

namespace swarf {
namespace {

/// The face lies along +x and the flank hangs down from the edge at the origin.
Scene wornWedge(const WearCheckJob& job)
{
    const double land = job.flankWear.value_or(0_mm).value();
    const double width = job.craterWidth.value_or(0_mm).value();
    const double depth = job.craterDepth.value_or(0_mm).value();
    const Ratio slope = tan(job.clearanceAngle.value_or(8_deg));
    const Point edge(land * slope, 0);
    const Point nearRim = edge + Point(job.craterDistance.value(), 0);
    const Point farRim = nearRim + Point(width, 0);
    const double height = std::max({2 * land, 2.5 * depth, 0.6 * farRim.x, 0.1});
    const double length = std::max(1.3 * farRim.x, 1.5 * height);

    Path worn = Path::line({edge.x, -land}, edge);
    if (job.craterWidth)
        worn.lineTo(nearRim).arcTo(farRim, std::min(4 * arcTan2(2 * depth, width), 300_deg));
    Scene scene;
    scene.add(Path(worn).lineTo({length, 0}).lineTo({length, -height}).lineTo({height * slope, -height}).close(),
              style::tool);
    scene.add(Path::polyline({{edge.x, -land}, {}, farRim}), style::hidden);
    scene.add(worn, {Pen::Bold, Ink::Red});
    scene.label({length, 0}, msg("face"), Side::Right, Ink::Muted);
    scene.label({0.85 * height * slope, -0.85 * height}, msg("flank"), Side::Right, Ink::Muted);
    if (land > 0)
        scene.dimension({edge.x, -land}, {}, Side::Left, notation("h %1", bare(*job.flankWear)), "flank_wear");
    if (job.craterWidth) {
        const Point middle = (nearRim + farRim) / 2;
        scene.dimension(nearRim, farRim, Side::Above, notation("b_c %1", bare(*job.craterWidth)), "crater_width");
        scene.dimension(middle - Point(0, depth), {length, 0}, Side::Right, notation("h_c %1", bare(*job.craterDepth)),
                        "crater_depth");
    }
    if (job.craterWidth && job.craterDistance > 0_mm)
        scene.dimension(edge, nearRim, Side::Above, notation("l_c %1", bare(job.craterDistance)), "crater_distance");
    return scene;
}

BarChart usedShares(const WearCheck& result)
{
    BarChart chart{.measure = Measure::Share, .limit = Chart::Guide{1, msg("worn out"), Ink::Red}};
    const auto add = [&](const Text& name, std::optional<Ratio> share) {
        if (share)
            chart.bars.push_back(
                {name, {{{}, *share, *share >= 1 ? Ink::Red : Ink::Blue}}, *share == result.usedShare});
    };
    add(msg("flank wear"), result.flankShare);
    add(msg("crater index"), result.indexShare);
    add(msg("crater depth"), result.depthShare);
    return chart;
}

Scene layeredTip(const RegrindingJob& job, const Regrinding& result)
{
    constexpr int mostLayers = 80;
    const bool flank = job.surface == RegroundSurface::Flank;
    const double size = job.tipSize.value();
    const double width = flank ? size : 2.5 * size;
    const double height = flank ? 0.4 * size : size;
    const Point fall(height * tan(flank ? job.clearanceAngle : 8_deg), -height);
    const Point step = flank ? Point(result.best.stock, 0_mm) : fall * (result.best.stock / job.tipSize);
    const auto farEnd = [&](Point start) { return flank ? start + fall : Point(width, start.y); };

    Scene scene;
    scene.add(Path::polygon({{}, {width, 0}, {width, -height}, fall}), style::tool, "tip_size");
    const int stride = result.best.regrinds / mostLayers + 1;
    for (int layer = stride; layer <= result.best.regrinds; layer += stride)
        scene.line(step * layer, farEnd(step * layer), {Pen::Thin, Ink::Cut});
    const Point used = step * (result.usable / result.best.stock);
    const Side side = flank ? Side::Above : Side::Left;
    scene.dimension({}, used, side, notation("H %1", bare(result.usable)), "usable_share");
    scene.dimension({}, flank ? Point(width, 0) : fall, side, bare(job.tipSize), "tip_size");
    scene.note(farEnd(used / 2), notation("%1 × %2", result.best.regrinds, result.best.stock), Side::Below);
    return scene;
}

Chart tangentChart(const Regrinding& result)
{
    Series curve{{}, {}, Plot::BoldLine};
    for (const RegrindChoice& row : result.table)
        curve.points.emplace_back(row.toolLife.value(), row.wear.value());
    const Point start(0, -result.tangentIntercept.value());
    const Point best(result.best.toolLife.value(), result.best.wear.value());
    Chart chart{.x = {msg("Cutting time"), Measure::Time, false, 0.0}, .y = {msg("Wear"), Measure::Length}};
    chart.series = {curve,
                    {{}, curve.points, Plot::Points},
                    {msg("tangent"), {start, best, start + (best - start) * 1.15}, Plot::DashedLine, Ink::Red}};
    chart.markers = {{best, msg("regrind here")}, {start, notation("−Δ/c"), Ink::Muted}};
    chart.horizontals.push_back({0});
    return chart;
}

Chart totalLifeChart(const Regrinding& result)
{
    Series total{{}, {}, Plot::BoldLine};
    for (const RegrindChoice& row : result.table)
        total.points.emplace_back(row.wear.value(), row.totalLife.value());
    return {.x = {msg("Wear at regrinding"), Measure::Length, false, 0.0},
            .y = {msg("Total life"), Measure::Time, false, 0.0},
            .series = {total},
            .markers = {{{result.best.wear.value(), result.best.totalLife.value()}, {}}}};
}

} // namespace

Drawing drawWearCheck(const WearCheckJob& job, const WearCheck& result)
{
    return Drawing()
        .add(msg("The worn edge; the new one is dashed"), wornWedge(job), 1.6)
        .add(msg("Share of the limit used"), usedShares(result));
}

Drawing drawRegrinding(const RegrindingJob& job, const Regrinding& result)
{
    Drawing drawing;
    if (!result.table.empty())
        drawing.add(msg("The best point to regrind"), tangentChart(result))
            .add(msg("Life of the whole tip"), totalLifeChart(result));
    return drawing.add(msg("The tip and its regrinds"), layeredTip(job, result));
}

} // namespace swarf
