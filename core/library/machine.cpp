#include "library/machine.h"

#include "catalog/inputs.h"

#include <algorithm>

namespace swarf {
namespace {

void driveFields(Inputs& in, Machine& machine)
{
    in.section(msg("Drive"));
    in.add("motor_power", machine.motorPower, msg("Motor power"));
    in.add("efficiency", machine.efficiency, msg("Drive efficiency")).share().atMost(1).estimate();
    in.add("max_torque", machine.maxTorque, msg("Greatest torque"));
    in.add("spindle_speeds", machine.spindleSpeeds, msg("Spindle speeds"))
        .help(msg("Leave empty for a stepless drive."));
    in.add("min_spindle_speed", machine.minSpindleSpeed, msg("Lowest speed, if stepless")).atLeast(0).advanced();
    in.add("max_spindle_speed", machine.maxSpindleSpeed, msg("Highest speed, if stepless")).advanced();
    in.add("work_spindle_speeds", machine.workSpindleSpeeds, msg("Speeds of the work"))
        .when("kind", {"cylindrical_grinder"});
    in.add("feeds", machine.feeds, msg("Feeds"));
    in.add("min_feed", machine.minFeed, msg("Finest feed, if stepless")).advanced();
    in.add("max_feed", machine.maxFeed, msg("Coarsest feed, if stepless")).advanced();
    in.add("feed_rates", machine.feedRates, msg("Table feeds"));
    in.add("max_feed_rate", machine.maxFeedRate, msg("Highest feed rate, if stepless")).advanced();
    in.add("rapid_rate", machine.rapidRate, msg("Rapid rate")).advanced();
    in.add("return_ratio", machine.returnRatio, msg("Return ratio")).when("kind", {"shaper"});
}

void gearingFields(Inputs& in, Machine& machine)
{
    const auto geared = [](InputRule rule) { return rule.when("kind", {"lathe", "mill"}); };
    in.section(msg("Lead screw and gears"));
    geared(in.add("lead_screw_pitch", machine.leadScrewPitch, msg("Lead screw pitch")));
    geared(in.add("lead_screw_threads_per_inch", machine.leadScrewThreadsPerInch, msg("Lead screw, threads per inch")));
    in.atMostOneOf({"lead_screw_pitch", "lead_screw_threads_per_inch"});
    geared(in.add("gears", machine.gears, msg("Change gears"))).help(msg("List a size twice if you have two."));
    geared(in.add("clearance_teeth", machine.clearanceTeeth, msg("Teeth to clear a shaft"))).range(0, 100).advanced();
    geared(in.add("min_pair_teeth", machine.minPairTeeth, msg("Fewest teeth in a pair"))).range(0, 800).advanced();
    geared(in.add("min_train_teeth", machine.minTrainTeeth, msg("Fewest teeth in a train"))).range(0, 2400).advanced();
    geared(in.add("max_pairs", machine.maxPairs, msg("Most pairs on the banjo"))).range(1, 3).advanced();
    geared(in.add("fixed_ratio", machine.fixedRatio, msg("Turns of the first gear a spindle turn"))).advanced();
    in.add("dividing_head", machine.dividingHead, msg("Dividing head")).when("kind", {"mill"});
}

} // namespace

Choices machineKinds()
{
    return {{MachineKind::Lathe, "lathe", msg("Lathe")},
            {MachineKind::Mill, "mill", msg("Milling machine")},
            {MachineKind::Drill, "drill", msg("Drilling machine")},
            {MachineKind::Saw, "saw", msg("Saw")},
            {MachineKind::Shaper, "shaper", msg("Shaper")},
            {MachineKind::Broach, "broach", msg("Broaching machine")},
            {MachineKind::CylindricalGrinder, "cylindrical_grinder", msg("Cylindrical grinder")},
            {MachineKind::SurfaceGrinder, "surface_grinder", msg("Surface grinder")},
            {MachineKind::Bench, "bench", msg("Bench")}};
}

Text machineKindLabel(MachineKind kind)
{
    return machineKinds().at(static_cast<std::size_t>(kind)).label;
}

std::optional<SpindleSpeed> Machine::slowest() const
{
    return spindleSpeeds.empty() ? minSpindleSpeed : *std::min_element(spindleSpeeds.begin(), spindleSpeeds.end());
}

std::optional<SpindleSpeed> Machine::fastest() const
{
    return spindleSpeeds.empty() ? maxSpindleSpeed : *std::max_element(spindleSpeeds.begin(), spindleSpeeds.end());
}

void declareFields(Inputs& in, Machine& machine)
{
    in.section(msg("Machine"));
    in.required("id", machine.id, msg("Id")).advanced();
    in.add("name", machine.name, msg("Name"));
    in.choice("kind", machine.kind, msg("Kind"), machineKinds()).required();
    in.add("rate", machine.rate, msg("Rate"));
    in.add("cnc", machine.cnc, msg("CNC"));
    in.add("max_diameter", machine.maxDiameter, msg("Largest diameter"))
        .help(msg("The swing; of a saw the largest bar, of a drill the largest hole."));
    in.add("max_length", machine.maxLength, msg("Greatest length"))
        .help(msg("Between centres, or the table’s travel, or the stroke."));
    in.add("max_width", machine.maxWidth, msg("Greatest width")).advanced();
    in.add("kerf", machine.kerf, msg("Kerf")).when("kind", {"saw"});
    in.add("wheel_diameter", machine.wheelDiameter, msg("Wheel diameter"))
        .when("kind", {"cylindrical_grinder", "surface_grinder"});
    in.add("wheel_width", machine.wheelWidth, msg("Wheel width"))
        .when("kind", {"cylindrical_grinder", "surface_grinder"});
    in.add("source", machine.source, msg("Sources")).advanced();
    driveFields(in, machine);
    gearingFields(in, machine);
}

void declareFields(Inputs& in, DividingHead& head)
{
    in.required("id", head.id, msg("Id")).advanced();
    in.add("name", head.name, msg("Name"));
    in.add("head_ratio", head.headRatio, msg("Ratio"), "N").range(1, 360);
    in.required("hole_circles", head.holeCircles, msg("Hole circles")).range(2, 400).items(1, 60);
    in.add("gears", head.gears, msg("Change gears"))
        .range(10, 400)
        .items(0, 60)
        .help(msg("Leave empty for a plain head."));
    in.add("source", head.source, msg("Sources")).advanced();
}

} // namespace swarf
