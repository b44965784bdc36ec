#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, RecommendedAnglesJob& job)
{
    in.section(msg("Work"));
    workMetalInputs(in, job.metal);
    in.add("length", job.length, msg("Length"), "l")
        .help(msg("With the diameter, it tells how easily the work bends."));
    in.add("diameter", job.diameter, msg("Diameter"), "D");

    in.section(msg("Cut"));
    edgeMaterialInput(in, job.toolMaterial);
    in.choice("operation", job.use, msg("Operation"),
              {{LatheToolUse::Turning, "turning", msg("Turning")},
               {LatheToolUse::Parting, "parting", msg("Parting")},
               {LatheToolUse::TwoWay, "two_way", msg("Turning in both directions")}});
    cutterDutyInput(in, job.stage);
    in.add("interrupted", job.interrupted, msg("Interrupted cut"));

    in.section(chosenValuesHeading());
    in.add("rake_angle", job.rake, msg("Rake"), "γ").range(-45, 45);
    in.add("clearance_angle", job.clearance, msg("Clearance"), "α").range(1, 40);
    in.add("cutting_edge_angle", job.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").range(5, 120);
    in.add("minor_cutting_edge_angle", job.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′").range(0.5, 45);
    in.add("inclination_angle", job.inclination, msg("Inclination"), "λ")
        .range(-45, 45)
        .help(msg("Positive when the tip is the highest point of the edge."));
}

void outputs(Outputs& out, const RecommendedAngles& result)
{
    out.add("rake_angle", result.rake, msg("Rake"), "γ").headline();
    out.add("clearance_angle", result.clearance, msg("Clearance"), "α").headline();
    out.add("cutting_edge_angle", result.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").headline();
    out.add("minor_cutting_edge_angle", result.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′");
    out.add("inclination_angle", result.inclination, msg("Inclination"), "λ").headline();
    out.add("rake_angle_range", result.rakeRange, msg("Usual range of the rake"));
    out.add("cutting_edge_angle_range", result.cuttingEdgeRange, msg("Usual range of the cutting edge angle"));
    out.add("minor_cutting_edge_angle_range", result.minorEdgeRange, msg("Usual range of the minor edge angle"));
    out.add("nose_radius_range", result.noseRadiusRange, msg("Usual range of the nose radius"));
    out.add("length_ratio", result.lengthRatio, msg("Length to diameter"), "s");
}

Text answer(const RecommendedAnglesJob& /*job*/, const RecommendedAngles& result)
{
    return msg("Grind %1 of rake, %2 of clearance and %3 of inclination, with the edges at %4 and %5.", result.rake,
               result.clearance, result.inclination, result.cuttingEdgeAngle, result.minorEdgeAngle);
}

} // namespace

Calculator recommendedAnglesCalculator()
{
    return define<inputs, recommendAngles, outputs, answer, drawRecommendedAngles>({
        .id = "geometry.recommended_angles",
        .title = msg("Angles for a lathe tool"),
        .question = msg("Which angles should I grind on a lathe tool for this job?"),
        .source = mehtaSections("§5.1.2"),
        .keywords = msg("grind sharpen lathe tool bit rake clearance relief approach angle inclination"),
        .guidance =
            msg("Stronger work and more brittle tools take less rake. A small cutting edge angle and a large nose "
                "radius give a longer life and a better finish, but push slender work away."),
        .example = {{"tensile_strength", 700}, {"tool_material", "hss"}, {"length", 520}, {"diameter", 40}},
    });
}

} // namespace swarf
