#include "catalog/define.h"
#include "catalog/tooling/gear_cutter/gear_cutter_fields.h"
#include "diagram/tooling/gear_cutter/gear_cutter_drawings.h"
#include "tooling/gear_cutter/hob.h"

namespace swarf {
namespace {

void inputs(Inputs& in, HobJob& job)
{
    gearModuleInputs(in, job.module, 20, job.pressureAngle);
    in.add("helix_angle", job.helixAngle, msg("Helix angle"), "ψ").range(0, 60);
    in.choice("gear_hand", job.gearHand, msg("Hand of the gear"), windingHandChoices());

    in.section(msg("Tool"));
    in.choice("grade", job.grade, msg("Grade"),
              {{HobGrade::Normal, "normal", msg("Normal or roughing")},
               {HobGrade::Precision, "precision", msg("Precision")}});
    in.add("ground", job.ground, msg("Ground profile"))
        .advanced()
        .help(msg("Unless you say otherwise, only a precision hob is ground."));
    in.add("starts", job.starts, msg("Starts"), "n").range(1, 4);
    in.choice("hand", job.hand, msg("Hand of the hob"), windingHandChoices());
    relievedBodyInputs(in, job.body);
    in.add("relief", job.relief, msg("Relief"), "K")
        .atMost(1000)
        .advanced()
        .help(msg("The throw of a cam that you have. It then sets the clearance angle."));
    in.add("flute_angle", job.fluteAngle, msg("Flute angle"), "ν").range(10, 45).advanced();
}

void rackOutputs(Outputs& out, const HobRack& rack)
{
    out.add("normal_pitch", rack.pitch, msg("Normal pitch"), "p_n");
    out.add("tooth_thickness", rack.toothThickness, msg("Tooth thickness"), "s");
    out.add("addendum", rack.addendum, msg("Addendum"), "h_a");
    out.add("tooth_height", rack.height, msg("Tooth height"), "h");
    out.add("tip_radius", rack.tipRadius, msg("Tip radius"));
    out.add("root_radius", rack.rootRadius, msg("Root radius"));
    out.add("rake_angle", 0_deg, msg("Rake angle"), "γ");
}

void outputs(Outputs& out, const Hob& hob)
{
    out.add("setting_angle", hob.settingAngle, msg("Setting angle"), "η").headline();
    relievedBodyOutputs(out, hob.body);
    out.add("ground", hob.ground, msg("Ground profile"));
    out.add("second_relief", hob.secondRelief, msg("Second relief"), "K_1");
    out.add("teeth_by_formula", hob.teethByFormula, msg("Gashes by formula"), "Z_f");
    rackOutputs(out, hob.rack);
    out.add("pitch_diameter", hob.pitchDiameter, msg("Pitch diameter"), "D_p");
    out.add("lead_angle", hob.leadAngle, msg("Lead angle"), "τ").headline();
    out.add("axial_pitch", hob.axialPitch, msg("Axial pitch"), "p_x");
    out.add("lead", hob.lead, msg("Lead"), "p_z");
    out.add("flute_lead", hob.fluteLead, msg("Lead of the flutes"), "p_f");
    out.choice("flute_hand", hob.fluteHand, msg("Hand of the flutes"), windingHandChoices());
    out.add("straight_flutes_allowed", hob.straightFlutesAllowed, msg("Straight flutes will do"));
    out.add("flute_angle", hob.fluteAngle, msg("Flute angle"), "ν");
    out.add("minimum_cutting_length", hob.leastCuttingLength, msg("Least cutting length"), "l_c");
    out.add("minimum_length", hob.leastLength, msg("Least length"), "L_{min}");
    out.add("length", hob.length, msg("Length"), "L").headline();
    out.add("collar_length", hob.collarLength, msg("Collar length"), "l_k");
    out.add("collar_diameter", hob.collarDiameter, msg("Collar diameter"), "D_k");
    out.add("bore_relief_diameter", hob.boreReliefDiameter, msg("Relieved middle of the bore"), "d_1");
    limitCheckOutputs(out, hob.checks);
}

Text answer(const HobJob& /*job*/, const Hob& hob)
{
    return msg("Make the hob %1 across and %2 long with %3 gashes, and set it at %4 to the gear’s face. %5",
               hob.body.diameter, hob.length, hob.body.teeth, hob.settingAngle, hob.checks.verdict());
}

} // namespace

Calculator hobCalculator()
{
    return define<inputs, designHob, outputs, answer, drawHob>({
        .id = "design.hob",
        .title = msg("Gear hob"),
        .question = msg("To what sizes is the hob for a module made, and how far is it swivelled?"),
        .source = mehtaSections("§6.7.3"),
        .keywords = msg("hob hobbing worm gear generating gashes swivel setting angle helical"),
        .guidance = msg("One hob cuts every tooth count of its module. Give it the hand of a helical gear, which then "
                        "needs less swivel. More starts cut faster but leave coarser facets."),
        .example = {{"module", 4}, {"helix_angle", 20}},
    });
}

} // namespace swarf
