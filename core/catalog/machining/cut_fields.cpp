#include "catalog/machining/cut_fields.h"

namespace swarf {

void speedInputs(Inputs& in, SpeedRequest& speed)
{
    in.add("cutting_speed", speed.cuttingSpeed, msg("Cutting speed"), "v");
    in.add("spindle_speed", speed.spindleSpeed, msg("Spindle speed"), "n").help(msg("Run at exactly this speed."));
    in.oneOf({"cutting_speed", "spindle_speed"});
    machineStepsInput(in, speed.steps);
}

void machineStepsInput(Inputs& in, std::vector<SpindleSpeed>& steps)
{
    in.add("spindle_speeds", steps, msg("Speeds of the machine"))
        .advanced()
        .help(msg("The highest step up to 5 % above the speed wanted is taken."));
}

void passInputs(Inputs& in, PassRequest& request)
{
    in.add("allowance", request.allowance, msg("Allowance"), "h").help(msg("The whole layer to remove."));
    in.add("depth_of_cut", request.depthOfCut, msg("Depth of cut"), "t").help(msg("The most that one pass may take."));
}

void overrunInputs(Inputs& in, Overruns& overruns)
{
    in.add("approach", overruns.approach, msg("Approach"), "l_a")
        .atLeast(0)
        .advanced()
        .help(msg("Travel at feed before the tool touches the work."));
    in.add("overtravel", overruns.overtravel, msg("Overtravel"), "l_o")
        .atLeast(0)
        .advanced()
        .help(msg("Travel at feed after the tool has left the work."));
}

void edgeAngleInput(Inputs& in, Angle& cuttingEdgeAngle)
{
    in.add("cutting_edge_angle", cuttingEdgeAngle, msg("Cutting edge angle"), "φ")
        .below(180)
        .help(msg("Between the edge and the feed direction; 90° is square."));
}

void idleInputs(Inputs& in, Idle& idle)
{
    in.add("rapid_rate", idle.rapidRate, msg("Rapid rate"), "F_r")
        .advanced()
        .help(msg("Adds a return at this rate to each cut."));
    in.add("setting_time", idle.settingTime, msg("Setting time a cut"), "T_s").advanced();
}

InputRule efficiencyInput(Inputs& in, Ratio& efficiency)
{
    return in.add("efficiency", efficiency, msg("Drive efficiency"), "η").share().atMost(1).estimate().advanced();
}

void speedOutputs(Outputs& out, const Speeds& speeds)
{
    out.add("spindle_speed", speeds.spindle, msg("Spindle speed"), "n").headline();
    out.add("cutting_speed", speeds.cutting, msg("Cutting speed"), "v");
}

void passOutputs(Outputs& out, const Passes& passes)
{
    out.add("passes", passes.count, msg("Passes"), "i");
    out.add("pass_depth", passes.depth, msg("Depth of each pass"), "t");
}

void timeOutputs(Outputs& out, std::optional<Time> machining, std::optional<Time> total)
{
    out.add("machining_time", machining, msg("Machining time"), "T_m").headline();
    out.add("total_time", total, msg("Time with setting and returns"), "T");
}

Text passesText(const Passes& passes)
{
    if (!passes.depth)
        return msg("one pass");
    return passes.count == 1 ? msg("one pass of %1", *passes.depth)
                             : msg("%1 passes of %2", passes.count, *passes.depth);
}

} // namespace swarf
