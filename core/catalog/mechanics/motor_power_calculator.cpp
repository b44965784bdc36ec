#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/power_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, MotorPowerJob& job)
{
    in.section(msg("Load"));
    in.add("cutting_force", job.cuttingForce, msg("Cutting force"), "F_c");
    in.add("torque", job.torque, msg("Torque"), "M");
    in.add("specific_energy", job.specificEnergy, msg("Specific energy"), "u");
    in.choice("material", job.material, msg("Material"), choicesOfRows(unitPowerMaterials()));
    in.oneOf({"cutting_force", "torque", "specific_energy", "material"});
    in.choice("column", job.column, msg("Handbook figure"),
              {{EnergyColumn::Larger, "larger", msg("The larger of the two")},
               {EnergyColumn::UnitPower, "unit_power", msg("Unit power")},
               {EnergyColumn::SpecificEnergy, "specific_energy", msg("Specific energy")}})
        .with("material")
        .advanced()
        .help(msg("The handbook gives two figures for a material, which differ by up to 57 %."));
    in.add("dull", job.dull, msg("Dull tool")).help(msg("Adds a quarter to the power at the cut."));

    in.section(msg("Cut"));
    in.add("removal_rate", job.removalRate, msg("Removal rate"), "Q");
    knownSpeedInputs(in, job.speeds);
    in.add("feed_force", job.feedForce, msg("Feed force"), "F_f").advanced();
    in.add("feed", job.feed, msg("Feed"), "f").with("feed_force").advanced();

    in.section(msg("Machine"));
    in.add("available_power", job.availablePower, msg("Power of the motor"), "P_a");
    efficiencyInput(in, job.efficiency);
}

void outputs(Outputs& out, const MotorPowerNeed& need)
{
    drivePowerOutputs(out, {need.atCut, need.motor});
    out.add("feed_power", need.feedPower, msg("Power of the feed"), "P_f");
    out.add("motor_rating", need.rating, msg("Motor to fit"), "P_r").headline();
    out.add("load", need.load, msg("Load on the motor"), "λ").share().headline();
    out.add("max_removal_rate", need.maxRemovalRate, msg("Removal rate at full load"), "Q_max");
    out.add("cutting_force", need.cuttingForce, msg("Cutting force"), "F_c");
    out.add("torque", need.torque, msg("Torque"), "M");
    out.add("specific_energy", need.specificEnergy, msg("Specific energy"), "u");
    knownSpeedOutputs(out, need.speeds);
}

Text answer(const MotorPowerJob& job, const MotorPowerNeed& need)
{
    if (need.load && job.availablePower)
        return msg("The cut needs %1, which is %2 of the motor’s %3.", need.motor, percent(*need.load),
                   *job.availablePower);
    if (need.rating)
        return msg("The cut needs %1, so fit a motor of %2.", need.motor, *need.rating);
    return msg("The cut needs %1 from the motor.", need.motor);
}

} // namespace

Calculator motorPowerCalculator()
{
    return define<inputs, motorPowerNeed, outputs, answer, drawMotorPower>({
        .id = "force.power",
        .title = msg("Will the motor pull it?"),
        .question = msg("How large a motor does the cut call for, and is mine enough?"),
        .source = msg("Fundamentals of Machining, Tables 20-1 and 20-3"),
        .keywords = msg("motor power kW horsepower load stall unit power specific energy efficiency"),
        .guidance = msg("Power follows the removal rate, whether that comes from speed, feed or depth. The feed force "
                        "moves so slowly that it takes almost none, and the radial force does no work at all."),
        .example =
            {{"material", "steel_c35"}, {"removal_rate", 120000}, {"cutting_speed", 160}, {"available_power", 7.5}},
    });
}

} // namespace swarf
