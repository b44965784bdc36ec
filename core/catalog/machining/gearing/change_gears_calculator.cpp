#include "catalog/define.h"
#include "catalog/machining/gearing/gearing_fields.h"
#include "diagram/machining/gearing/gearing_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ChangeGearsJob& job)
{
    in.section(msg("Machine"));
    latheGearingInputs(in, job.screw, job.train.kit);

    in.section(msg("Thread"));
    in.add("thread", job.designation, msg("Thread"))
        .help(msg("As on the drawing: M20x2.5, 1/2-13 UNC, Tr24x10(P5) LH, 1.5 mm, 13 TPI, module 2 or 12 DP."));
    in.add("pitch", job.pitch, msg("Pitch"), "p");
    in.add("threads_per_inch", job.threadsPerInch, msg("Threads per inch")).advanced();
    in.add("module", job.module, msg("Module of a worm"), "m").advanced();
    in.add("diametral_pitch", job.diametralPitch, msg("Diametral pitch of a worm")).advanced();
    in.add("required_ratio", job.requiredRatio, msg("Any ratio"), "i_r").advanced();
    in.oneOf({"pitch", "threads_per_inch", "module", "diametral_pitch", "required_ratio", "thread"});
    in.add("starts", job.starts, msg("Starts"), "k").range(1, 60);
    trainRequestInputs(in, job.train, 3);
    in.add("length", job.length, msg("Length of the thread"), "l");
    in.add("spindle_speed", job.spindleSpeed, msg("Spindle speed"), "n").advanced();
}

void threadOutputs(Outputs& out, const GearedThread& thread)
{
    out.add("pitch", thread.pitch, msg("Pitch"), "p");
    out.add("lead", thread.lead, msg("Lead"), "L");
    out.add("achieved_lead", thread.achievedLead, msg("Lead that is cut"), "L_a").headline();
    out.add("lead_error", thread.leadError, msg("Lead error"), "ΔL");
    out.add("cumulative_error", thread.cumulativeError, msg("Error over the length"), "Δl").headline();
    out.add("speed_ratio", thread.speedRatio, msg("Spindle turns for one of the screw"), "u");
    out.add("lead_screw_speed", thread.leadScrewSpeed, msg("Lead screw speed"), "n_s");
    out.add("start_angle", thread.startAngle, msg("Angle between starts"), "θ");
    out.add("start_index_teeth", thread.startIndexTeeth, msg("Teeth between starts"), "z");
}

void outputs(Outputs& out, const ChangeGears& result)
{
    chosenTrainOutputs(out, result.train);
    out.group<threadOutputs>(result.thread);
}

Text accuracyOf(const ChangeGearsJob& job, const ChangeGears& result)
{
    const ChosenTrain& train = result.train;
    if (!result.thread)
        return train.exact ? msg("the ratio is exact") : msg("the ratio is out by %1", percent(train.relativeError));
    if (train.exact)
        return msg("the lead is exact");
    const Length length = job.length.value_or(100_mm);
    const Length error = length * train.relativeError;
    return result.thread->leadError < 0_mm ? msg("the lead is %1 too short in %2", error, length)
                                           : msg("the lead is %1 too long in %2", error, length);
}

Text answer(const ChangeGearsJob& job, const ChangeGears& result)
{
    const Text train = trainText(result.train.gears, result.train.idlers);
    if (!result.train.fits)
        return msg("%1 cannot be mounted; %2.", train, accuracyOf(job, result));
    return result.hand == DriveHand::Left ? msg("For the left hand mount %1; %2.", train, accuracyOf(job, result))
                                          : msg("Mount %1; %2.", train, accuracyOf(job, result));
}

} // namespace

Calculator changeGearsCalculator()
{
    return define<inputs, findChangeGears, outputs, answer, drawChangeGears>({
        .id = "lathe.change_gears",
        .title = msg("Change gears for a thread"),
        .question = msg("Which of my gears cut this thread, and how true is the lead?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, Eq. 1.10 to 1.14"),
        .keywords = msg("lathe thread screwcutting change wheels gears train banjo quadrant lead screw pitch TPI "
                        "metric inch worm module DP multi-start left-hand"),
        .guidance = msg("An error of 0.1 % does no harm in an ordinary nut. A lead screw, a micrometer or a long nut "
                        "needs the exact train."),
        .example = {{"thread", "M10x1.5"},
                    {"lead_screw_threads_per_inch", 16},
                    {"gears", List{20, 20, 30, 35, 40, 40, 45, 50, 55, 57, 60, 65, 80, 80}}},
    });
}

} // namespace swarf
