#include "diagram/mechanics/section_drawing.h"

#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Style cutterOutline{Pen::Outline, Ink::Tool};

/// A whole factor that makes `feed` at least `least`, so that the layer can be seen.
double feedMagnification(double feed, double least)
{
    return std::max(1.0, std::ceil(least / feed - slack));
}

Text sectionTitle(double magnification)
{
    return magnification > 1 ? msg("The layer cut, with the feed drawn %1 times too large", magnification)
                             : msg("The layer cut");
}

/// The edge runs from `tip` to `end`; one feed ago it stood `feed` further right.
void addLayer(Scene& scene, Point tip, Point end, double feed, const CutSection& section)
{
    const Point back(feed, 0);
    scene.add(Path::polygon({tip, tip + back, end + back, end}), style::removed, "feed");
    scene.line(tip, end, style::cutSurface);
    scene.alignedDimension(tip, end, Side::Left, notation("b %1", bare(section.width)));
    const Point across = (end - tip).unit().normal();
    const Point middle = (tip + end) / 2;
    const Point opposite = middle + across * dot(back, across);
    scene.line(middle, opposite);
    scene.note(opposite, notation("h %1", bare(section.thickness)), Side::Right);
}

Scene turningView(const EdgeCut& cut, const CutSection& section, double feed)
{
    const double depth = cut.depthOfCut.value();
    const double size = std::max(section.width.value(), 2 * feed);
    const Point end = polar(section.width, 180_deg - section.edgeAngle);
    const Point edgeEnd = end.unit() * 1.3 * size;
    const Point minorEnd = polar(1.1 * size, 8_deg);
    const Path tool = Path::polygon({{}, minorEnd, minorEnd + edgeEnd, edgeEnd});
    const double left = std::min(end.x, 0.0) - 0.9 * size;
    const double right = minorEnd.x + feed;

    Scene scene;
    scene.add(Path::polygon({{}, end, {left, depth}, {left, -0.3 * size}, {right, -0.3 * size}, {right, 0}}),
              style::work);
    scene.add(tool, style::tool, "cutting_edge_angle");
    scene.add(tool.moved({feed, 0}), style::toolElsewhere);
    addLayer(scene, {}, end, feed, section);
    scene.line({}, {left, 0}, style::construction);
    scene.angle({}, 180_deg - section.edgeAngle, 180_deg, notation("κ %1", section.edgeAngle), "cutting_edge_angle", 2);
    const Point inTool = minorEnd * 0.5 + edgeEnd * 0.85;
    scene.arrow(inTool + Point(0.3 * size, 0), inTool, {}, Ink::Tool, "feed");
    scene.dimension({}, {feed, 0}, Side::Below, notation("f %1", bare(cut.feed)), "feed");
    scene.dimension({left, 0}, {left, depth}, Side::Left, notation("t %1", bare(cut.depthOfCut)), "depth_of_cut");
    return scene;
}

Scene drillingView(const EdgeCut& cut, const CutSection& section, double feed)
{
    const double radius = cut.speeds.diameter->value() / 2;
    const double pilot = cut.initialDiameter.value() / 2;
    const Point inner(pilot * cot(section.edgeAngle), pilot);
    const Point corner(radius * cot(section.edgeAngle), radius);
    const double left = -0.7 * radius;
    const double face = corner.x + feed + 0.5 * radius;
    const double shank = face + 0.5 * radius;
    const Path half =
        Path::polygon({inner, corner, {face, radius}, {face, 1.3 * radius}, {left, 1.3 * radius}, {left, pilot}});
    const Path drill = Path::polygon({{}, corner, {shank, radius}, {shank, -radius}, {corner.x, -radius}});

    Scene scene;
    scene.add(half, style::work);
    scene.add(half.scaled(1, -1), style::work);
    scene.add(drill, style::tool, "point_angle");
    scene.add(Path::polyline({corner, {}, {corner.x, -radius}}).moved({feed, 0}), style::toolElsewhere);
    addLayer(scene, inner, corner, feed, section);
    scene.line({left - 0.1 * radius, 0}, {shank + 0.1 * radius, 0}, style::centre);
    scene.angle({}, -section.edgeAngle, 0_deg, notation("κ %1", section.edgeAngle), "point_angle");
    scene.arrow({shank - 0.1 * radius, -0.6 * radius}, {face - 0.2 * radius, -0.6 * radius}, {}, Ink::Tool, "feed");
    scene.dimension(corner, corner + Point(feed, 0), Side::Above,
                    notation("f/z %1", bare(Length(cut.feed) / section.edges)), "feed");
    scene.dimension({shank, -radius}, {shank, radius}, Side::Right, diameterText(*cut.speeds.diameter), "diameter");
    scene.dimension({left, pilot}, corner, Side::Left, notation("t %1", bare(Length(radius - pilot))),
                    "initial_diameter");
    return scene;
}

Scene millingView(const EdgeCut& cut, const CutSection& section, double feed)
{
    const ToothArc& arc = *section.arc;
    const double radius = cut.speeds.diameter->value() / 2;
    const Point entry = toothPlace(radius, arc.entry);
    const Point exit = toothPlace(radius, arc.exit);
    const Point back(-feed, 0);

    Scene scene;
    addCutterAndWork(scene, cut, section);
    scene.add(Path::circle(back, radius), style::toolElsewhere);
    Path comma = Path().lineTo(entry).arcTo(exit, arc.engagement);
    scene.add(comma.lineTo(exit + back).arcTo(entry + back, -arc.engagement).close(), style::removed, "feed_per_tooth");
    scene.line({}, entry, style::thin);
    scene.line({}, exit, style::thin);
    scene.angle({}, arc.entry - 90_deg, arc.exit - 90_deg, notation("δ %1", arc.engagement), {}, 2);
    scene.turnArrow({}, 0.75 * radius, 150_deg, 210_deg, {}, Ink::Tool);
    scene.dimension(back + Point(0, radius), {0, radius}, Side::Above, notation("f_z %1", bare(arc.feedPerTooth)),
                    "feed_per_tooth");
    scene.note(toothPlace(radius, std::clamp(90_deg, arc.entry, arc.exit)) + back / 2,
               notation("h_max %1", bare(arc.maxThickness)), Side::Right);
    return scene;
}

Chart chipAreaChart(const EdgeCut& cut, const CutSection& section)
{
    // With more teeth than these the thin curves would print as a block, and their sum is the mean.
    constexpr int mostTeethDrawn = 48;
    constexpr int mostTeethSummed = 300;
    constexpr int samples = 240;
    const ToothArc& arc = *section.arc;
    const Angle pitch = 360_deg / section.edges;
    const double span = std::min(360_deg, std::max(3 * pitch, arc.exit + helixLag(cut) + pitch)).value();
    const auto toothCurve = [&](int tooth) {
        const auto area = [&](double turned) { return toothChipArea(cut, arc, Angle(turned) - tooth * pitch).value(); };
        return sampled(0, span, area, false, samples);
    };

    Chart chart{.x = {msg("Rotation"), Measure::Angle, false, 0.0, span},
                .y = {msg("Chip area"), Measure::Area, false, 0.0}};
    std::vector<Point> sum = sampled(0, span, [](double) { return 0.0; }, false, samples);
    const int summed = section.edges <= mostTeethSummed ? section.edges : 1;
    for (int tooth = 0; tooth < summed; ++tooth) {
        std::vector<Point> curve = toothCurve(tooth);
        for (std::size_t index = 0; index < curve.size(); ++index)
            sum[index].y += curve[index].y;
        const bool cuts = std::ranges::any_of(curve, [](Point point) { return point.y > 0; });
        if (cuts && (tooth == 0 || section.edges <= mostTeethDrawn))
            chart.series.push_back({{}, std::move(curve), Plot::Line, Ink::Muted});
    }
    if (summed == section.edges)
        chart.series.push_back({msg("all teeth"), std::move(sum), Plot::BoldLine, Ink::Blue});
    chart.horizontals.push_back({section.totalArea.value(), msg("mean %1", section.totalArea), Ink::Red});
    return chart;
}

} // namespace

Point toothPlace(double radius, Angle toothAngle)
{
    return polar(radius, toothAngle - 90_deg);
}

void addCutterAndWork(Scene& scene, const EdgeCut& cut, const CutSection& section)
{
    const ToothArc& arc = *section.arc;
    const double radius = cut.speeds.diameter->value() / 2;
    const Point entry = toothPlace(radius, arc.entry);
    const Point exit = toothPlace(radius, arc.exit);
    const double right = 1.5 * radius;
    const bool plain = cut.operation == CutKind::PlainMilling;

    Path work = Path().lineTo(entry).arcTo(exit, arc.engagement).lineTo({right, exit.y});
    if (plain || cut.position == CutterPosition::Flush)
        work.lineTo({right, -1.3 * radius}).lineTo({-1.1 * radius, -1.3 * radius}).lineTo({-1.1 * radius, -radius});
    else
        work.lineTo({right, entry.y});
    scene.add(work.close(), style::work);
    scene.add(Path::circle({}, radius), cutterOutline, "diameter");
    scene.dot({}, Ink::Tool);
    scene.dimension({0, -radius}, {0, radius}, Side::Left, diameterText(*cut.speeds.diameter), "diameter");
    scene.dimension(entry, {right, exit.y}, Side::Right,
                    plain ? notation("t %1", bare(cut.depthOfCut)) : notation("B %1", bare(cut.widthOfCut)),
                    plain ? "depth_of_cut" : "width_of_cut");
}

void addSectionView(Drawing& drawing, const EdgeCut& cut, const CutSection& section, double weight)
{
    const double feed = section.arc ? section.arc->feedPerTooth.value() : cut.feed.value() / section.edges;
    const double times = feedMagnification(feed, 0.05 * (section.arc ? *cut.speeds.diameter : section.width).value());
    const auto view = section.arc ? millingView : cut.operation == CutKind::Turning ? turningView : drillingView;
    drawing.add(sectionTitle(times), view(cut, section, feed * times), weight);
}

Drawing drawSection(const EdgeCut& cut, const CutSection& section)
{
    Drawing drawing;
    addSectionView(drawing, cut, section, 1.3);
    if (section.arc)
        drawing.add(msg("Each tooth, and all together"), chipAreaChart(cut, section));
    return drawing;
}

} // namespace swarf
