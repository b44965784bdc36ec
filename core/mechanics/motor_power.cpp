#include "mechanics/motor_power.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Ratio dullFactor = 1.25;
constexpr SpecificEnergy oneUnitPower(2.73032);
constexpr SpecificEnergy oneThousandPsi(0.00689476);
constexpr double iecKilowatts[] = {0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3,  4,  5.5, 7.5, 11,
                                   15,   18.5, 22,   30,  37,  45,  55, 75, 90,  110};

SpecificEnergy energyOfMaterial(const MotorPowerJob& job, Working& work)
{
    const std::vector<UnitPowerMaterial>& table = unitPowerMaterials();
    const auto row = std::ranges::find(table, job.material, &UnitPowerMaterial::name);
    if (row == table.end())
        refuse("material", msg("A cutting force, a torque, a specific energy or a material is needed."));
    const SpecificEnergy byPower = row->unitPower * oneUnitPower;
    const SpecificEnergy byEnergy = row->specificEnergy * oneThousandPsi;
    SpecificEnergy energy = std::max(byPower, byEnergy);
    if (job.column == EnergyColumn::UnitPower && row->unitPower > 0)
        energy = byPower;
    if (job.column == EnergyColumn::SpecificEnergy && row->specificEnergy > 0)
        energy = byEnergy;
    return work.chosen(msg("Specific energy"), "u", energy, msg("Fundamentals of Machining, Table 20-3"));
}

Power powerWithSharpTool(const MotorPowerJob& job, const KnownSpeeds& speeds, Working& work)
{
    if (job.cuttingForce) {
        if (!speeds.cutting)
            refuse("cutting_speed", msg("A force gives a power only with the cutting speed, or with the spindle speed "
                                        "and the diameter."));
        return powerOfForce(*job.cuttingForce, *speeds.cutting, work);
    }
    if (job.torque) {
        if (!speeds.spindle)
            refuse("spindle_speed", msg("A torque gives a power only with the spindle speed, or with the cutting speed "
                                        "and the diameter."));
        return powerOfTorque(*job.torque, *speeds.spindle, work);
    }
    const SpecificEnergy energy = job.specificEnergy ? *job.specificEnergy : energyOfMaterial(job, work);
    if (!job.removalRate)
        refuse("removal_rate", msg("A material or a specific energy gives a power only with the removal rate."));
    return work.step<Power>(msg("Power at the cut"), "P = [u]·[Q]/60000", energy * *job.removalRate, energy,
                            *job.removalRate);
}

Power powerOfFeed(const MotorPowerJob& job, Force force, const KnownSpeeds& speeds, Working& work)
{
    if (!job.feed)
        refuse("feed", msg("The feed is needed to get a power from the feed force."));
    if (!speeds.spindle)
        refuse("spindle_speed", msg("The spindle speed is needed to get a power from the feed force."));
    return work.step<Power>(msg("Power of the feed"), "P_f = [F_f]·[f]·[n]/(6·10^7)",
                            force * *job.feed * *speeds.spindle, force, *job.feed, *speeds.spindle);
}

void addEquivalents(const MotorPowerJob& job, MotorPowerNeed& need, Working& work)
{
    // What the user gave is not worked out again, unless a dull tool has changed it.
    Working silent = Working::silent();
    const auto unless = [&](bool given) -> Working& { return given && !job.dull ? silent : work; };
    const Power power = need.atCut;
    if (const auto speed = need.speeds.cutting)
        need.cuttingForce =
            unless(job.cuttingForce.has_value())
                .step<Force>(msg("Cutting force"), "F_c = 60000·[P]/[v]", power / *speed, power, *speed);
    if (const auto speed = need.speeds.spindle)
        need.torque =
            unless(job.torque.has_value())
                .step<Torque>(msg("Torque"), "M = 30000·[P]/(π·[n])", power / (2 * pi * *speed), power, *speed);
    if (const auto rate = job.removalRate)
        need.specificEnergy =
            unless(!job.cuttingForce && !job.torque)
                .step<SpecificEnergy>(msg("Specific energy"), "u = 60000·[P]/[Q]", power / *rate, power, *rate);
}

void addLoad(const MotorPowerJob& job, Power available, MotorPowerNeed& need, Working& work)
{
    const Ratio load =
        work.step(msg("Load on the motor"), "λ = [P_m]/[P_a]", need.motor / available, need.motor, available);
    need.load = load;
    if (job.removalRate)
        need.maxRemovalRate = work.step(msg("Removal rate at full load"), "Q_max = [Q]/[λ]", *job.removalRate / load,
                                        *job.removalRate, load);
    if (exceeds(load, 1))
        work.warn(msg("The cut needs %1 and the motor has %2. Take less depth or feed, or slow down.", need.motor,
                      available));
}

} // namespace

const std::vector<UnitPowerMaterial>& unitPowerMaterials()
{
    static const std::vector<UnitPowerMaterial> table{
        {"steel_c15", msg("Steel C15"), 0.58, 268},
        {"steel_c35", msg("Steel C35"), 0.58, 302.4},
        {"steel_c60", msg("Steel C60"), 0.75, 324.8},
        {"alloy_steel_180", msg("Alloy steel, 180 HB"), 0.5, 302.4},
        {"alloy_steel_275", msg("Alloy steel, 275 HB"), 0.83, 358.4},
        {"alloy_steel_300", msg("Alloy steel, 300 HB"), 0.87, 392},
        {"alloy_steel_350", msg("Alloy steel, 350 HB"), 1.0, 425},
        {"high_alloy_annealed", msg("High-alloy steel, annealed"), 0.83, 369},
        {"high_alloy_hardened", msg("High-alloy steel, hardened"), 1.2, 560},
        {"ferritic_stainless", msg("Ferritic stainless steel"), 0.75, 324.8},
        {"austenitic_stainless", msg("Austenitic stainless steel"), 0.73, 369.6},
        {"cast_steel", msg("Cast steel"), 0.62, 257},
        {"cast_low_alloy", msg("Cast low-alloy steel"), 0.67, 302},
        {"cast_high_alloy", msg("Cast high-alloy steel"), 0.8, 336},
        {"iron_superalloy", msg("Iron-base superalloy"), 0.78, 0},
        {"nickel_annealed", msg("Nickel alloy, annealed"), 1.1, 0},
        {"nickel_aged", msg("Nickel alloy, aged"), 1.2, 0},
        {"hardened_steel", msg("Hardened steel, 55 HRC"), 1.4, 638.4},
        {"manganese_steel", msg("Manganese steel"), 1.0, 515.2},
        {"malleable_ferritic", msg("Malleable iron, ferritic"), 0.42, 156.8},
        {"malleable_pearlitic", msg("Malleable iron, pearlitic"), 0, 257.6},
        {"grey_iron", msg("Grey iron"), 0.62, 156.8},
        {"hard_grey_iron", msg("Hard grey iron"), 0.8, 212.8},
        {"ductile_ferritic", msg("Ductile iron, ferritic"), 0.55, 156.8},
        {"ductile_pearlitic", msg("Ductile iron, pearlitic"), 0.76, 257.6},
        {"chilled_iron", msg("Chilled iron"), 0, 492.8},
        {"aluminium", msg("Aluminium"), 0.25, 67.2},
        {"hardened_aluminium", msg("Hardened aluminium"), 0.33, 100.8},
        {"cast_aluminium", msg("Cast aluminium"), 0.25, 112},
        {"hardened_cast_aluminium", msg("Hardened cast aluminium"), 0.33, 123.2},
        {"leaded_brass", msg("Leaded brass"), 0.25, 100.8},
        {"brass", msg("Brass"), 0, 112},
        {"bronze", msg("Bronze"), 0.83, 0},
        {"copper", msg("Copper"), 0.9, 246.4},
        {"zinc", msg("Zinc"), 0.25, 0},
    };
    return table;
}

MotorPowerNeed motorPowerNeed(const MotorPowerJob& job, Working& work)
{
    MotorPowerNeed need{.speeds = completeSpeeds(job.speeds, work)};
    need.atCut = powerWithSharpTool(job, need.speeds, work);
    if (job.dull)
        need.atCut = work.step(msg("Power with a dull tool"), "P = 1.25·[P_0]", dullFactor * need.atCut, need.atCut);
    addEquivalents(job, need, work);
    if (job.feedForce) {
        const Power feed = powerOfFeed(job, *job.feedForce, need.speeds, work);
        need.feedPower = feed;
        need.motor = work.step(msg("Motor power"), "P_m = ([P] + [P_f])/[η]", (need.atCut + feed) / job.efficiency,
                               need.atCut, feed, job.efficiency);
    } else {
        need.motor = throughDrive(need.atCut, job.efficiency, work).motor;
    }
    const auto* size =
        std::ranges::find_if(iecKilowatts, [&](double each) { return !exceeds(need.motor.value(), each); });
    if (size != std::end(iecKilowatts))
        need.rating = work.chosen(msg("Motor to fit"), "P_r", Power(*size), msg("the next IEC size"));
    if (job.availablePower)
        addLoad(job, *job.availablePower, need, work);
    return need;
}

} // namespace swarf
