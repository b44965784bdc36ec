#include "wear/heat_source.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Below this, heat runs ahead of a moving source, which the formulas neglect. Engineering default.
constexpr Ratio leastSpeedNumber = 5;

TemperatureRise atInstantSource(const HeatSourceJob& job, Length spread, Working& work)
{
    const Text name = msg("Rise at the source, in an endless body");
    const auto& [density, heat, conductivity] = job.body;
    const auto perVolume = job.energy / (density * heat);
    const Length side = sqrt(pi) * spread;
    if (job.source == HeatSourceKind::InstantPoint)
        return work.step<TemperatureRise>(name, "θ_1 = 10^9·[Q]/([ρ]·[c]·(√π·[s])³)", perVolume / cubed(side),
                                          job.energy, density, heat, spread);
    if (job.source == HeatSourceKind::InstantLine)
        return work.step<TemperatureRise>(name, "θ_1 = 10^9·[Q]/([w]·[ρ]·[c]·π·[s]²)",
                                          perVolume / (job.width * squared(side)), job.energy, job.width, density, heat,
                                          spread);
    return work.step<TemperatureRise>(name, "θ_1 = 10^9·[Q]/([w]·[l]·[ρ]·[c]·√π·[s])",
                                      perVolume / (job.width * job.length * side), job.energy, job.width, job.length,
                                      density, heat, spread);
}

TemperatureRise behindMovingSource(const HeatSourceJob& job, Length spread, Working& work)
{
    const auto& [density, heat, conductivity] = job.body;
    if (exceeds(leastSpeedNumber, squared(job.length / spread)))
        work.warn(msg("This source moves too slowly for the formula, which neglects the heat that runs ahead of it."));
    return work.step<TemperatureRise>(msg("Rise behind a line source, in an endless body"),
                                      "θ_1 = 6·10^{10}·[P]/([w]·[v]·[ρ]·[c]·√π·[s])",
                                      job.power / (job.width * job.speed * density * heat * sqrt(pi) * spread),
                                      job.power, job.width, job.speed, density, heat, spread);
}

HeatSourceRise nearSteadyPoint(const HeatSourceJob& job, int sides, Working& work)
{
    if (job.distance == 0_mm)
        refuse("distance", msg("At a steady point source itself the rise is infinite. Give a distance above 0."));
    const auto rise = work.step<TemperatureRise>(msg("Temperature rise"), "θ = 10^6·[j]·[P]/(4·π·[k]·[d])",
                                                 sides * job.power / (4 * pi * job.body.conductivity * job.distance),
                                                 sides, job.power, job.body.conductivity, job.distance);
    return {rise, {}, job.distance};
}

} // namespace

HeatSourceRise heatSourceRise(const HeatSourceJob& job, Working& work)
{
    const int sides = work.chosen(msg("Surface factor"), "j", job.onSurface ? 2 : 1,
                                  msg("2 on an insulated surface, 1 inside the body"));
    if (job.source == HeatSourceKind::SteadyPoint)
        return nearSteadyPoint(job, sides, work);

    const auto& [density, heat, conductivity] = job.body;
    const auto diffusivity = work.step<Diffusivity>(msg("Diffusivity"), "K = 10^6·[k]/([ρ]·[c])",
                                                    conductivity / (density * heat), conductivity, density, heat);
    const bool moving = job.source > HeatSourceKind::SteadyPoint;
    const Time time = moving ? work.step<Time>(msg("Time since the source passed"), "τ = [l]/(1000·[v])",
                                               job.length / job.speed, job.length, job.speed)
                             : job.time;
    const auto spread = work.step<Length>(msg("Spread of the heat"), "s = √(4·[K]·60·[τ])",
                                          sqrt(4 * diffusivity * time), diffusivity, time);
    const TemperatureRise centre = moving ? behindMovingSource(job, spread, work) : atInstantSource(job, spread, work);
    if (job.source == HeatSourceKind::MovingBand) {
        const TemperatureRise rise =
            work.step(msg("Rise at the trailing edge"), "θ = 2·[j]·[θ_1]", 2 * sides * centre, sides, centre);
        return {rise, work.step(msg("Mean rise under the band"), "θ_m = 2·[θ]/3", 2 * rise / 3, rise), spread};
    }
    return {work.step(msg("Temperature rise"), "θ = [j]·[θ_1]·exp(−([d]/[s])²)",
                      sides * centre * std::exp(-squared(job.distance / spread)), sides, centre, job.distance, spread),
            {},
            spread};
}

} // namespace swarf
