#include "diagram/mechanics/merchant_drawing.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Ink measuredInk = Ink::Blue;
constexpr Ink faceInk = Ink::Orange;
constexpr Ink shearInk = Ink::Green;

Point resultantEnd(const MerchantCircle& circle, Force scale)
{
    return {-circle.cutting / scale, -circle.thrust / scale};
}

/// Two forces at right angles that add up to the resultant.
struct ForcePair {
    Point direction; ///< of the first, from the tool's tip
    Ink ink;
    CircleStage firstStage;
    Text first;
    Text second;
    const char* firstKey = "";
    const char* secondKey = "";
};

void addPair(Scene& scene, const ForcePair& pair, Point end, CircleStage stage)
{
    constexpr double shortestWithRightAngle = 0.06;
    const Point corner = pair.direction * dot(pair.direction, end);
    const Point inside = (corner + end) / 3;
    if (stage >= pair.firstStage)
        addVector(scene, {}, corner, pair.first, pair.ink, inside, pair.firstKey, 0.62);
    if (stage <= pair.firstStage)
        return;
    addVector(scene, corner, end, pair.second, pair.ink, inside, pair.secondKey);
    if (std::min(corner.length(), (end - corner).length()) > shortestWithRightAngle)
        addRightAngle(scene, corner, -corner, end - corner, pair.ink);
}

void addPairs(Scene& scene, const MerchantCircle& circle, const CircleView& view, Point end)
{
    const CutSketch sketch = sketchOf(circle);
    if (view.measuredPair)
        addPair(scene,
                {Point(-1, 0), measuredInk, CircleStage::Cutting, notation("F_c %1", circle.cutting),
                 notation("F_t %1", circle.thrust), "cutting_force", "thrust_force"},
                end, view.stage);
    if (view.facePair)
        addPair(scene,
                {-sketch.face(), faceInk, CircleStage::Friction, notation("F %1", circle.friction),
                 notation("N %1", circle.normal), "friction_force", "normal_force"},
                end, view.stage);
    if (view.shearPair && circle.shear)
        addPair(scene,
                {sketch.shearEnd().unit(), shearInk, CircleStage::Shear, notation("F_s %1", circle.shear->along),
                 notation("F_n %1", circle.shear->normal)},
                end, view.stage);
}

void addAngles(Scene& scene, const MerchantCircle& circle, const CircleView& view, Point end)
{
    const Angle rake = circle.chip.rake;
    const Angle dip = circle.resultantAngle;
    scene.line({}, {0, 0.6}, style::construction);
    scene.angle({}, std::min(90_deg, 90_deg - rake), std::max(90_deg, 90_deg - rake), notation("γ %1", rake),
                "rake_angle", 5);
    if (const auto& shear = circle.chip.shear)
        scene.angle({}, 180_deg - shear->angle, 180_deg, notation("φ %1", shear->angle), "shear_angle", 3.4);
    if (view.stage >= CircleStage::Normal && view.facePair)
        scene.angle(end, -rake, dip, notation("θ %1", circle.frictionAngle), "friction_angle", 3.4);
    if (view.stage >= CircleStage::Resultant)
        scene.angle({}, std::min(180_deg, 180_deg + dip), std::max(180_deg, 180_deg + dip), notation("θ−γ %1", dip), {},
                    4.4);
}

void addPinned(Scene& scene, const MerchantCircle& pinned, Force scale)
{
    constexpr Style ghost{Pen::Hidden, Ink::Purple};
    const Point end = resultantEnd(pinned, scale);
    scene.add(Path::circle(end / 2, end.length() / 2), ghost);
    scene.line({}, end, ghost);
    scene.line({}, sketchOf(pinned).face() * 0.6, ghost);
    scene.label(end, msg("pinned"), Side::Left, Ink::Purple);
}

BarChart forcesByTheory(const ForcePredictionJob& job, const ForcePrediction& result, bool thrust)
{
    BarChart chart{Measure::Force};
    for (const auto& [theory, outcome] : result.theories) {
        if (outcome)
            chart.bars.push_back(
                {nameOf(theory),
                 {{{}, (thrust ? *outcome->thrust : *outcome->cutting).value(), thrust ? Ink::Teal : measuredInk}},
                 theory == job.theory && !result.measured});
    }
    return chart;
}

Ink inkOf(ShearTheory theory)
{
    constexpr Ink inks[] = {Ink::Blue,   Ink::Teal,  Ink::Green,  Ink::Orange,
                            Ink::Normal, Ink::Muted, Ink::Purple, Ink::Tool};
    return inks[static_cast<std::size_t>(theory)];
}

} // namespace

Force tightestScale(Force cutting, Force thrust)
{
    const Box room = cutSketchFrame.grown(-0.04);
    const Force diameter = hypot(cutting, thrust);
    return std::max({(diameter + cutting) / -room.low.x, (diameter - cutting) / room.high.x,
                     (diameter + thrust) / -room.low.y, (diameter - thrust) / room.high.y}) /
           2;
}

CutSketch sketchOf(const MerchantCircle& circle)
{
    const auto& shear = circle.chip.shear;
    return {circle.chip.rake, shear ? shear->angle : 45_deg - circle.resultantAngle / 2};
}

Force drawnScale(const MerchantCircle& circle, const CircleView& view, const MerchantCircle* pinned)
{
    const Force scale = std::max(view.scale, tightestScale(circle.cutting, circle.thrust));
    return pinned != nullptr ? std::max(scale, tightestScale(pinned->cutting, pinned->thrust)) : scale;
}

Scene merchantScene(const MerchantCircle& circle, const CircleView& view, const MerchantCircle* pinned)
{
    const Force scale = drawnScale(circle, view, pinned);
    const CutSketch sketch = sketchOf(circle);
    const Point end = resultantEnd(circle, scale);

    Scene scene;
    scene.keepInView(cutSketchFrame.low);
    addOrthogonalCut(scene, sketch, circle.shear.has_value());
    if (circle.shear)
        scene.add(Path::line({}, sketch.shearEnd()), {Pen::Outline, Ink::Cut}, "shear_angle");
    if (pinned != nullptr)
        addPinned(scene, *pinned, scale);
    if (view.stage >= CircleStage::Circle)
        scene.add(Path::circle(end / 2, end.length() / 2), {Pen::Thin, Ink::Normal});
    addPairs(scene, circle, view, end);
    if (view.stage >= CircleStage::Resultant)
        addVector(scene, {}, end, notation("R %1", circle.resultant), Ink::Red, {0, 1}, {}, 0.55);
    addAngles(scene, circle, view, end);
    scene.label({0.5, 0.2}, msg("tool"), Side::Centre, Ink::Tool);
    scene.label(sketch.shearEnd() / 2 + sketch.chipRun() * 0.7, msg("chip"), Side::Centre, Ink::Cut);
    scene.arrow({0.42, -0.08}, {0.64, -0.08}, {}, Ink::Muted, "cutting_speed");
    scene.label({0.53, -0.16}, msg("work"), Side::Below, Ink::Muted);
    return scene;
}

BarChart energySplit(const MerchantCircle& circle)
{
    const Ratio friction = circle.shear->frictionShare;
    return {Measure::Share,
            {{{}, {{msg("shear"), 1 - friction, shearInk}, {msg("friction"), friction, faceInk}}, true}}};
}

Chart theoryChart(const std::vector<ShearTheory>& theories, const TheoryConstants& constants, Angle rake,
                  Angle friction, Angle shear)
{
    const Angle roughest = exceeds(friction, 55_deg) ? 89_deg : 60_deg;
    const Angle steepest = exceeds(shear, 55_deg) ? 90_deg : 60_deg;
    Working silent = Working::silent();
    Chart chart{.x = {notation("θ − γ"), Measure::Angle, false, -rake.value(), (roughest - rake).value()},
                .y = {msg("Shear angle φ"), Measure::Angle, false, 0.0, steepest.value()}};
    for (const ShearTheory theory : theories) {
        const auto predicted = [&](double dip) {
            return shearAngleBy(theory, constants, Angle(dip) + rake, rake, silent).value();
        };
        chart.series.push_back(
            {nameOf(theory), sampled(*chart.x.least, *chart.x.most, predicted, false, 21), Plot::Line, inkOf(theory)});
    }
    return chart;
}

Drawing drawMerchant(const MerchantJob& /*job*/, const MerchantCircle& circle)
{
    Drawing drawing;
    drawing.add(msg("Forces of the tool on the chip"), merchantScene(circle), 4);
    if (circle.shear) {
        drawing.add(msg("Velocities"), velocityTriangle(circle.chip));
        drawing.add(msg("Where the energy goes"), energySplit(circle), 0.6);
    }
    return drawing;
}

Drawing drawPrediction(const ForcePredictionJob& job, const ForcePrediction& result)
{
    const Angle rake = result.chip.rake;
    std::vector<ShearTheory> theories;
    for (const TheoryRow& row : result.theories)
        theories.push_back(row.theory);
    const Angle shear = result.chip.shear->angle;
    Chart chart = theoryChart(theories, job.constants, rake, result.frictionAngle, shear);
    chart.series[static_cast<std::size_t>(job.theory)].plot = result.measured ? Plot::Line : Plot::BoldLine;
    for (const auto& [theory, outcome] : result.theories) {
        if (outcome)
            chart.series.push_back({{},
                                    {{(outcome->frictionAngle - rake).value(), outcome->shearAngle.value()}},
                                    Plot::Points,
                                    inkOf(theory)});
    }
    chart.markers.push_back({{(result.frictionAngle - rake).value(), shear.value()},
                             result.measured ? msg("measured") : notation("φ %1", shear)});

    Drawing drawing;
    drawing.add(msg("The theories"), std::move(chart), 2.5);
    if (!result.circle)
        return drawing;
    // The panel is small, and the lesson compares only these two forces.
    CircleView view;
    view.facePair = false;
    view.shearPair = false;
    drawing.add(result.measured ? msg("The measured cut") : msg("The cut by %1", nameOf(job.theory)),
                merchantScene(*result.circle, view), 3);
    if (std::ranges::any_of(result.theories, [](const TheoryRow& row) { return row.outcome.has_value(); })) {
        drawing.add(msg("Cutting force"), forcesByTheory(job, result, false));
        drawing.add(msg("Thrust"), forcesByTheory(job, result, true));
    }
    return drawing;
}

} // namespace swarf
