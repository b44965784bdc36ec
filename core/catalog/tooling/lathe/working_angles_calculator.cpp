#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, WorkingAnglesJob& job)
{
    in.section(msg("Cut"));
    turnedSideInput(in, job.side);
    in.choice("feed_direction", job.direction, msg("Direction of feed"),
              {{LatheFeedDirection::Longitudinal, "longitudinal", msg("Along the work")},
               {LatheFeedDirection::Cross, "cross", msg("Across: facing, grooving, parting")}});
    in.required("diameter", job.diameter, msg("Diameter"), "D");
    in.add("final_diameter", job.finalDiameter, msg("Final diameter"), "d")
        .help(msg("Where a groove or a face ends. The angles change on the way there."));
    in.add("feed", job.feed, msg("Feed"), "f");

    in.section(msg("Tool"));
    in.add("height_offset", job.heightOffset, msg("Height above centre"), "h")
        .anySign()
        .help(msg("Negative below the work’s axis."));
    in.add("rake_angle", job.rake, msg("Rake as ground"), "γ").range(-45, 45);
    in.add("clearance_angle", job.clearance, msg("Clearance as ground"), "α").range(1, 45);
    in.add("end_clearance_angle", job.endClearance, msg("End clearance"), "α′")
        .range(1, 45)
        .when("feed_direction", {"longitudinal"})
        .help(msg("Left empty, the same as the clearance."));
    in.add("cutting_edge_angle", job.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").range(5, 120);
    angleMethodInput(in, job.method, msg("The textbook treats the height alike for both directions of feed."));
}

void finalOutputs(Outputs& out, const AnglesAtDiameter& angles)
{
    out.add("final_rake_angle", angles.rake, msg("Rake at the final diameter"));
    out.add("final_clearance_angle", angles.clearance, msg("Clearance at the final diameter")).headline();
}

void outputs(Outputs& out, const WorkingAngles& result)
{
    out.add("working_rake_angle", result.start.rake, msg("Working rake"), "γ_e").headline();
    out.add("working_clearance_angle", result.start.clearance, msg("Working clearance"), "α_e").headline();
    out.add("working_end_clearance_angle", result.endFlankClearance, msg("Working end clearance"), "α′_e");
    out.add("height_angle", result.start.heightAngle, msg("Height angle"), "τ");
    out.add("feed_angle", result.start.feedAngle, msg("Feed angle"), "μ");
    out.add("angle_shift", result.start.shift, msg("Shift of both angles"), "η");
    out.group<finalOutputs>(result.end);
    out.add("clearance_ratio", result.clearanceRatio, msg("Clearance at the start over that at the end"));
    out.add("rubbing_diameter", result.rubbingDiameter, msg("Diameter at which the flank rubs"), "D_r").headline();
    marginOutputs(out, result.checks, {MarginKind::Clearance});
}

Text answer(const WorkingAnglesJob& /*job*/, const WorkingAngles& result)
{
    const Text angles =
        msg("The tool cuts with %1 of rake and %2 of clearance", result.start.rake, result.start.clearance);
    if (!result.checks.allPassed())
        return msg("%1, and a flank will rub.", angles);
    return result.rubbingDiameter ? msg("%1; the flank rubs below a diameter of %2.", angles, *result.rubbingDiameter)
                                  : msg("%1.", angles);
}

} // namespace

Calculator workingAnglesCalculator()
{
    return define<inputs, workingAngles, outputs, answer, drawWorkingAngles>({
        .id = "geometry.working_angles",
        .title = msg("Working angles off centre"),
        .question = msg("What rake and clearance does the tool really cut with, off centre and under feed?"),
        .source = mehtaSections("§5.1.1"),
        .keywords = msg("centre height above below rubbing parting pip effective rake clearance relief"),
        .guidance =
            msg("Above centre, an outside tool gains rake and loses clearance; a boring tool does the opposite. "
                "Both effects grow as the diameter shrinks, which is why a parting tool rubs near the middle."),
        .example = {{"feed_direction", "cross"},
                    {"diameter", 40},
                    {"final_diameter", 16},
                    {"feed", 0.15},
                    {"height_offset", 0.7},
                    {"rake_angle", 10}},
    });
}

} // namespace swarf
