#include "diagram/mechanics/force_drawings.h"

#include "diagram/mechanics/cut_sketch.h"
#include "diagram/mechanics/section_drawing.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Ink componentInks[] = {Ink::Blue, Ink::Orange, Ink::Green};

BarChart beforeAndAfter(const TurningForcesJob& job, const TurningForces& result)
{
    const bool anyForce = std::ranges::any_of(result.forces, [](const auto& force) { return force.has_value(); });
    const ForceComponents<Text> names = forceComponentNames();
    BarChart chart{anyForce ? Measure::Force : Measure::Share};
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (anyForce && !result.forces[index])
            continue;
        const double before = job.referenceForces[index].value_or(1_newton).value();
        chart.bars.push_back({msg("%1, before", names[index]), {{{}, before, componentInks[index]}}});
        chart.bars.push_back({msg("after"), {{{}, before * result.factors[index], componentInks[index]}}, true});
    }
    return chart;
}

/// The chosen variable if its reference is known; else the first that changes, or that has a reference.
std::optional<VariableChange> chartedVariable(const TurningForcesJob& job)
{
    const auto interest = [&](const VariableChange& each) {
        const auto& [reference, value] = each.values;
        if (!reference)
            return 0;
        if (each.variable == job.charted)
            return 3;
        return value && value != reference ? 2 : 1;
    };
    const VariableChange best = std::ranges::max(variablesOf(job), {}, interest);
    return best.values.reference ? std::optional(best) : std::nullopt;
}

Chart factorChart(const TurningForcesJob& job, const VariableChange& change)
{
    const double reference = *change.values.reference;
    const double value = change.values.value.value_or(reference);
    const auto [least, most] = std::minmax(reference, value);
    const bool anySign = change.variable == CutVariable::Rake || change.variable == CutVariable::Inclination;
    const double from = anySign ? std::max(least - 8, -45.0) : least / 1.5;
    const double to = anySign ? std::min(most + 8, 45.0) : most * 1.3;
    const ForceComponents<Text> names = forceComponentNames();
    constexpr Plot plots[] = {Plot::BoldLine, Plot::DashedLine, Plot::Line};
    Chart chart{.x = {change.label, change.measure}, .y = {msg("Share of the known force"), Measure::Share}};
    for (std::size_t index = 0; index < names.size(); ++index) {
        const auto factor = [&](double x) { return factorsOfChange(job, change.variable, reference, x)[index]; };
        chart.series.push_back({names[index], sampled(from, to, factor), plots[index], componentInks[index]});
        chart.markers.push_back({{value, factor(value)}, {}, componentInks[index]});
    }
    chart.verticals.push_back({reference, msg("known cut")});
    return chart;
}

Scene drillPoint(const DrillForcesJob& job, const DrillForces& result)
{
    const double radius = job.speeds.diameter->value() / 2;
    const Point chisel(0.18 * radius, 0);
    const Point corner(radius, 0.5 * radius);
    const Point top(radius, 2.4 * radius);
    const Path half = Path::polyline({chisel, corner, top});
    const Path halfHole =
        Path::polyline({chisel, corner, {radius, radius}, {1.7 * radius, radius}, {1.7 * radius, -0.5 * radius}});
    Scene scene;
    scene.add(halfHole.reversed().append(halfHole.scaled(-1, 1)).close(), style::section);
    scene.add(half.reversed().append(half.scaled(-1, 1)).close(), style::tool, "diameter");
    scene.line({-radius, 0.9 * radius}, {radius, 2.2 * radius}, {Pen::Thin, Ink::Tool});
    addVector(scene, {0, 3.6 * radius}, {0, top.y}, notation("F_t %1", result.thrust), Ink::Blue, {radius, 0});
    scene.turnArrow({0, 3.9 * radius}, 1.2 * radius, -130_deg, -50_deg, {}, Ink::Red);
    scene.label({0.8 * radius, 3 * radius}, notation("M %1", result.torque), Side::Right, Ink::Red);
    scene.note((chisel + corner) / 2, nameOf(DrillEdge::Lips), Side::Above);
    scene.note({radius, 1.3 * radius}, nameOf(DrillEdge::Margins), Side::Right);
    scene.note({}, nameOf(DrillEdge::Chisel), Side::Below);
    scene.dimension({-radius, corner.y}, corner, Side::Below, diameterText(*job.speeds.diameter), "diameter");
    return scene;
}

template <class T>
BarChart edgeShares(const DrillForces& result, T DrillEdgeShare::* load)
{
    BarChart::Bar bar{.emphasised = true};
    for (const DrillEdgeShare& share : result.edges)
        bar.parts.push_back({nameOf(share.edge), (share.*load).value(), componentInks[bar.parts.size()]});
    return {T::measure, {bar}};
}

/// The mean direction of the teeth, weighted by the chip's thickness. At mid arc the arrows could point down while
/// the table's force lifts.
Angle middleOfLoad(const ToothArc& arc)
{
    return arcTan2(radians(arc.engagement) - (sin(2 * arc.exit) - sin(2 * arc.entry)) / 2,
                   squared(sin(arc.exit)) - squared(sin(arc.entry)));
}

/// The cutter feeds towards +x, so the table feeds towards −x and a force that opposes it points towards +x.
Scene cutterForces(const MillingForcesJob& job, const MillingForces& result)
{
    const ToothArc& arc = *result.section.arc;
    const double radius = job.cut.speeds.diameter->value() / 2;
    const Point tooth = toothPlace(radius, middleOfLoad(arc));
    const bool up = job.direction == MillingSense::Up;
    const Force scale = hypot(result.cutting, result.radial) / (0.9 * radius);
    const Point tangential = tooth.unit().normal() * (result.cutting / scale) * (up ? 1 : -1);
    const Point radial = tooth.unit() * (result.radial / scale);

    Scene scene;
    addCutterAndWork(scene, job.cut, result.section);
    scene.turnArrow({}, 0.7 * radius, up ? 60_deg : 120_deg, up ? 120_deg : 60_deg, {}, Ink::Tool);
    scene.arrow({1.5 * radius, 0.9 * radius}, {1.1 * radius, 0.9 * radius}, {}, Ink::Muted, "feed_per_tooth");
    scene.label({1.3 * radius, 0.9 * radius}, msg("table"), Side::Above, Ink::Muted);
    scene.line({}, tooth, style::construction);
    addVector(scene, tooth, tooth + tangential, notation("F_c %1", result.cutting), Ink::Blue, tooth + radial);
    addVector(scene, tooth, tooth + radial, notation("F_r %1", result.radial), Ink::Orange, tooth + tangential);
    scene.arrow(tooth, tooth + tangential + radial, notation("R"), Ink::Red);
    return scene;
}

Scene tableForces(const PlainMillingLoads& loads)
{
    const Point corner(loads.feed / loads.arbor, 0);
    const Point end(corner.x, loads.lifting / loads.arbor);
    const Point inside = (corner + end) / 3;
    Scene scene;
    addVector(scene, {}, corner, loads.feed < 0_newton ? msg("drags %1", -loads.feed) : msg("resists %1", loads.feed),
              Ink::Green, inside);
    addVector(scene, corner, end,
              loads.lifting < 0_newton ? msg("presses %1", -loads.lifting) : msg("lifts %1", loads.lifting),
              Ink::Purple, inside);
    scene.arrow({}, end, {}, Ink::Red);
    scene.keepInView(end / 2 + Point(0.7, 0.5));
    scene.keepInView(end / 2 - Point(0.7, 0.5));
    return scene;
}

} // namespace

Drawing drawTurningForces(const TurningForcesJob& job, const TurningForces& result)
{
    Drawing drawing;
    drawing.add(msg("Before and after"), beforeAndAfter(job, result));
    if (const auto change = chartedVariable(job))
        drawing.add(msg("One variable alone"), factorChart(job, *change), 1.5);
    return drawing;
}

Drawing drawDrillForces(const DrillForcesJob& job, const DrillForces& result)
{
    return Drawing()
        .add(msg("The drill point"), drillPoint(job, result), 2)
        .add(msg("Thrust"), edgeShares(result, &DrillEdgeShare::thrust))
        .add(msg("Torque"), edgeShares(result, &DrillEdgeShare::torque));
}

Drawing drawMillingForces(const MillingForcesJob& job, const MillingForces& result)
{
    Drawing drawing;
    drawing.add(msg("Mean forces on the work"), cutterForces(job, result), 2);
    if (result.loads)
        drawing.add(msg("Along and across the table"), tableForces(*result.loads));
    return drawing;
}

} // namespace swarf
