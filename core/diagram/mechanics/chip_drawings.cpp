#include "diagram/mechanics/chip_drawings.h"

#include "diagram/mechanics/cut_sketch.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Style chipLine{Pen::Bold, Ink::Cut};

Scene cardStack(const ChipState& chip)
{
    constexpr int cards = 8;
    const ChipShear& shear = *chip.shear;
    const CutSketch sketch{chip.rake, shear.angle};
    const Point end = sketch.shearEnd();
    const Point run = sketch.chipRun();
    Scene scene;
    addOrthogonalCut(scene, sketch);
    for (int card = 1; card < cards; ++card)
        scene.line(run * card / cards, end + run * card / cards, {Pen::Thin, Ink::Cut});
    scene.add(Path::line({}, end), chipLine, "shear_angle");
    scene.line({}, {cutSketchFrame.low.x, 0}, style::construction);
    scene.line({}, {0, 0.62}, style::construction);
    scene.angle({}, 180_deg - shear.angle, 180_deg, notation("φ %1", shear.angle), "shear_angle");
    scene.angle({}, std::min(90_deg, 90_deg - chip.rake), std::max(90_deg, 90_deg - chip.rake),
                notation("γ %1", chip.rake), "rake_angle", 5);
    scene.alignedDimension({-1.2, 0}, {-1.2, end.y}, Side::Centre,
                           chip.thickness ? notation("h %1", bare(*chip.thickness)) : notation("h"), "uncut_thickness");
    const Point across = sketch.face().normal();
    scene.alignedDimension(end + run, end + run - across * dot(end, across), Side::Left,
                           shear.chipThickness ? notation("h_c %1", bare(*shear.chipThickness))
                                               : notation("%1·h", shear.reduction),
                           "chip_thickness");
    scene.label({0.5, 0.2}, msg("tool"), Side::Centre, Ink::Tool);
    scene.arrow({-0.7, -0.08}, {-0.4, -0.08}, notation("v"), Ink::Blue, "cutting_speed");
    return scene;
}

Chart strainChart(const ChipFormationJob& job, const ChipFormation& result)
{
    const ChipShear& shear = *result.chip.shear;
    const Angle rake = result.chip.rake;
    const auto strain = [&](double reduction) { return shearStrainAt(shearAngleOf(reduction, rake), rake); };
    const double from = std::min(shear.reduction, 0.6 + 0.4 * sin(rake));
    Chart chart{.x = {msg("Chip reduction ξ"), Measure::Number, false, 0.0},
                .y = {msg("Shear strain ε"), Measure::Number, false, 0.0}};
    chart.series.push_back({{}, sampled(from, std::max(5.0, 1.2 * shear.reduction), strain), Plot::BoldLine});
    chart.markers.push_back({{shear.reduction, shear.strain}, notation("ε %1", shear.strain)});
    chart.markers.push_back({{1, result.minimumStrain}, msg("least"), Ink::Muted});
    if (job.fractureStrain)
        chart.horizontals.push_back({*job.fractureStrain, msg("fracture"), Ink::Orange, "fracture_strain"});
    return chart;
}

/// The face lies along +x from the edge. The line is the chip's underside, which leaves the face at `leaves`.
void addCurl(Scene& scene, Point leaves, double radius, Angle sweep)
{
    const Point centre = leaves + Point(0, radius);
    scene.add(Path::line({}, leaves).arcTo(centre + polar(radius, sweep - 90_deg), sweep), chipLine, "curl_radius");
    scene.dot(centre, Ink::Cut);
}

Scene obstacleView(const ChipBreakerJob& job, const ChipBreaker& result)
{
    const double contact = result.contactLength->value();
    const double distance = result.obstacle->distance.value();
    const double radius = result.obstacle->curlRadius.value();
    const double height = job.height.value();
    const double back = 1.3 * std::max(distance, contact + radius);
    const double depth = 0.2 * back;
    const bool clamped = job.scheme == BreakerScheme::Clamped;
    const Point foot(clamped ? distance - height * cot(job.angle) : distance, 0);
    const Point top(distance, height);

    Scene scene;
    scene.add(Path::polygon({{}, {0.15 * depth, -depth}, {back, -depth}, {back, 0}}), style::tool);
    scene.add(Path::polygon({foot, {back, 0}, {back, height}, top}), clamped ? style::fixture : style::tool,
              "breaker_height");
    addCurl(scene, {contact, 0}, radius, 125_deg);
    scene.alignedDimension({contact, radius}, Point(contact, radius) + polar(radius, 20_deg), Side::Centre,
                           notation("r %1", bare(result.obstacle->curlRadius)), "curl_radius");
    if (clamped)
        scene.angle(foot, 0_deg, job.angle, notation("σ %1", job.angle), "breaker_angle", 1.5);
    scene.dimension({}, {contact, 0}, Side::Below, notation("C %1", bare(*result.contactLength)), "contact_length");
    scene.dimension({}, top, Side::Below, notation("L %1", bare(result.obstacle->distance)), "breaker_distance");
    scene.dimension({back, 0}, {back, height}, Side::Right, notation("H %1", bare(job.height)), "breaker_height");
    scene.note({}, msg("edge"), Side::Left);
    return scene;
}

Scene grooveView(const BreakerGroove& groove)
{
    const double land = groove.landMax.value();
    const double width = groove.widthMin.value();
    const double depth = groove.depth.value();
    const Angle sweep = 4 * arcTan(2 * depth / width);
    const double radius = width / 2 / sin(sweep / 2);
    const double back = 1.4 * (land + width);
    const Point heel(land + width, 0);
    const Point centre(land + width / 2, radius - depth);

    Scene scene;
    Path tool = Path::line({}, {land, 0}).arcTo(heel, sweep);
    scene.add(tool.lineTo({back, 0}).lineTo({back, -0.8}).lineTo({0.1, -0.8}).close(), style::tool);
    scene.add(Path::line({}, {land, 0}).arcTo(centre + polar(radius, 10_deg), 100_deg + sweep / 2), chipLine);
    scene.dot(centre, Ink::Cut);
    scene.alignedDimension(centre, centre + polar(radius, -20_deg), Side::Centre,
                           notation("r %1…%2", bare(groove.radiusMin), bare(groove.radiusMax)));
    if (land > 0)
        scene.dimension({}, {land, 0}, Side::Below, notation("%1…%2", bare(groove.landMin), bare(groove.landMax)),
                        "feed");
    scene.dimension({land, 0}, heel, Side::Below, notation("%1…%2", bare(groove.widthMin), bare(groove.widthMax)));
    scene.dimension({centre.x, -depth}, {back, 0}, Side::Right, bare(groove.depth));
    scene.note({}, msg("edge"), Side::Left);
    return scene;
}

Scene edgeWithBuildUp(Ratio height)
{
    const CutSketch sketch{10_deg, 22_deg};
    Scene scene;
    addOrthogonalCut(scene, sketch);
    scene.label({0.42, 0.35}, msg("tool"), Side::Centre, Ink::Tool);
    if (height > 0) {
        const Point nose = Point(-0.2, -0.025) * height;
        scene.add(Path::polygon({{}, nose, sketch.face() * (0.08 + 0.2 * height)}),
                  {Pen::Outline, Ink::Red, Fill::Solid});
        scene.note(nose, msg("built-up edge"), Side::Left);
    }
    return scene;
}

} // namespace

Drawing drawChipFormation(const ChipFormationJob& job, const ChipFormation& result)
{
    return Drawing()
        .add(msg("The chip as a stack of cards"), cardStack(result.chip), 2.2)
        .add(msg("Velocities"), velocityTriangle(result.chip))
        .add(msg("Strain against chip reduction"), strainChart(job, result), 1.3);
}

Drawing drawChipBreaker(const ChipBreakerJob& job, const ChipBreaker& result)
{
    return Drawing().add(msg("Section through the face, with the chip’s path"),
                         result.groove ? grooveView(*result.groove) : obstacleView(job, result));
}

Drawing drawBuiltUpEdge(const BuiltUpEdgeJob& job, const BuiltUpEdge& result)
{
    const double fastest = 1.2 * std::max(job.vanishing, job.speed).value();
    const bool possible = result.zone != BuildUpZone::None;
    Chart chart{.x = {msg("Cutting speed"), Measure::CuttingSpeed, false, 0.0, fastest},
                .y = {msg("Relative height"), Measure::Number, false, 0.0, 1.2}};
    chart.series.push_back(
        {possible ? Text() : msg("ductile metal, steady cut"),
         {{0.0, 0.0}, {job.onset.value(), 0}, {job.peak.value(), 1}, {job.vanishing.value(), 0}, {fastest, 0}},
         possible ? Plot::BoldLine : Plot::DottedLine});
    chart.markers.push_back({{job.speed.value(), result.relativeHeight}, notation("%1", job.speed)});
    chart.verticals.push_back({job.peak.value(), msg("about %1", Temperature(300)), Ink::Muted, "peak_speed"});
    chart.verticals.push_back(
        {job.vanishing.value(), msg("about %1", Temperature(600)), Ink::Muted, "vanishing_speed"});
    return Drawing()
        .add(msg("Height of the built-up edge"), std::move(chart), 1.4)
        .add(msg("At the tip"), edgeWithBuildUp(result.relativeHeight));
}

} // namespace swarf
