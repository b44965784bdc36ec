#include "catalog/define.h"
#include "catalog/tooling/gear_cutter/gear_cutter_fields.h"
#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "tooling/gear_cutter/module_cutter.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ModuleCutterJob& job)
{
    gearModuleInputs(in, job.module, 16, job.pressureAngle);
    in.required("gear_teeth", job.gearTeeth, msg("Teeth of the gear"), "z_g").range(6, 1000);
    in.add("helix_angle", job.helixAngle, msg("Helix angle"), "β").range(0, 45);

    in.section(msg("Tool"));
    in.add("cutter_set", job.cutterSet, msg("Cutters in the set"), "i")
        .help(msg("8, 15 or 26. A larger set comes nearer to the true form."));
    in.add("profile_teeth", job.profileTeeth, msg("Teeth of the profile"), "z")
        .range(12, 1000)
        .advanced()
        .help(msg("For a special cutter, exact at this count."));
    gearCutterStageInput(in, job.stage);
    relievedBodyInputs(in, job.body);
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(0, 15).advanced();
    in.add("profile_margin", job.profileMargin, msg("Profile beyond the gear’s tip"), "Δh").atLeast(0).advanced();
    in.add("points", job.points, msg("Points of the profile")).range(2, 101).advanced();
}

void pointColumns(Outputs& out, const ToothSpacePoint& point)
{
    out.add("radius", point.radius, msg("Radius on the gear"), "q");
    out.add("x", point.x, msg("x, from the middle"));
    out.add("y", point.y, msg("y, from the tip"));
}

void outputs(Outputs& out, const ModuleCutter& cutter)
{
    out.add("equivalent_teeth", cutter.work.teeth, msg("Equivalent teeth"), "z_v");
    out.add("cutter_set", cutter.cutterSet, msg("Cutters in the set"), "i");
    out.add("cutter_number", cutter.cutterNumber, msg("Cutter number")).headline();
    out.add("inch_cutter_number", cutter.inchCutterNumber, msg("Number in a diametral-pitch set"));
    out.add("profile_teeth", roundNearest(cutter.profile.teeth), msg("Teeth of the profile"), "z");
    out.add("blank_diameter", cutter.blankDiameter, msg("Diameter of the blank"), "d_a");
    out.add("whole_depth", cutter.wholeDepth, msg("Whole depth"), "h").headline();
    out.add("tip_error", cutter.tipError, msg("Error at the gear’s tip"), "f").headline();
    out.add("width", cutter.width, msg("Width"), "B");
    out.add("tip_width", cutter.tipWidth, msg("Width of the tip"), "b");
    out.add("flank_angle", cutter.flankAngle, msg("Angle of the straight flank"), "φ");
    out.add("profile_margin", cutter.profileMargin, msg("Profile beyond the gear’s tip"), "Δh");
    out.add("profile_height", cutter.profileHeight, msg("Height of the profile"), "h_p");
    relievedBodyOutputs(out, cutter.body);
    out.add("rake_angle", cutter.rake, msg("Rake angle"), "γ");
    out.add("tooth_base", cutter.toothBase, msg("Base of a tooth"), "c");
    out.add("teeth_by_formula", cutter.teethByFormula, msg("Teeth by formula"), "Z_f");
    out.table<pointColumns>("profile", cutter.points, msg("Profile"));
    limitCheckOutputs(out, cutter.checks);
}

Text answer(const ModuleCutterJob& job, const ModuleCutter& cutter)
{
    const Text tool = job.profileTeeth ? msg("a special cutter for %1 teeth", *job.profileTeeth)
                                       : msg("cutter No. %1 of the set of %2", cutter.cutterNumber, cutter.cutterSet);
    return msg("Cut %1 deep with %2, which is %3 across and %4 wide. %5", cutter.wholeDepth, tool, cutter.body.diameter,
               cutter.width, cutter.checks.verdict());
}

} // namespace

Calculator moduleCutterCalculator()
{
    return define<inputs, designModuleCutter, outputs, answer, drawModuleCutter>({
        .id = "design.module_cutter",
        .title = msg("Disc module cutter"),
        .question = msg("Which cutter of the set mills a gear, and to what profile and body is it made?"),
        .source = mehtaSections("§5.7, §6.7.1"),
        .keywords = msg("involute gear cutter disc form milling cutter number set module template profile"),
        .guidance = msg("A disc cutter is exact only for the fewest teeth that it serves, and thins the tips of every "
                        "larger gear. That will do for repairs and odd jobs; a hob or shaper cutter makes any count "
                        "correctly."),
        .example = {{"module", 4}, {"gear_teeth", 30}},
    });
}

} // namespace swarf
