#include "diagram/machining/milling_drawings.h"

#include "diagram/machining/sketch_parts.h"

#include <algorithm>

// The work runs from x = 0 to its length, and the cutter crosses it from the left.

namespace swarf {
namespace {

double lengthShown(const MillingCut& job)
{
    return job.length.value_or(2 * job.diameter).value();
}

/// Solid at the start of its travel and in outline at the end.
void addCutter(Scene& scene, const MillingCut& job, const MillingRun& run, Point start, Point end)
{
    const double radius = job.diameter.value() / 2;
    scene.add(Path::circle(end, radius), style::toolElsewhere);
    scene.add(Path::circle(start, radius), style::tool, "diameter");
    scene.dot(start, Ink::Tool);
    scene.dot(end, Ink::Tool);
    const Point way = end - start;
    if (way.length() < 0.1 * radius)
        return;
    const double clear = std::min(1.15 * radius / way.length(), 0.4);
    scene.arrow(start + way * clear, start + way * (clear + 0.2), {}, Ink::Tool, job.feed.inputName());
    scene.label(start + way * (clear + 0.1), notation("F %1", run.feeds.rate), Side::Above, Ink::Tool,
                job.feed.inputName());
}

/// Follows the point of the cutter that finishes last, so that the chain lines up with the work.
void addTravelChain(Scene& scene, const MillingCut& job, Length entry, double level)
{
    if (job.length)
        addChain(scene, {-(job.overruns.approach + entry).value(), level}, {1, 0}, Side::Below,
                 {{"l_a", job.overruns.approach, "approach"},
                  {"l_e", entry, "finishing"},
                  {"l", *job.length, "length"},
                  {"l_o", job.overruns.overtravel, "overtravel"}});
}

Scene slabSideView(const SlabMillingJob& job, const SlabMilling& result)
{
    const double radius = job.diameter.value() / 2;
    const double length = lengthShown(job);
    const double depth = result.passes.depthOrZero().value();
    const double floor = -depth * result.passes.count;
    const double base = floor - std::max(0.5 * radius, 0.1 * length);
    const double entry = result.entry.value();
    Scene scene;
    scene.add(Path::rectangle({0, base}, {length, floor}), style::work);
    addLayers(scene, {}, {length, 0}, {0, -depth}, result.passes.count);
    scene.line({0, floor}, {length, floor}, style::cutSurface);

    const Point start(-entry - job.overruns.approach.value(), radius - depth);
    const Point end(length + job.overruns.overtravel.value() + (job.finishing ? entry : 0), start.y);
    addCutter(scene, job, result, start, end);
    const bool up = job.direction == MillingDirection::Up;
    scene.turnArrow(start, 0.65 * radius, up ? 30_deg : 150_deg, up ? 150_deg : 30_deg, {}, Ink::Tool);
    scene.dimension(start - Point(0, radius), start + Point(0, radius), Side::Left, diameterText(job.diameter),
                    "diameter");
    scene.note({0.6 * length, floor}, notation("%1 × %2", result.passes.count, *result.passes.depth), Side::Below,
               "depth_of_cut");
    addTravelChain(scene, job, job.finishing ? 2 * result.entry : result.entry, base);
    return scene;
}

/// The comma between the paths of two teeth. At its true feed it would be thinner than a line.
Scene slabChip(const SlabMillingJob& job, const SlabMilling& result)
{
    const double radius = job.diameter.value() / 2;
    const Angle arc = result.engagementAngle;
    const Point bottom(0, -radius);
    const Point top = polar(radius, arc - 90_deg);
    const Point feed(0.3 * top.x, 0);
    Scene scene;
    scene.add(Path::polyline({bottom}).arcTo(top, arc).lineTo(top - feed).arcTo(bottom - feed, -arc).close(),
              style::removed);
    scene.add(Path::arc({}, radius, -110_deg, arc - 75_deg), {Pen::Outline, Ink::Tool});
    scene.line(top, top + feed, style::outline);
    scene.add(Path::polyline({bottom, {}, top}), style::thin);
    scene.angle({}, -90_deg, arc - 90_deg, notation("ψ %1", arc));
    if (result.maxUncutThickness)
        scene.note(top - feed / 2, notation("a_max %1", *result.maxUncutThickness), Side::Right);
    return scene;
}

Chart scallopChart(const SlabMilling& result)
{
    constexpr int marks = 3;
    const double pitch = result.feeds.perTooth ? result.feeds.perTooth->value() : result.feeds.perRevolution.value();
    const double height = result.peakToValley.value_or(result.waviness).value();
    const auto heightAt = [&](double x) { return height * squared(2 * std::fmod(x / pitch, 1) - 1); };
    Chart chart{.x = {msg("Along the feed"), Measure::Length},
                .y = {.label = msg("Height"), .measure = Measure::Roughness, .least = 0}};
    chart.series.push_back({{}, sampled(0, marks * pitch, heightAt, false, 20 * marks + 1), Plot::BoldLine});
    return chart;
}

Scene keywayPlan(const FaceMillingJob& job, const FaceMilling& result)
{
    const double radius = job.diameter.value() / 2;
    const double length = lengthShown(job);
    const Point start(radius, 0);
    const Point end(length - radius, 0);
    const Path keyway =
        Path::arc(start, radius, 90_deg, 270_deg).append(Path::arc(end, radius, -90_deg, 90_deg)).close();
    Scene scene;
    scene.add(Path::rectangle({-1.5 * radius, -2.6 * radius}, {length + 1.5 * radius, 2.6 * radius}), style::work);
    scene.add(keyway, {Pen::Bold, Ink::Normal, Fill::Paper});
    addCutter(scene, job, result, start, end);
    scene.dimension({radius, -radius}, {radius, radius}, Side::Left, diameterText(job.diameter), "diameter");
    if (job.length)
        scene.dimension({}, {length, 0}, Side::Below, sizeText("l", *job.length), "length");
    return scene;
}

Scene facePlan(const FaceMillingJob& job, const FaceMilling& result)
{
    const double radius = job.diameter.value() / 2;
    const double length = lengthShown(job);
    // The cutter's axis is on y = 0; a positive offset puts it above the work's centre line.
    const double sense = job.offset > 0_mm ? -1 : 1;
    const double inner = sense * result.nearSide.across.value();
    const double outer = sense * result.farSide.across.value();
    const double low = std::min(inner, outer);
    const double high = std::max(inner, outer);
    Scene scene;
    if (job.operation != FaceMillingOperation::Face) {
        const double land = std::max(radius, 0.1 * length);
        const double bottom = job.operation == FaceMillingOperation::Slot ? low - land : low;
        scene.add(Path::rectangle({0, bottom}, {length, high + land}), style::work);
    }
    scene.add(Path::rectangle({0, low}, {length, high}), {Pen::Outline, Ink::Cut, Fill::Tint}, "width_of_cut");

    const double lead = result.nearSide.ahead.value();
    const double exit = job.finishing ? lead : -result.farSide.ahead.value();
    const Point start(exit - (result.entry + job.overruns.approach).value(), 0);
    addCutter(scene, job, result, start, {length + job.overruns.overtravel.value() + exit, 0});
    const Angle from = arcSin(low / radius);
    const Angle to = arcSin(high / radius);
    scene.add(Path::arc(start, radius, from, to), {Pen::Bold, Ink::Cut});
    scene.add(Path::polyline({start + polar(radius, from), start, start + polar(radius, to)}), {Pen::Thin, Ink::Tool});
    scene.note(start + polar(radius, to), notation("ψ %1", result.engagementAngle));

    scene.dimension(start - Point(0, radius), start + Point(0, radius), Side::Left, diameterText(job.diameter),
                    "diameter");
    scene.dimension({length, low}, {length, high}, Side::Right, sizeText("B", result.widthOfCut), "width_of_cut");
    if (job.offset != 0_mm) {
        const Point middle(length, (low + high) / 2);
        scene.line({0, middle.y}, middle, style::centre);
        scene.dimension({length + exit, 0}, middle, Side::Right, sizeText("e", abs(job.offset)), "offset");
    }
    addTravelChain(scene, job, result.entry, low);
    return scene;
}

Chart thicknessChart(const FaceMillingJob& job, const FaceMilling& result)
{
    const Length radius = job.diameter / 2;
    const double peak = result.feeds.perTooth->value() * sin(job.cuttingEdgeAngle);
    const auto thicknessAt = [&](double angle) { return peak * cos(Angle(angle)); };
    Chart chart{
        .x = {.label = msg("Tooth from the feed direction"), .measure = Measure::Angle, .least = -90, .most = 90},
        .y = {.label = notation("a"), .measure = Measure::Length, .least = 0}};
    chart.series.push_back({{}, sampled(-90, 90, thicknessAt), Plot::DottedLine, Ink::Muted});
    chart.series.push_back({{},
                            sampled(arcSin(result.nearSide.across / radius).value(),
                                    arcSin(result.farSide.across / radius).value(), thicknessAt),
                            Plot::BoldLine});
    chart.horizontals.push_back({result.meanUncutThickness->value(), notation("a_m")});
    return chart;
}

} // namespace

Drawing drawSlabMilling(const SlabMillingJob& job, const SlabMilling& result)
{
    Drawing drawing;
    drawing.add({}, slabSideView(job, result), 3);
    drawing.add(msg("Chip, feed enlarged"), slabChip(job, result));
    drawing.add(msg("Tooth marks"), scallopChart(result));
    return drawing;
}

Drawing drawFaceMilling(const FaceMillingJob& job, const FaceMilling& result)
{
    const bool keyway = job.operation == FaceMillingOperation::Keyway;
    Drawing drawing;
    drawing.add({}, keyway ? keywayPlan(job, result) : facePlan(job, result), 2);
    if (result.feeds.perTooth)
        drawing.add(msg("Uncut thickness"), thicknessChart(job, result));
    return drawing;
}

} // namespace swarf
