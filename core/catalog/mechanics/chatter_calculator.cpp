#include "catalog/define.h"
#include "diagram/mechanics/chatter_drawing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ChatterJob& job)
{
    in.section(msg("Weakest mode"));
    in.required("natural_frequency", job.naturalFrequency, msg("Natural frequency"), "f_n");
    in.required("stiffness", job.stiffness, msg("Stiffness"), "k");
    in.add("damping_ratio", job.damping, msg("Damping ratio"), "ζ").atMost(0.5).estimate();
    in.add("orientation_factor", job.orientation, msg("Orientation factor"), "u")
        .atMost(1)
        .advanced()
        .help(msg("How well the mode lines up with both the force and the surface’s normal; 1 is the worst case."));
    in.section(msg("Cut"));
    in.required("specific_cutting_force", job.specificForce, msg("Specific cutting force"), "k_c");
    in.add("spindle_speed", job.spindleSpeed, msg("Spindle speed"), "n");
    in.add("width_of_cut", job.widthOfCut, msg("Width of cut"), "b")
        .help(msg("The uncut width; in end milling, the axial depth."));
    in.add("teeth", job.teeth, msg("Teeth"), "z").help(msg("1 for turning."));
    in.add("teeth_in_cut", job.teethInCut, msg("Mean teeth in the cut"), "z_c");
    in.add("lobe_count", job.lobeCount, msg("Lobes to list")).range(1, 50).advanced();
}

void limitOutputs(Outputs& out, const ChatterLimit& limit)
{
    out.add("limiting_width", limit.width, msg("Widest stable cut at this speed"), "b_lim").headline();
    out.add("chatter_frequency", limit.frequency, msg("Chatter frequency at this speed"));
    out.add("lobe", limit.lobe, msg("Lobe"), "j");
}

void lobeColumns(Outputs& out, const StabilityLobe& lobe)
{
    out.add("lobe", lobe.number, msg("Lobe"));
    out.add("worst_speed", lobe.worstSpeed, msg("Worst speed"));
    out.add("best_speed", lobe.bestSpeed, msg("Best speed"));
    out.add("best_width", lobe.bestWidth, msg("Width there"));
}

void outputs(Outputs& out, const ChatterStability& result)
{
    out.add("stable", result.stable, msg("Stable")).headline();
    out.add("critical_width", result.criticalWidth, msg("Width that is safe at any speed"), "b_min").headline();
    out.group<limitOutputs>(result.limit);
    out.add("critical_frequency", result.criticalFrequency, msg("Chatter frequency at the safe width"), "f_c");
    out.table<lobeColumns>("lobes", result.lobes, msg("Lobes"));
}

Text answer(const ChatterJob& job, const ChatterStability& result)
{
    if (result.limit && job.spindleSpeed)
        return msg("At %1 the cut is stable up to a width of %2; below %3 it is stable at any speed.",
                   *job.spindleSpeed, result.limit->width, result.criticalWidth);
    return msg("A cut narrower than %1 is stable at any speed.", result.criticalWidth);
}

} // namespace

Calculator chatterCalculator()
{
    return define<inputs, chatterStability, outputs, answer, drawStabilityLobes>({
        .id = "mechanics.chatter",
        .title = msg("Chatter and stability lobes"),
        .question = msg("Which widths and speeds are free of chatter?"),
        .source = msg("Tlusty and Tobias’s model of regenerative chatter in one mode"),
        .keywords = msg("chatter vibration stability lobe regenerative natural frequency damping squeal"),
        .guidance = msg("Each tooth cuts the waves that the last one left. When a whole number of waves fits between "
                        "teeth, the chip’s thickness stays even and a far wider cut is stable. So a faster spindle can "
                        "cure chatter. Stiffness and damping lift the whole diagram."),
        .example = {{"natural_frequency", 600},
                    {"stiffness", 20000},
                    {"specific_cutting_force", 800},
                    {"teeth", 4},
                    {"spindle_speed", 8500},
                    {"width_of_cut", 4}},
    });
}

} // namespace swarf
