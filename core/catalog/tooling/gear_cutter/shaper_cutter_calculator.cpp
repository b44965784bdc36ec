#include "catalog/define.h"
#include "catalog/tooling/gear_cutter/gear_cutter_fields.h"
#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "tooling/gear_cutter/shaper_cutter.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ShaperCutterJob& job)
{
    gearModuleInputs(in, job.module, 12, job.pressureAngle);
    in.required("gear_teeth", job.gearTeeth, msg("Teeth of the gear"), "z_g").range(8, 1000);
    in.add("gear_shift", job.gearShift, msg("Profile shift of the gear"), "x_g").range(-0.5, 1);
    in.add("mating_teeth", job.matingTeeth, msg("Teeth of the mating gear"), "z_2")
        .range(8, 1000)
        .help(msg("The unshifted gear that it will run with. A large mate reaches deeper into the root."));

    in.section(msg("Tool"));
    gearCutterStageInput(in, job.stage);
    in.add("nominal_diameter", job.nominalDiameter, msg("Nominal diameter"))
        .help(msg("The size that the machine takes."));
    in.add("teeth", job.teeth, msg("Teeth of the cutter"), "z").range(8, 200);
    in.add("shift_coefficient", job.shift, msg("Shift of the new cutter"), "ξ")
        .range(-0.5, 1)
        .help(msg("More shift gives more regrinds, but a narrower tip and a higher fillet on the gear."));
    in.add("clearance_angle", job.clearance, msg("Clearance angle"), "α").range(3, 12).advanced();
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(0, 15).advanced();
    in.add("required_tip_land", job.requiredLand, msg("Least land on the tip"), "s_{min}").advanced();
}

void outputs(Outputs& out, const ShaperCutter& cutter)
{
    out.add("teeth", roundNearest(cutter.face.teeth), msg("Teeth of the cutter"), "z").headline();
    out.add("shift_coefficient", cutter.face.shift, msg("Shift of the new cutter"), "ξ").headline();
    out.add("pitch_diameter", cutter.pitchDiameter, msg("Pitch diameter"), "D_p");
    out.add("base_diameter", cutter.baseDiameter, msg("Base diameter"), "D_b");
    out.add("tip_diameter", cutter.tipDiameter, msg("Tip diameter"), "D_e").headline();
    out.add("root_diameter", cutter.rootDiameter, msg("Root diameter"), "D_i");
    out.add("addendum", cutter.addendum, msg("Addendum"), "h_a");
    out.add("dedendum", cutter.dedendum, msg("Dedendum"), "h_f");
    out.add("tooth_thickness", cutter.toothThickness, msg("Tooth thickness"), "s");
    out.add("tip_land", cutter.tipLand, msg("Land on the tip"), "s_e");
    out.add("required_tip_land", cutter.requiredLand, msg("Least land on the tip"), "s_{min}");
    out.add("rake_angle", cutter.rake, msg("Rake angle"), "γ");
    out.add("side_clearance", cutter.sideClearance, msg("Side clearance"), "α_s");
    out.add("ground_pressure_angle", cutter.groundPressureAngle, msg("Pressure angle to grind"), "θ_g");
    out.add("reference_distance", cutter.referenceDistance, msg("Reference section behind the face"), "a");
    out.add("reference_tip_diameter", cutter.referenceTipDiameter, msg("Reference tip diameter"));
    out.add("reference_root_diameter", cutter.referenceRootDiameter, msg("Reference root diameter"));
    out.add("reference_tooth_thickness", cutter.referenceThickness, msg("Reference tooth thickness"));
    out.add("worn_shift_coefficient", cutter.wornShift, msg("Shift of the worn cutter"), "ξ_w");
    out.add("regrind_length", cutter.regrindLength, msg("Length to regrind"), "l_r").headline();
    out.add("mating_teeth", cutter.matingTeeth, msg("Teeth of the mating gear"), "z_2");
    out.add("operating_pressure_angle", cutter.mesh.pressureAngle, msg("Operating pressure angle"), "θ_w");
    out.add("centre_distance", cutter.mesh.centreDistance, msg("Centre distance"), "A");
    out.add("gear_root_diameter", cutter.gearRootDiameter, msg("Root diameter of the gear"), "d_f");
    out.add("involute_start_diameter", cutter.involuteStart, msg("Start of the gear’s involute"), "d_s");
    limitCheckOutputs(out, cutter.checks);
}

Text answer(const ShaperCutterJob& /*job*/, const ShaperCutter& cutter)
{
    return msg("Make the cutter with %1 teeth and a shift of %2, %3 across the tips; it can be ground back %4. %5",
               cutter.face.teeth, cutter.face.shift, cutter.tipDiameter, cutter.regrindLength, cutter.checks.verdict());
}

} // namespace

Calculator shaperCutterCalculator()
{
    return define<inputs, designShaperCutter, outputs, answer, drawShaperCutter>({
        .id = "design.gear_shaper",
        .title = msg("Gear shaper cutter"),
        .question = msg("Which pinion cutter generates a spur gear soundly, and how much of it can be ground away?"),
        .source = mehtaSections("§6.7.2"),
        .keywords = msg("gear shaper shaping pinion cutter Fellows generating undercut regrind profile shift"),
        .guidance = msg("Shaping reaches teeth that lie against a shoulder. A small cutter is stiffer, but leaves a "
                        "higher fillet. Each regrind lowers the shift, so it is the worn cutter that undercuts."),
        .example = {{"module", 2.5}, {"gear_teeth", 40}},
    });
}

} // namespace swarf
