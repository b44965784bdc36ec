#include "diagram/mechanics/power_drawings.h"

#include "diagram/mechanics/section_drawing.h"

#include <algorithm>

namespace swarf {

Chart kienzleAxes()
{
    return {.x = {msg("Uncut thickness h"), Measure::Length, true},
            .y = {msg("Specific cutting force k_c"), Measure::Stress, true}};
}

Drawing drawKienzle(const KienzleJob& job, const KienzleForces& result)
{
    const Length thickness = result.section.thickness;
    const auto specificForce = [&](double at) { return result.law.at(Length(at)).value(); };
    const auto line = [&](Length from, Length to) {
        return sampled(from.value(), to.value(), specificForce, true, 12);
    };
    const bool corrected = result.rakeFactor * job.wearFactor != 1;
    const Stress catalogue = result.law.unitForce / (result.rakeFactor * job.wearFactor);

    Chart chart = kienzleAxes();
    chart.series.push_back({{},
                            line(std::min(thickness, thinnestKienzleChip), std::max(thickness, thickestKienzleChip)),
                            Plot::DashedLine});
    chart.series.push_back({{}, line(thinnestKienzleChip, thickestKienzleChip), Plot::BoldLine});
    chart.markers.push_back(
        {{thickness.value(), result.specificForce.value()}, notation("k_c %1", result.specificForce)});
    chart.markers.push_back(
        {{1, catalogue.value()}, notation("k_{c1.1} %1", catalogue), corrected ? Ink::Muted : Ink::Blue});
    Drawing drawing;
    drawing.add(corrected ? msg("Kienzle’s line for this rake and wear") : msg("Kienzle’s line"), std::move(chart));
    addSectionView(drawing, job.cut, result.section);
    return drawing;
}

Drawing drawMotorPower(const MotorPowerJob& job, const MotorPowerNeed& need)
{
    const Power feed = need.feedPower.value_or(0_kw);
    BarChart::Bar bar{msg("Motor power"), {{msg("cutting"), need.atCut.value(), Ink::Blue}}, true};
    if (need.feedPower)
        bar.parts.push_back({msg("feed"), feed.value(), Ink::Green});
    bar.parts.push_back({msg("lost in the drive"), (need.motor - need.atCut - feed).value(), Ink::Orange});

    BarChart chart{Measure::Power, {bar}};
    if (const auto available = job.availablePower)
        chart.limit = {available->value(), msg("available %1", *available),
                       need.motor > *available ? Ink::Red : Ink::Green, "available_power"};
    else if (need.rating)
        chart.limit = {need.rating->value(), msg("next size %1", *need.rating)};
    return Drawing().add(msg("Where the motor’s power goes"), std::move(chart));
}

} // namespace swarf
