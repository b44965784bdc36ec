#include "catalog/define.h"
#include "diagram/mechanics/chip_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, BuiltUpEdgeJob& job)
{
    in.section(msg("Cut"));
    in.required("cutting_speed", job.speed, msg("Cutting speed"), "v");
    in.add("brittle", job.brittle, msg("Brittle work"));
    in.add("interrupted", job.interrupted, msg("Interrupted cut"));
    in.section(msg("Material"));
    in.add("onset_speed", job.onset, msg("Speed at which it begins"), "v_1").help(msg("2 to 5 m/min for steel."));
    in.add("peak_speed", job.peak, msg("Speed at which it is highest"), "v_2").help(msg("15 to 30 m/min for steel."));
    in.add("vanishing_speed", job.vanishing, msg("Speed at which it is gone"), "v_3")
        .help(msg("80 to 100 m/min for steel."));
}

void outputs(Outputs& out, const BuiltUpEdge& result)
{
    out.add("built_up_edge", result.relativeHeight > 0, msg("An edge builds up")).headline();
    out.choice("zone", result.zone, msg("Range of speed"),
               {{BuildUpZone::None, "none", msg("None at any speed")},
                {BuildUpZone::TooSlow, "too_slow", msg("Too cold to weld")},
                {BuildUpZone::Growing, "growing", msg("Growing")},
                {BuildUpZone::Shrinking, "shrinking", msg("Shrinking")},
                {BuildUpZone::TooFast, "too_fast", msg("Too hot to stand")}})
        .headline();
    out.add("relative_height", result.relativeHeight, msg("Relative height"), "H").headline();
}

Text answer(const BuiltUpEdgeJob& job, const BuiltUpEdge& result)
{
    if (result.relativeHeight > 0)
        return msg("At %1 an edge builds up to about %2 of its greatest height.", job.speed,
                   percent(result.relativeHeight));
    return msg("No edge builds up in this cut at %1.", job.speed);
}

} // namespace

Calculator builtUpEdgeCalculator()
{
    return define<inputs, builtUpEdgeAt, outputs, answer, drawBuiltUpEdge>({
        .id = "mechanics.built_up_edge",
        .title = msg("Built-up edge"),
        .question = msg("Will metal weld itself to the tip at this speed?"),
        .source = msg("Mehta, §3.4"),
        .keywords = msg("built-up edge BUE welding pick-up torn rough finish"),
        .guidance = msg("The lump needs enough heat to weld, but not so much that it softens, so it lives in a middle "
                        "band of speeds. While it stands it adds rake and lowers the force; but it breaks away "
                        "thousands of times a minute and leaves the pieces in the surface."),
        .example = {{"cutting_speed", 35}},
    });
}

} // namespace swarf
