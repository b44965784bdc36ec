#include "diagram/machining/sketch_parts.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/cutting_conditions.h"

#include <algorithm>

namespace swarf {
namespace {

void addHolding(Scene& scene, BarHolding holding, double span, double radius)
{
    if (holding != BarHolding::Chuck)
        addTailCentre(scene, span, 0.9 * radius);
    if (holding == BarHolding::Centres) {
        Scene centre;
        addTailCentre(centre, 0, 0.9 * radius);
        scene.add(centre.shapes.front().path.scaled(-1, 1), style::fixture, "holding");
        return;
    }
    scene.add(Path::rectangle({-radius, -radius}, {0, radius}), style::work);
    addChuckJaws(scene, -radius, 0, radius);
}

Scene barScene(const CuttingConditionsJob& job, const CuttingConditions& result, const ConditionsPass& shown)
{
    const double before = job.diameter.value() / 2;
    const double after = job.finalDiameter.value() / 2;
    const double span = std::max(job.bar.span.value_or(job.length), job.length).value();
    const double shoulder = span - job.length.value();
    Scene scene;
    if (shoulder > 0)
        scene.add(Path::rectangle({0, -before}, {shoulder, before}), style::work);
    scene.add(Path::rectangle({shoulder, -after}, {span, after}), style::work);
    addHolding(scene, job.bar.holding, span, before);
    for (const ConditionsPass& pass : result.passes) {
        const double outer = pass.diameter.value() / 2;
        const Path layer = Path::rectangle({shoulder, outer - pass.depth.value()}, {span, outer});
        const Style look{Pen::Thin, Ink::Cut, pass.number == shown.number ? Fill::Solid : Fill::Tint};
        scene.add(layer, look, "max_depth");
        scene.add(layer.scaled(1, -1), look, "max_depth");
    }
    scene.line({-1.2 * before, 0}, {span + 1.1 * before, 0}, style::centre);
    scene.note({(shoulder + span) / 2, (shown.diameter - shown.depth).value() / 2},
               msg("pass %1: %2 deep", shown.number, shown.depth));
    scene.dimension({shoulder, -before}, {span, -before}, Side::Below, bare(job.length), "length");
    scene.dimension({0, -before}, {0, before}, Side::Left, diameterText(job.diameter), "diameter");
    scene.dimension({span, -after}, {span, after}, Side::Right, diameterText(job.finalDiameter), "final_diameter");
    return scene;
}

/// A limit far above the one that binds would squash the others, so it is left to the table.
std::vector<ConstrainedFeed> nearLimits(const CuttingConditions& result, const ConditionsPass& pass, Ratio within)
{
    std::vector<ConstrainedFeed> limits = result.feedLimits;
    std::erase_if(limits, [&](const ConstrainedFeed& limit) { return limit.pass != pass.number; });
    const Feed least = std::ranges::min(limits, {}, &ConstrainedFeed::feed).feed;
    std::erase_if(limits, [&](const ConstrainedFeed& limit) { return limit.feed > within * least; });
    return limits;
}

BarChart limitBars(const CuttingConditions& result, const ConditionsPass& pass)
{
    BarChart chart{.measure = Measure::Feed};
    for (const ConstrainedFeed& limit : nearLimits(result, pass, 8)) {
        const bool binds = limit.constraint == pass.feedLimitedBy;
        chart.bars.push_back(
            {labelOf(limit.constraint), {{{}, limit.feed.value(), binds ? Ink::Red : Ink::Blue}}, binds});
    }
    return chart;
}

void addMachineSteps(Chart& chart, const LatheLimits& lathe)
{
    constexpr std::size_t mostLegible = 1000;
    if (lathe.feeds.size() * lathe.speeds.size() > mostLegible)
        return;
    Series grid{{}, {}, Plot::HollowPoints, Ink::Muted};
    for (const Feed feed : lathe.feeds) {
        for (const SpindleSpeed speed : lathe.speeds)
            grid.points.emplace_back(feed.value(), speed.value());
    }
    chart.series.push_back(std::move(grid));
}

Chart feedSpeedPlane(const CuttingConditionsJob& job, const CuttingConditions& result, const ConditionsPass& pass)
{
    const LatheLimits& lathe = job.lathe;
    const std::vector<ConstrainedFeed> limits = nearLimits(result, pass, 3);
    const double mostFeed = std::ranges::min(limits, {}, &ConstrainedFeed::feed).feed.value();
    const Box view{{pass.feed.value() / 4, pass.speeds.spindle.value() / 3},
                   {3.3 * mostFeed, 2.5 * std::max(pass.speeds.spindle, pass.lifeSpeed).value()}};
    const auto byLife = [&](double feed) {
        Working silent = Working::silent();
        const ExtendedTaylor law = requestedTaylor(job.law, Feed(feed), pass.depth, silent);
        const TaylorLine line = law.at(Feed(feed), pass.depth, job.law.speedFactor, silent);
        return spindleSpeedFor(line.speedFor(result.targetLife), pass.diameter).value();
    };
    const auto byPower = [&](double feed) {
        if (!lathe.motorPower)
            return view.high.y;
        return spindleSpeedFor(*lathe.motorPower * lathe.efficiency / job.force.at(pass.depth, Feed(feed)),
                               pass.diameter)
            .value();
    };
    const double lowest = lathe.lowestSpeed().value_or(SpindleSpeed(view.low.y)).value();
    const double highest = lathe.highestSpeed().value_or(SpindleSpeed(view.high.y)).value();
    const auto ceiling = [&](double feed) {
        return std::max(lowest, std::min({byLife(feed), byPower(feed), highest}));
    };

    Chart chart{.x = {msg("Feed"), Measure::Feed, true, view.low.x, view.high.x},
                .y = {msg("Spindle speed"), Measure::SpindleSpeed, true, view.low.y, view.high.y}};
    Series allowed{{}, sampled(view.low.x, mostFeed, ceiling, true), Plot::Region, Ink::Green};
    allowed.points.insert(allowed.points.end(), {{mostFeed, lowest}, {view.low.x, lowest}});
    chart.series.push_back(std::move(allowed));
    addMachineSteps(chart, lathe);
    chart.series.push_back({labelOf(SpeedConstraint::ToolLife), sampled(view.low.x, view.high.x, byLife, true)});
    if (lathe.motorPower)
        chart.series.push_back({labelOf(SpeedConstraint::MotorPower), sampled(view.low.x, view.high.x, byPower, true),
                                Plot::Line, Ink::Purple});
    for (const ConstrainedFeed& limit : limits) {
        const bool binds = limit.constraint == pass.feedLimitedBy;
        chart.verticals.push_back(
            {limit.feed.value(), binds ? labelOf(limit.constraint) : Text(), binds ? Ink::Red : Ink::Muted});
    }
    for (const std::optional<SpindleSpeed> end : {lathe.lowestSpeed(), lathe.highestSpeed()}) {
        if (end)
            chart.horizontals.push_back({end->value()});
    }
    chart.markers.push_back({{pass.feed.value(), pass.speeds.spindle.value()}, {}});
    return chart;
}

} // namespace

Drawing drawCuttingConditions(const CuttingConditionsJob& job, const CuttingConditions& result)
{
    const ConditionsPass& pass =
        result.passes[std::min(static_cast<std::size_t>(job.shownPass), result.passes.size()) - 1];
    return Drawing()
        .add({}, barScene(job, result, pass))
        .add(msg("Pass %1: nearest limits on the feed", pass.number), limitBars(result, pass))
        .add(msg("Pass %1: allowed region", pass.number), feedSpeedPlane(job, result, pass));
}

} // namespace swarf
