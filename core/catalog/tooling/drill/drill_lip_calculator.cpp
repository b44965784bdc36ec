#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/drill/drill_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, DrillLipJob& job)
{
    in.section(msg("Drill"));
    in.required("diameter", job.diameter, msg("Diameter"), "D");
    in.add("core_diameter", job.core, msg("Web thickness"), "w");
    in.add("helix_angle", job.helix, msg("Helix angle"), "θ").range(1, 60);
    in.add("point_angle", job.pointAngle, msg("Point angle"), "2φ").range(60, 170);
    in.add("chisel_edge_angle", job.chiselEdgeAngle, msg("Chisel edge angle"), "ψ").range(30, 80);
    in.add("clearance_angle", job.clearance, msg("Clearance at the corner"), "α")
        .range(1, 40)
        .help(msg("Measured on the cylinder through the corner."));
    in.add("inner_clearance_angle", job.innerClearance, msg("Clearance at the chisel edge"), "α_0").range(1, 40);
    in.add("inner_normal_clearance_angle", job.innerNormalClearance, msg("The same, square to the lip"), "α_n")
        .range(1, 40);
    in.atMostOneOf({"inner_clearance_angle", "inner_normal_clearance_angle"});

    in.section(msg("Cut"));
    in.add("feed", job.feed, msg("Feed"), "f");
    in.add("section_position", job.sectionPosition, msg("Section drawn at"))
        .range(0, 1)
        .share()
        .help(msg("How far along the lip, from the chisel edge to the corner."));
    in.add("points", job.points, msg("Rows in the table")).range(2, 101).advanced();
    angleMethodInput(in, job.method, msg("The textbook starts the lip at the web and keeps its edge angle constant."));
}

void lipColumns(Outputs& out, const DrillLipPoint& point)
{
    out.add("diameter", point.diameter, msg("Diameter"), "d");
    out.add("inclination_angle", point.inclination, msg("Inclination"), "λ");
    out.add("cutting_edge_angle", point.cuttingEdgeAngle, msg("Edge angle"), "κ");
    out.add("side_rake_angle", point.sideRake, msg("Side rake"), "γ_s");
    out.add("rake_angle", point.rake, msg("Rake"), "γ");
    out.add("normal_rake_angle", point.normalRake, msg("Normal rake"), "γ_n");
    out.add("clearance_angle", point.clearance, msg("Clearance"), "α_s");
    out.add("normal_clearance_angle", point.normalClearance, msg("Normal clearance"), "α_n");
    out.add("feed_angle", point.feedAngle, msg("Feed angle"), "μ");
    out.add("working_side_rake_angle", point.workingSideRake, msg("Working side rake"), "γ_{se}");
    out.add("working_rake_angle", point.workingRake, msg("Working rake"), "γ_e");
    out.add("working_clearance_angle", point.workingClearance, msg("Working clearance"), "α_e");
}

void outputs(Outputs& out, const DrillLip& lip)
{
    out.add("outer_rake_angle", lip.outer.rake, msg("Rake at the corner")).headline();
    out.add("inner_rake_angle", lip.inner.rake, msg("Rake at the chisel edge")).headline();
    out.add("outer_working_rake_angle", lip.outer.workingRake, msg("Working rake at the corner"));
    out.add("inner_working_rake_angle", lip.inner.workingRake, msg("Working rake at the chisel edge"));
    out.add("inner_clearance_angle", lip.inner.clearance, msg("Clearance at the chisel edge"), "α_0");
    out.add("inner_diameter", lip.inner.diameter, msg("Diameter where the lip starts"), "d_0");
    out.add("core_diameter", lip.core, msg("Web thickness"), "w");
    out.add("flute_lead", lip.fluteLead, msg("Lead of the flutes"), "P_z");
    out.add("rubbing_feed", lip.rubbingFeed, msg("Feed at which the flank rubs"), "f_r").headline();
    out.table<lipColumns>("lip", lip.points, msg("Along the lip"));
    marginOutputs(out, lip.checks, {MarginKind::Clearance});
}

Text answer(const DrillLipJob& /*job*/, const DrillLip& lip)
{
    return msg("The rake runs from %1 at the corner to %2 at the chisel edge, and the flank rubs at a feed of %3.",
               lip.outer.rake, lip.inner.rake, lip.rubbingFeed);
}

} // namespace

Calculator drillLipCalculator()
{
    return define<inputs, drillLipAngles, outputs, answer, drawDrillLip>({
        .id = "geometry.drill",
        .title = msg("Angles along a drill’s lip"),
        .question = msg("How do rake and clearance change along the lip, and at what feed does it rub?"),
        .source = mehtaSections("§5.3"),
        .keywords = msg("twist drill lip web chisel edge rake clearance relief point thinning rubbing"),
        .guidance =
            msg("The lip cuts freely at the corner and scrapes near the web, where most of the thrust arises. The "
                "feed takes most clearance away there, so the flank is ground steeper towards the centre."),
        .example = {{"diameter", 20}, {"feed", 0.3}},
    });
}

} // namespace swarf
