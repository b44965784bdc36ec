#include "diagram/tooling/drill/drill_drawings.h"

#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/drill/drill_views.h"

#include <algorithm>

namespace swarf {
namespace {

Record sectionAt(double diameter, double inner, double outer)
{
    const double share = outer > inner ? (diameter - inner) / (outer - inner) : 0;
    return {{"section_position", std::round(100 * std::clamp(share, 0.0, 1.0)) / 100}};
}

Scene endViewWithCursor(const DrillBlades& blades, const DrillLip& lip)
{
    const double web = blades.core.value() / 2;
    const double inner = lip.inner.diameter.value();
    const double outer = lip.outer.diameter.value();
    const Point cursor(std::sqrt(std::max(squared(lip.section.diameter.value() / 2) - squared(web), 0.0)), web);
    Scene scene = drillEndView(blades);
    scene.dot(cursor, Ink::Red);
    scene.handle(cursor, "section_position",
                 [=](Point at) { return sectionAt(2 * std::hypot(std::max(at.x, 0.0), web), inner, outer); });
    return scene;
}

Chart lipChart(const DrillLipJob& job, const DrillLip& lip)
{
    const auto along = [&](Angle DrillLipPoint::* angle) {
        std::vector<Point> points;
        for (const DrillLipPoint& point : lip.points)
            points.emplace_back(point.diameter / job.diameter, (point.*angle).value());
        return points;
    };
    Chart chart{.x = {notation("d/D")}, .y = {msg("Angle"), Measure::Angle}};
    chart.series.push_back({msg("rake"), along(&DrillLipPoint::rake), Plot::Line, Ink::Blue});
    chart.series.push_back({msg("clearance"), along(&DrillLipPoint::clearance), Plot::Line, Ink::Green});
    if (job.feed > Feed()) {
        chart.series.push_back({notation("γ_e"), along(&DrillLipPoint::workingRake), Plot::DashedLine, Ink::Blue});
        chart.series.push_back(
            {notation("α_e"), along(&DrillLipPoint::workingClearance), Plot::DashedLine, Ink::Green});
    }
    chart.verticals.push_back({lip.section.diameter / job.diameter, {}, Ink::Red, "section_position"});
    return chart;
}

/// Only the gauge diameter is dimensioned: the standard of the taper fixes the rest, drawn here in proportion.
void addMorseShank(Scene& scene, const TwistDrill& drill)
{
    const DrillMorseShank& morse = *drill.morse;
    const double start = drill.fluteLength.value();
    const double end = drill.length.value();
    const double gauge = morse.gaugeDiameter.value() / 2;
    const double neckEnd = start + 0.15 * (end - start);
    const double gaugePlane = start + 0.2 * (end - start);
    const double tangStart = end - 0.16 * (end - start);
    const auto radiusAt = [&](double x) { return std::max(gauge - (x - gaugePlane) * tan(morse.halfAngle), 0.0); };
    const double neck = 0.9 * std::min(gauge, drill.blades.diameter.value() / 2);
    scene.add(Path::rectangle({start, -neck}, {neckEnd, neck}), style::tool);
    scene.add(Path::rectangle({tangStart, -0.36 * gauge}, {end, 0.36 * gauge}), style::tool);
    scene.add(Path::polygon({{neckEnd, radiusAt(neckEnd)},
                             {tangStart, radiusAt(tangStart)},
                             {tangStart, -radiusAt(tangStart)},
                             {neckEnd, -radiusAt(neckEnd)}}),
              style::tool, "morse_taper");
    scene.line({gaugePlane, -gauge}, {gaugePlane, gauge}, style::thin);
    scene.note({gaugePlane, gauge}, msg("Morse %1, gauge %2", morse.number, diameterText(morse.gaugeDiameter)),
               Side::Above, "morse_taper");
}

Scene wholeDrill(const TwistDrill& drill)
{
    const Length radius = drill.blades.diameter / 2;
    Scene scene = drillSideView(drill.blades, drill.fluteLength);
    if (drill.morse)
        addMorseShank(scene, drill);
    else
        scene.add(Path::rectangle({drill.fluteLength, -radius}, {drill.length, radius}), style::tool);
    scene.line({-0.02 * drill.length, 0_mm}, {1.02 * drill.length, 0_mm}, style::centre);
    scene.dimension({}, {drill.fluteLength, -radius}, Side::Below, bare(drill.fluteLength), "flute_length");
    scene.dimension({}, {drill.length, 0_mm}, Side::Below, bare(drill.length), "length");
    scene.dimension({drill.fluteLength, -radius}, {drill.fluteLength, radius}, Side::Right,
                    diameterText(drill.blades.diameter), "diameter");
    return scene;
}

Scene dimensionedEndView(const DrillBlades& blades)
{
    const Length radius = blades.diameter / 2;
    Scene scene = drillEndView(blades);
    scene.note(polar(radius, arcSin(blades.core / blades.diameter) - 3_deg),
               msg("margin %1 × %2", bare(blades.marginWidth), bare(blades.marginHeight)), Side::Right, "margin_width");
    scene.note(polar(radius - blades.marginHeight, 145_deg), msg("blade %1", bare(blades.thickness)), Side::Above,
               "blade_thickness");
    return scene;
}

/// The two arcs meet at the cutter's rim, which is the origin.
Scene fluteCutterSection(const DrillFluteCutter& cutter)
{
    const double large = cutter.radius.value();
    const double nose = cutter.noseRadius.value();
    const double right = nose / cos(fluteCutterFlank);
    const double left = right - cutter.width.value();
    const Angle used = arcSin(std::min(-left / large, 1.0));
    const Point largeCentre(0, -large);
    const Point start = largeCentre + polar(large, 90_deg + used);
    const Point noseCentre(0, -nose);
    const double base = std::min(start.y, -nose) - 0.25 * cutter.width.value();
    Path outline = Path::line({left, base}, start);
    outline.arcTo({}, -used).arcTo(noseCentre + polar(nose, fluteCutterFlank), fluteCutterFlank - 90_deg);
    outline.lineTo({right, -nose}).lineTo({right, base}).close();

    Scene scene;
    scene.add(outline, toolInSection);
    scene.note(largeCentre + polar(large, 90_deg + 0.6 * used), radiusSizeText(cutter.radius), Side::Left);
    scene.note(noseCentre + polar(nose, 55_deg), radiusSizeText(cutter.noseRadius), Side::Right);
    scene.note({right, -nose}, msg("flank %1", fluteCutterFlank), Side::Right);
    scene.dimension({left, base}, {right, base}, Side::Below, bare(cutter.width));
    return scene;
}

} // namespace

Drawing drawDrillLip(const DrillLipJob& job, const DrillLip& lip)
{
    // The blades' width and margins do not affect the lip; they are drawn in the usual proportions.
    const DrillBlades blades{job.diameter, job.helix,           job.pointAngle,       job.chiselEdgeAngle,
                             lip.core,     0.59 * job.diameter, 0.065 * job.diameter, 0.025 * job.diameter};
    const Length shown = blades.diameter * (2 + 0.5 / tan(job.pointAngle / 2));
    Scene side = drillSideView(blades, shown);
    side.line({-0.1 * shown, 0_mm}, {1.1 * shown, 0_mm}, style::centre);
    return Drawing()
        .add(msg("End view"), endViewWithCursor(blades, lip))
        .add(msg("Point"), std::move(side))
        .add(msg("Normal section at %1", diameterText(lip.section.diameter)),
             wedgeSection({"γ_n %1", lip.section.normalRake}, {"α_n %1", lip.section.normalClearance}), 0.8)
        .add({}, lipChart(job, lip), 1.3);
}

Drawing drawTwistDrill(const TwistDrillJob& /*job*/, const TwistDrill& drill)
{
    return Drawing()
        .add(msg("Side view"), wholeDrill(drill), 2.2)
        .add(msg("End view"), dimensionedEndView(drill.blades), 1.7)
        .add(msg("Flute cutter"), fluteCutterSection(drill.fluteCutter), 0.7);
}

} // namespace swarf
