#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/form/form_tool_drawing.h"

namespace swarf {
namespace {

void cornerColumns(Inputs& in, FormCorner& corner)
{
    in.required("position", corner.position, msg("Position"), "z").anySign();
    in.required("diameter", corner.diameter, msg("Diameter"), "d");
    in.add("arc_radius", corner.arcRadius, msg("Arc radius"), "a")
        .anySign()
        .help(msg("Of the stretch from the row before. Positive bulges away from the axis, negative towards it."));
}

void bodyInputs(Inputs& in, FormToolJob& job)
{
    const auto onBolt = [](InputRule rule) { return rule.when("tool", {"circular"}).when("surface", {"external"}); };
    in.add("tool_diameter", job.toolDiameter, msg("Tool diameter"), "D").when("tool", {"circular"});
    in.add("centre_height", job.centreHeight, msg("Tool axis above the work’s"), "h")
        .when("tool", {"circular"})
        .help(msg("If the holder fixes this height, the tool’s diameter follows from it."));
    onBolt(in.add("bore_diameter", job.bore, msg("Bore"), "d"));
    onBolt(in.add("chip_gap", job.chipGap, msg("Chip gap"), "K"))
        .help(msg("How far the gash goes beyond the deepest point of the profile."));
    onBolt(in.choice("bolt_support", job.boltSupport, msg("The bolt is held"),
                     {{FormBoltSupport::BothEnds, "both_ends", msg("At both ends")},
                      {FormBoltSupport::Overhung, "overhung", msg("At one end")}}))
        .advanced();
    onBolt(in.add("bolt_allowable_stress", job.boltStress, msg("Allowable stress in the bolt"), "σ_b"))
        .estimate()
        .advanced();
    onBolt(in.add("bolt_tolerance", job.boltTolerance, msg("Tolerance of the bolt"), "T_b"))
        .estimate()
        .advanced()
        .help(msg("The bolt may bend by a fifth of this."));
    onBolt(modulusInput(in, job.modulus));
}

void inputs(Inputs& in, FormToolJob& job)
{
    constexpr std::size_t mostCorners = 1000;
    in.section(msg("Part"));
    workMetalInputs(in, job.metal);
    turnedSideInput(in, job.side);
    in.table<cornerColumns>("profile", job.contour, msg("Contour"))
        .required()
        .items(2, mostCorners)
        .help(msg("Its corners in axial order. Two at one position make a square shoulder."));
    in.add("profile_tolerance", job.tolerance, msg("Tolerance of the contour"), "T").range(0.001, 5).estimate();

    in.section(msg("Tool"));
    in.choice(
        "tool", job.kind, msg("Kind of tool"),
        {{FormToolKind::Circular, "circular", msg("Circular")}, {FormToolKind::Flat, "flat", msg("Flat (dovetail)")}});
    in.add("clearance_angle", job.clearance, msg("Clearance"), "α")
        .range(1, 25)
        .help(msg("Circular tools take 10° to 12°, flat ones 12° to 15°."));
    in.add("feed", job.feed, msg("Feed"), "f").estimate();

    in.section(chosenValuesHeading());
    in.add("rake_angle", job.rake, msg("Rake"), "γ").range(0, 35);
    in.add("cone_divisions", job.coneDivisions, msg("Parts to a cone"), "n")
        .range(1, 50)
        .help(msg("A straight stretch on the tool leaves a cone slightly hollow. Each part is corrected on its own."));
    cuttingPressureInput(in, job.specificForce);
    bodyInputs(in, job);
}

void pointColumns(Outputs& out, const FormToolPoint& point)
{
    out.add("point", point.number, msg("Point"));
    out.add("position", point.station.position, msg("Position"), "z");
    out.add("diameter", 2 * point.station.radius, msg("Part diameter"), "d");
    out.add("tool_depth", point.depth, msg("Depth on the tool"), "t_w");
    out.add("tool_radius", point.toolRadius, msg("Tool radius"), "R_x");
    out.add("face_distance", point.faceDistance, msg("Along the face"), "C");
    out.add("rake_angle", point.rake, msg("Rake"), "γ");
    out.add("clearance_angle", point.clearance, msg("Clearance"), "α");
}

void segmentColumns(Outputs& out, const FormToolSegment& segment)
{
    out.add("from_point", segment.number, msg("From point"));
    out.add("work_angle", segment.workAngle, msg("Angle on the part"), "β");
    out.add("tool_angle", segment.toolAngle, msg("Angle on the tool"), "β_w");
    out.add("normal_clearance_angle", segment.normalClearance, msg("Normal clearance"), "α_n");
    out.add("form_error", segment.formError, msg("Form error"), "e");
}

void discOutputs(Outputs& out, const FormToolDisc& disc)
{
    out.add("tool_diameter", disc.diameter, msg("Tool diameter"), "D").headline();
    out.add("centre_height", disc.centreHeight, msg("Tool axis above the work’s"), "h").headline();
    out.add("face_offset", disc.faceOffset, msg("Face offset, for every regrind"), "H").headline();
}

void bodyOutputs(Outputs& out, const FormToolBody& body)
{
    out.add("bore_diameter", body.bore, msg("Bore"), "d");
    out.add("chip_gap", body.chipGap, msg("Chip gap"), "K");
    out.add("wall_thickness", body.wall, msg("Wall at the bore"), "m");
    out.add("serration_diameter", body.serrationDiameter, msg("Diameter of the serrations"), "d_s");
    out.add("bolt_strength_diameter", body.boltForStrength, msg("Bolt needed for strength"), "d_1");
    out.add("bolt_stiffness_diameter", body.boltForStiffness, msg("Bolt needed for stiffness"), "d_2");
}

void outputs(Outputs& out, const FormTool& tool)
{
    out.group<discOutputs>(tool.disc);
    out.add("tool_depth", tool.toolDepth, msg("Depth of the tool’s profile"), "t_w").headline();
    out.add("profile_depth", tool.profileDepth, msg("Depth of the contour"), "t");
    out.add("width", tool.width, msg("Width"), "W");
    out.add("rake_angle", tool.rake, msg("Rake"), "γ");
    out.add("clearance_angle", tool.clearance, msg("Clearance"), "α");
    out.group<bodyOutputs>(tool.body);
    out.add("specific_cutting_force", tool.specificForce, msg("Specific cutting force"), "k");
    out.add("cutting_force", tool.cuttingForce, msg("Cutting force"), "P");
    out.add("cone_divisions", tool.coneDivisions, msg("Parts to a cone"), "n");
    out.add("form_error", tool.formError, msg("Largest form error"), "e");
    out.table<pointColumns>("points", tool.points, msg("Points of the profile"));
    out.table<segmentColumns>("segments", tool.segments, msg("Stretches between the points"));
    marginOutputs(out, tool.checks,
                  {MarginKind::Clearance, MarginKind::Form, MarginKind::Wall, MarginKind::BoltStrength,
                   MarginKind::BoltStiffness, MarginKind::Entry});
}

Text answer(const FormToolJob& /*job*/, const FormTool& tool)
{
    const Text depths = msg("the profile %1 deep for a contour of %2", tool.toolDepth, tool.profileDepth);
    if (!tool.disc)
        return msg("Grind %1, square to the flank. %2", depths, tool.checks.verdict());
    return msg("On a tool of %1, grind %2, and set its axis %3 above the work’s. %4", tool.disc->diameter, depths,
               tool.disc->centreHeight, tool.checks.verdict());
}

} // namespace

Calculator formToolCalculator()
{
    const auto corner = [](double position, double diameter) {
        return Record{{"position", position}, {"diameter", diameter}};
    };
    return define<inputs, designFormTool, outputs, answer, drawFormTool>({
        .id = "design.form_tool",
        .title = msg("Form tool"),
        .question = msg("What profile must a form tool have to turn this contour?"),
        .source = mehtaSections("§5.2, §6.2"),
        .keywords = msg("form tool circular flat dovetail profile correction contour plunge automatic lathe wire EDM"),
        .guidance =
            msg("Rake and clearance make the tool’s profile shallower than the part’s. A flat tool is cheaper to "
                "make; a circular one takes many more regrinds."),
        .example = {{"profile", List{corner(0, 30), corner(6, 30), corner(14, 20), corner(22, 20), corner(26, 26),
                                     corner(32, 26)}}},
    });
}

} // namespace swarf
