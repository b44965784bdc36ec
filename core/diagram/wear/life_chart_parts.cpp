#include "diagram/wear/life_chart_parts.h"

namespace swarf {

Chart speedLifeChart()
{
    return {.x = {msg("Tool life"), Measure::Time, true}, .y = {msg("Cutting speed"), Measure::CuttingSpeed, true}};
}

Series taylorSeries(const TaylorLine& line, Time from, Time to, const Text& name, Ink ink)
{
    const auto speed = [&](double life) { return line.speedFor(Time(life)).value(); };
    return {name, sampled(from.value(), to.value(), speed, true, 2), Plot::BoldLine, ink};
}

Point lifePoint(Time life, CuttingSpeed speed)
{
    return {life.value(), speed.value()};
}

Series lifeBand(double slowest, double fastest, const std::function<double(double)>& lifeAt,
                const std::function<double(double)>& spreadAt, const Text& name)
{
    Series band{name, {}, Plot::Region, Ink::Blue};
    for (const Point each : sampled(slowest, fastest, lifeAt, true, 20))
        band.points.emplace_back(each.y / spreadAt(each.x), each.x);
    for (const Point each : sampled(fastest, slowest, lifeAt, true, 20))
        band.points.emplace_back(each.y * spreadAt(each.x), each.x);
    return band;
}

Path wedgeInSection(Angle rake, Angle clearance, double size)
{
    const Point face = polar(size, 90_deg - rake);
    const Point flank = polar(size, clearance);
    return Path::polygon({{}, flank, {std::max(flank.x, face.x), std::max(face.y, flank.y)}, face});
}

Ink inkOfCurve(std::size_t index)
{
    constexpr Ink inks[] = {Ink::Blue, Ink::Orange, Ink::Teal, Ink::Purple, Ink::Green, Ink::Normal};
    return inks[index % std::size(inks)];
}

} // namespace swarf
