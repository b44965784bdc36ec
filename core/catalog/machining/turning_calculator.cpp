#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "diagram/machining/lathe_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, TurningJob& job)
{
    in.section(msg("Work"));
    in.choice(
        "operation", job.operation, msg("Operation"),
        {{TurningOperation::Turning, "turning", msg("Turning")}, {TurningOperation::Boring, "boring", msg("Boring")}});
    in.required("diameter", job.diameter, msg("Diameter before"), "D");
    in.add("final_diameter", job.finalDiameter, msg("Diameter after"), "d");
    in.add("length", job.length, msg("Length"), "l");
    in.add("through", job.through, msg("Runs off the end"))
        .help(msg("Off for a cut up to a shoulder, or a blind bore."));

    in.section(msg("Cut"));
    edgeAngleInput(in, job.cuttingEdgeAngle);
    in.add("depth_of_cut", job.depthOfCut, msg("Depth of cut"), "t")
        .help(msg("The most that one pass may take off the radius."));
    in.add("feed", job.feed, msg("Feed"), "f");
    speedInputs(in, job.speed);
    in.choice("speed_mode", job.speedMode, msg("Spindle speed of the passes"),
              {{SpeedMode::Fixed, "fixed", msg("The same for all")},
               {SpeedMode::ConstantSurface, "constant_surface", msg("Chosen for each")}})
        .advanced();
    in.add("min_spindle_speed", job.minSpindleSpeed, msg("Lowest speed, if stepless")).atLeast(0).advanced();
    in.add("max_spindle_speed", job.maxSpindleSpeed, msg("Highest speed, if stepless")).advanced();
    overrunInputs(in, job.overruns);
    idleInputs(in, job.idle);
    in.add("cutting_force", job.cuttingForce, msg("Cutting force"), "F_c")
        .advanced()
        .help(msg("A measured force, to get the power from."));
    in.add("feed_force", job.feedForce, msg("Feed force"), "F_f").with("cutting_force").advanced();
    efficiencyInput(in, job.efficiency).with("cutting_force");
}

void passColumns(Outputs& out, const TurningPass& pass)
{
    out.add("diameter", pass.diameter, msg("Diameter after"), "d");
    speedOutputs(out, pass.speeds);
    out.add("machining_time", pass.time, msg("Machining time"), "T_m");
}

void outputs(Outputs& out, const Turning& result)
{
    speedOutputs(out, result.speeds);
    out.add("feed_rate", result.feedRate, msg("Feed rate"), "F").headline();
    passOutputs(out, result.passes);
    out.add("entry", result.entry, msg("Entry of the edge"), "l_e");
    out.add("travel", result.travel, msg("Travel of a pass"), "L");
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("removal_rate", result.removalRate, msg("Removal rate"), "Q");
    out.add("nominal_removal_rate", result.nominalRemovalRate, msg("Removal rate by the shop rule"), "Q_n");
    out.add("removed_volume", result.removedVolume, msg("Volume removed"), "V");
    out.add("power", result.power, msg("Power at the cut"), "P");
    out.add("motor_power", result.motorPower, msg("Motor power"), "P_m");
    out.table<passColumns>("pass_table", result.passTable, msg("Passes"));
}

Text answer(const TurningJob& /*job*/, const Turning& result)
{
    if (!result.machiningTime)
        return msg("Run at %1, which cuts at %2.", result.speeds.spindle, result.speeds.cutting);
    return msg("Take %1 at %2; that is %3 of cutting.", passesText(result.passes), result.speeds.spindle,
               *result.machiningTime);
}

} // namespace

Calculator turningCalculator()
{
    return define<inputs, turn, outputs, answer, drawTurning>({
        .id = "lathe.turning",
        .title = msg("Turn or bore a diameter"),
        .question = msg("Which speed, how many passes and how long for this diameter?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.3"),
        .keywords = msg("lathe turning boring rpm speed feed passes time shaft bore"),
        .guidance = msg(
            "Time goes with the number of passes, so rough with the deepest cut that the motor and the holding allow."),
        .example = {{"diameter", 70},
                    {"final_diameter", 58},
                    {"length", 120},
                    {"depth_of_cut", 3},
                    {"feed", 0.3},
                    {"cutting_speed", 150},
                    {"cutting_edge_angle", 75}},
    });
}

} // namespace swarf
