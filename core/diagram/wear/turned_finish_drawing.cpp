#include "diagram/wear/wear_drawings.h"
#include "units/rounding.h"
#include "wear/turned_finish.h"

namespace swarf {
namespace {

constexpr int grooves = 4;

/// A round factor that makes the ridges about half a feed high.
double magnification(const TurnedFinish& result)
{
    const double wanted = std::max(1.0, 0.6 * (result.feed / result.peakToValley));
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    return decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
}

/// One side from the bottom up to `height`. `stretch` carries its direction and the magnification.
Path sidePath(const GrooveSide& side, Length height, Point stretch)
{
    constexpr int chords = 16;
    const Length onArc = std::min(height, side.arcHeight());
    Path path;
    const auto add = [&](Length at) { path.lineTo({stretch.x * side.width(at).value(), stretch.y * at.value()}); };
    for (int index = 0; index <= chords; ++index)
        add(onArc * squared(static_cast<double>(index) / chords));
    add(height);
    return path;
}

/// The tool feeds towards +x, so its major edge forms the right-hand side.
Path groovePath(const FeedGroove& groove, Length height, double factor)
{
    return sidePath(groove.minor, height, {-1, factor}).reversed().append(sidePath(groove.major, height, {1, factor}));
}

void addSurface(Scene& scene, const TurnedFinish& result, double factor)
{
    const Length ridge(result.peakToValley);
    const double feed = result.feed.value();
    const Path one = groovePath(result.groove, ridge, factor);
    Path surface;
    for (int index = 0; index < grooves; ++index)
        surface.append(one.moved({index * feed, 0}));
    const Box extent = surface.bounds();
    scene.add(surface.lineTo({extent.high.x, -0.3 * feed}).lineTo({extent.low.x, -0.3 * feed}).close(),
              {Pen::Thin, Ink::Normal, Fill::Hatch});

    for (int index = 0; index < grooves; ++index) {
        for (const double towards : {-1.0, 1.0}) {
            const GrooveSide& side = towards < 0 ? result.groove.minor : result.groove.major;
            const Point bottom(index * feed, 0);
            const Path arc = sidePath(side, std::min(ridge, side.arcHeight()), {towards, factor}).moved(bottom);
            scene.add(arc, {Pen::Bold, Ink::Blue}, "nose_radius");
            if (exceeds(ridge, side.arcHeight()))
                scene.add(
                    Path::line(arc.vertices.back().at, bottom + Point(towards * side.width(ridge), factor * ridge)),
                    {Pen::Bold, Ink::Orange}, towards < 0 ? "minor_cutting_edge_angle" : "cutting_edge_angle");
        }
    }
}

void nameParts(Scene& scene, const TurnedFinish& result, double factor)
{
    const Length ridge(result.peakToValley);
    const double feed = result.feed.value();
    if (result.profile != GrooveProfile::Sharp)
        scene.note({feed, 0}, msg("nose, r %1", result.groove.major.radius), Side::Below, "nose_radius");
    if (result.profile == GrooveProfile::Nose)
        return;
    const bool minor = result.profile != GrooveProfile::MajorEdge;
    const GrooveSide& side = minor ? result.groove.minor : result.groove.major;
    const Length middle = (ridge + side.arcHeight()) / 2;
    scene.note(Point(2 * feed, 0) + Point((minor ? -1 : 1) * side.width(middle), factor * middle),
               msg("straight edge"));
}

Scene profileScene(const TurnedFinish& result, double factor)
{
    const Length ridge(result.peakToValley);
    const double feed = result.feed.value();
    const double top = factor * ridge.value();
    const double left = -result.groove.minor.width(ridge).value();
    Scene scene;
    scene.add(groovePath(result.groove, 2 * ridge, factor).close().moved({(grooves - 1) * feed, 0}), style::tool);
    scene.label({(grooves - 1) * feed, 1.5 * top}, msg("tool"), Side::Centre, Ink::Tool);
    addSurface(scene, result, factor);
    nameParts(scene, result, factor);

    const double mean = factor * result.groove.meanLine(ridge).value();
    const double right = left + (grooves + 0.3) * feed;
    scene.line({left, mean}, {right, mean}, style::centre);
    scene.label({right, mean}, msg("mean line"), Side::Right, Ink::Muted);
    scene.dimension({left, top}, {left + feed, top}, Side::Above, notation("f %1", bare(Length(result.feed))), "feed");
    scene.dimension({0, 0}, {left, top}, Side::Left, notation("H %1", result.peakToValley));
    return scene;
}

Chart roughnessChart(const TurnedFinishJob& job, const TurnedFinish& result)
{
    constexpr int samples = 30;
    Feed reach = 1.5 * std::max(result.feed, result.maxFeed.value_or(result.feed));
    if (result.groove.major.angle == 90_deg && result.groove.minor.angle == 90_deg)
        reach = std::min(reach, Feed(1.98 * result.groove.major.radius));
    Series height{notation("Rt"), {}, Plot::Line, Ink::Purple};
    Series average{notation("Ra"), {}, Plot::BoldLine, Ink::Blue};
    for (int index = 1; index <= samples && exceeds(reach, 0_mm); ++index) {
        Working silent = Working::silent();
        const TurnedFinish at = turnedFinish({job.tip, {}, reach * index / samples, job.depthOfCut}, silent);
        height.points.emplace_back(at.feed.value(), at.expectedPeakToValley.value());
        average.points.emplace_back(at.feed.value(), at.expectedAverage.value());
    }

    Chart chart{.x = {msg("Feed"), Measure::Feed, false, 0.0}, .y = {msg("Roughness"), Measure::Roughness, false, 0.0}};
    chart.series = {height, average};
    chart.markers = {{{result.feed.value(), result.expectedPeakToValley.value()}, {}},
                     {{result.feed.value(), result.expectedAverage.value()}, {}}};
    if (job.targets.peakToValley)
        chart.horizontals.push_back(
            {job.targets.peakToValley->value(), msg("target Rt"), Ink::Red, "target_peak_to_valley"});
    if (job.targets.average)
        chart.horizontals.push_back(
            {job.targets.average->value(), msg("target Ra"), Ink::Red, "target_average_roughness"});
    return chart;
}

} // namespace

Drawing drawTurnedFinish(const TurnedFinishJob& job, const TurnedFinish& result)
{
    const double factor = magnification(result);
    return Drawing()
        .add(msg("The surface, heights magnified %1 times", factor), profileScene(result, factor), 1.2)
        .add(msg("Finish to expect"), roughnessChart(job, result));
}

} // namespace swarf
