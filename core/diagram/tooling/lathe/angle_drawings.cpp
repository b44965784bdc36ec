#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

#include <algorithm>

namespace swarf {
namespace {

Scene endViewOfWork(const WorkingAnglesJob& job)
{
    const bool boring = job.side == TurnedSide::Internal;
    const double radius = job.diameter.value() / 2;
    const double height = job.heightOffset.value();
    const Point tip(std::sqrt(squared(radius) - squared(height)), height);
    const Angle tilt = tip.direction();
    Scene scene;
    if (boring)
        scene.add(Path::circle({}, 1.3 * radius), style::work);
    scene.add(Path::circle({}, radius), boring ? style::hole : style::work, "diameter");
    if (job.finalDiameter)
        scene.add(Path::circle({}, job.finalDiameter->value() / 2), style::hidden, "final_diameter");
    addCentreCross(scene, {}, (boring ? 1.4 : 1.1) * radius);
    scene.add(
        wedgeOutline(job.rake, job.clearance, (boring ? 0.3 : 0.6) * radius).scaled(boring ? -1 : 1, 1).moved(tip),
        style::tool);
    scene.line({}, tip, style::construction);
    scene.line(tip + Point(0.0, 0.3 * radius), tip - Point(0.0, 0.9 * radius), style::centre);
    scene.arrow(tip, tip + polar(0.9 * radius, tilt - 90_deg), notation("v"));
    scene.turnArrow({}, 0.75 * radius, 150_deg, 110_deg);
    scene.dimension({0, -radius}, {0, radius}, Side::Left, diameterText(job.diameter), "diameter");
    if (height != 0) {
        scene.angle(tip, -90_deg, tilt - 90_deg, notation("τ %1", abs(tilt)), "height_offset", 4);
        scene.dimension({radius, 0}, tip, Side::Right, notation("h %1", bare(job.heightOffset)), "height_offset");
    }
    scene.handle(tip, "height_offset", [radius](Point at) {
        return Record{{"height_offset", std::round(100 * std::clamp(at.y, -0.9 * radius, 0.9 * radius)) / 100}};
    });
    return scene;
}

Chart clearanceChart(const WorkingAnglesJob& job, const WorkingAngles& result)
{
    const double start = job.diameter.value();
    const double end = job.finalDiameter.value_or(job.diameter).value();
    const double nearest = std::min(start, end);
    const double from = std::min(nearest, std::max(2.05 * abs(job.heightOffset.value()), 0.1 * nearest));
    const auto clearanceAt = [&](double diameter) {
        Working unrecorded = Working::silent();
        return anglesAtDiameter(job, Length(diameter), unrecorded).clearance.value();
    };
    Chart chart{.x = {msg("Diameter"), Measure::Length}, .y = {msg("Working clearance"), Measure::Angle}};
    const std::vector<Point> curve = sampled(from, 1.1 * std::max(start, end), clearanceAt);
    const double least = leastWorkingClearance.value();
    const auto clears = std::ranges::find_if(curve, [&](Point point) { return point.y >= least; });
    if (clears != curve.end())
        chart.series.push_back({{}, {clears, curve.end()}, Plot::Line, Ink::Blue});
    if (clears != curve.begin())
        chart.series.push_back(
            {msg("rubs"), {curve.begin(), clears + (clears == curve.end() ? 0 : 1)}, Plot::BoldLine, Ink::Red});
    const double worst = std::min(clearanceAt(start), clearanceAt(end));
    chart.y.least = std::min(-4.0, worst - 2);
    chart.horizontals.push_back({least, msg("least %1", leastWorkingClearance), Ink::Red});
    chart.markers.push_back({{start, result.start.clearance.value()}, msg("start"), Ink::Blue});
    if (result.end)
        chart.markers.push_back({{end, result.end->clearance.value()}, msg("end"), Ink::Blue});
    return chart;
}

/// In plan: the work along x above the tool, which feeds to the left with its tip at the origin.
Scene planOfToolAndWork(const RecommendedAnglesJob& job, const RecommendedAngles& angles)
{
    const double radius = job.diameter.value_or(40_mm).value() / 2;
    const double size = 0.9 * radius;
    const bool parting = job.use == LatheToolUse::Parting;
    const Angle edge = angles.cuttingEdgeAngle;
    const Angle minor = angles.minorEdgeAngle;
    Scene scene;
    scene.line({-2.2 * size, radius}, {2.2 * size, radius}, style::centre);
    if (parting) {
        const double half = 0.2 * size;
        const double cut = 0.4 * size;
        scene.add(Path::polygon({{-2 * size, radius},
                                 {-2 * size, -cut},
                                 {-half, -cut},
                                 {-half, 0},
                                 {half, 0},
                                 {half, -cut},
                                 {2 * size, -cut},
                                 {2 * size, radius}}),
                  style::work);
        const double neck = std::max(half - 1.5 * size * tan(minor), 0.2 * half);
        const double depth = (half - neck) / tan(minor);
        scene.add(Path::polygon({{-half, 0}, {half, 0}, {neck, -depth}, {-neck, -depth}}), style::tool);
        scene.angle({half, 0}, -90_deg, -90_deg - minor, notation("κ′ %1", minor), "minor_cutting_edge_angle", 4);
        scene.note({0, 0}, notation("κ %1", edge), Side::Above, "cutting_edge_angle");
        scene.arrow({-size, -1.4 * size}, {-size, -0.7 * size}, msg("feed"), Ink::Tool);
        return scene;
    }
    const Point mainEnd = polar(size, 180_deg + edge);
    const Point minorEnd = polar(0.7 * size, -minor);
    const Point shoulder = mainEnd * 0.45;
    scene.add(
        Path::polygon({{-2 * size, radius}, {-2 * size, shoulder.y}, shoulder, {}, {2 * size, 0}, {2 * size, radius}}),
        style::work);
    const double shankEnd = -1.7 * size;
    const double right = std::max(minorEnd.x, mainEnd.x + 0.3 * size);
    scene.add(Path::polygon({{}, mainEnd, {mainEnd.x, shankEnd}, {right, shankEnd}, {right, minorEnd.y}, minorEnd}),
              style::tool);
    scene.add(Path::line({}, mainEnd), toolEdgeLine, "cutting_edge_angle");
    scene.angle({}, 180_deg, 180_deg + edge, notation("κ %1", edge), "cutting_edge_angle", 3.5);
    scene.angle({}, 0_deg, -minor, notation("κ′ %1", minor), "minor_cutting_edge_angle", 4.5);
    scene.arrow({-1.15 * size, -1.3 * size}, {-1.7 * size, -1.3 * size}, msg("feed"), Ink::Tool);
    if (job.diameter && job.length)
        scene.label({size, radius / 2}, notation("%1 × %2", diameterText(*job.diameter), bare(*job.length)),
                    Side::Centre, Ink::Normal, "diameter");
    return scene;
}

void addCuttingPlane(Scene& scene, Point through, Angle direction, double size, const char* letter)
{
    const Point outer = through - polar(0.3 * size, direction);
    scene.line(outer, through + polar(0.3 * size, direction), {Pen::Centre, Ink::Blue});
    scene.label(outer, notation(letter), outer.y < through.y - 0.2 * size ? Side::Below : Side::Right, Ink::Blue);
}

/// x is the direction of feed and y runs along the shank.
Scene planOfTip(const ToolSignature& result)
{
    const SignatureAngles& tool = result.angles;
    const Angle edge = *tool.cuttingEdge;
    const Angle minor = tool.minorCuttingEdge.value_or(std::min(15_deg, (180_deg - edge) / 2));
    const Angle nose = 180_deg - edge - minor;
    const double radius = tool.noseRadius.value_or(0_mm).value();
    const double tangent = radius / tan(nose / 2);
    const double size = std::max(10.0, 4 * tangent);
    const Point mainEnd = polar(size, edge);
    const Point minorEnd = polar(0.8 * size, 180_deg - minor);
    const double top = 1.25 * size;

    Path outline = Path::polyline({{minorEnd.x, top}, minorEnd, polar(tangent, 180_deg - minor)});
    if (tangent > 0)
        outline.arcTo(polar(tangent, edge), edge + minor);
    outline.lineTo(mainEnd).lineTo({mainEnd.x, top}).close();
    Scene scene;
    scene.add(outline, {tool.minorCuttingEdge ? Pen::Outline : Pen::Hidden, Ink::Tool, Fill::Tint});
    scene.add(Path::line(polar(tangent, edge), mainEnd), toolEdgeLine, "cutting_edge_angle");
    scene.line({-size, 0}, {size, 0}, style::centre);
    scene.angle({}, 0_deg, edge, notation("φ %1", edge), "cutting_edge_angle", 2.2);
    if (tool.minorCuttingEdge)
        scene.angle({}, 180_deg, 180_deg - minor, notation("φ′ %1", minor), "minor_cutting_edge_angle", 3);
    if (radius > 0)
        scene.note(polar(radius / sin(nose / 2) - radius, edge + nose / 2), radiusSizeText(*tool.noseRadius),
                   Side::Below, "nose_radius");
    addCuttingPlane(scene, mainEnd * 0.9, 180_deg, size, "X");
    addCuttingPlane(scene, tool.endClearance ? minorEnd * 0.85 : mainEnd * 0.35, 90_deg, size, "Y");
    addCuttingPlane(scene, mainEnd * 0.7, edge + 90_deg, size, "O");
    return scene;
}

} // namespace

Drawing drawWorkingAngles(const WorkingAnglesJob& job, const WorkingAngles& result)
{
    return Drawing()
        .add(msg("End view"), endViewOfWork(job), 1.3)
        .add(msg("Square to the edge"),
             workingWedgeSection({"γ %1", job.rake, "rake_angle"}, {"α %1", job.clearance, "clearance_angle"},
                                 result.start.shift))
        .add({}, clearanceChart(job, result));
}

Drawing drawRecommendedAngles(const RecommendedAnglesJob& job, const RecommendedAngles& result)
{
    return Drawing()
        .add(msg("Plan"), planOfToolAndWork(job, result), 2)
        .add(msg("Square to the edge"),
             wedgeSection({"γ %1", result.rake, "rake_angle"}, {"α %1", result.clearance, "clearance_angle"}))
        .add(msg("The edge, from the work"), inclinationView(result.inclination, "inclination_angle"));
}

Drawing drawToolSignature(const SignatureJob& job, const ToolSignature& result)
{
    const SignatureAngles& tool = result.angles;
    // Only an angle that was given can be dragged: setting another would give the face three.
    const auto keyIf = [](const std::optional<Angle>& given, const char* key) { return given ? key : ""; };
    const NamedAngle alongShank = tool.endClearance ? NamedAngle{"α_e %1", tool.endClearance, "end_clearance_angle"}
                                                    : NamedAngle{"α_b %1", result.backClearance};
    return Drawing()
        .add(msg("Plan of the tip"), planOfTip(result), 1.3)
        .add(msg("X: along the feed"),
             wedgeSection({"γ_s %1", tool.sideRake, keyIf(job.angles.sideRake, "side_rake_angle")},
                          {"α_s %1", tool.sideClearance, "side_clearance_angle"}))
        .add(msg("Y: along the shank"),
             wedgeSection({"γ_b %1", tool.backRake, keyIf(job.angles.backRake, "back_rake_angle")}, alongShank))
        .add(msg("O: orthogonal"), wedgeSection({"γ_o %1", tool.rake, keyIf(job.angles.rake, "rake_angle")},
                                                {"α_o %1", tool.clearance, "clearance_angle"}))
        .add(msg("Normal to the edge"),
             wedgeSection({"γ_n %1", tool.normalRake, keyIf(job.angles.normalRake, "normal_rake_angle")},
                          {"α_n %1", tool.normalClearance, "normal_clearance_angle"}))
        .add(msg("The edge"), inclinationView(*tool.inclination, "inclination_angle"));
}

} // namespace swarf
