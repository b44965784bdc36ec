#include "catalog/tooling/mill/mill_tooth_fields.h"

namespace swarf {
namespace {

Choices toothFormChoices()
{
    return {{MillToothForm::Trapezoidal, "trapezoidal", msg("Trapezoidal")},
            {MillToothForm::DoubleClearance, "double_clearance", msg("Double clearance")},
            {MillToothForm::Parabolic, "parabolic", msg("Parabolic")}};
}

} // namespace

Choices millConstructionChoices()
{
    return {{MillConstruction::Solid, "solid", msg("Solid")},
            {MillConstruction::Assembled, "assembled", msg("Inserted teeth")}};
}

void millDutyInputs(Inputs& in, MillToothRequest& request)
{
    workMetalInputs(in, request.metal);
    edgeMaterialInput(in, request.toolMaterial);
    cutterDutyInput(in, request.stage);
}

void rigidMachineInput(Inputs& in, MillToothRequest& request)
{
    in.add("rigid_machine", request.rigidMachine, msg("Rigid machine"))
        .help(msg("It stands the thrust of a smaller cutting edge angle, which lasts longer."));
}

void millWedgeInputs(Inputs& in, MillToothRequest& request)
{
    in.choice("construction", request.construction, msg("Construction"), millConstructionChoices());
    in.add("rake_angle", request.rake, msg("Rake"), "γ").range(-45, 45);
    in.add("clearance_angle", request.clearance, msg("Clearance"), "α").range(1, 45);
}

void plainToothInputs(Inputs& in, MillToothRequest& request)
{
    in.add("helix_angle", request.helix, msg("Helix angle"), "θ").range(0, 60);
    in.choice("tooth_form", request.form, msg("Tooth form"), toothFormChoices());
    in.add("tooth_height", request.height, msg("Tooth height"), "h").advanced();
    in.add("land_width", request.land, msg("Land"), "b_α").advanced();
    in.add("root_radius", request.rootRadius, msg("Root radius"), "r").advanced();
}

void faceToothInputs(Inputs& in, MillToothRequest& request)
{
    in.add("radial_rake_angle", request.radialRake, msg("Radial rake"), "γ_f")
        .range(-45, 45)
        .help(msg("In place of the rake, which then follows from it."));
    in.add("axial_rake_angle", request.axialRake, msg("Axial rake"), "γ_p").range(-45, 45);
    in.add("cutting_edge_angle", request.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").range(10, 90);
    in.add("minor_cutting_edge_angle", request.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′")
        .range(0, 30)
        .advanced();
    in.add("transition_edge_length", request.transitionLength, msg("Transition edge"), "b_0").atMost(5).advanced();
}

void millPitchOutputs(Outputs& out, const MillToothCircle& circle)
{
    out.add("pitch", circle.pitch(), msg("Pitch"), "p");
    out.add("pitch_angle", circle.pitchAngle(), msg("Pitch angle"), "ε");
}

void plainToothOutputs(Outputs& out, const PlainMillTeeth& teeth)
{
    out.add("rake_angle", teeth.rake, msg("Rake"), "γ");
    out.add("clearance_angle", teeth.clearance, msg("Clearance"), "α");
    out.add("helix_angle", teeth.helix, msg("Helix angle"), "θ").headline();
    out.add("radial_rake_angle", teeth.radialRake, msg("Radial rake"), "γ_f");
    out.add("radial_clearance_angle", teeth.radialClearance, msg("Radial clearance"), "α_f");
    millPitchOutputs(out, teeth.circle);
    out.add("flute_lead", teeth.fluteLead, msg("Lead of the flutes"), "P_z");
    out.add("axial_pitch", teeth.axialPitch, msg("Axial pitch"), "p_x");
    out.choice("tooth_form", teeth.form, msg("Tooth form"), toothFormChoices());
    out.add("tooth_height", teeth.height, msg("Tooth height"), "h");
    out.add("tooth_height_range", teeth.heightRange, msg("Usual range of the tooth height"));
    out.add("land_width", teeth.land, msg("Land"), "b_α");
    out.add("root_radius", teeth.rootRadius, msg("Root radius"), "r");
    out.add("flute_angle", teeth.fluteAngle, msg("Flute angle"), "ϑ");
    out.add("back_angle", teeth.backAngle, msg("Back angle"), "α_1");
    out.add("second_flute_angle", teeth.secondFluteAngle, msg("Second flute angle"), "ϑ_1");
    out.add("back_radius", teeth.backRadius, msg("Radius of the back"), "R_b");
}

void faceToothOutputs(Outputs& out, const FaceMillTeeth& teeth)
{
    out.add("rake_angle", teeth.rake, msg("Rake"), "γ");
    out.add("clearance_angle", teeth.clearance, msg("Clearance"), "α");
    out.add("cutting_edge_angle", teeth.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").headline();
    out.add("minor_cutting_edge_angle", teeth.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′");
    out.add("axial_rake_angle", teeth.axialRake, msg("Axial rake"), "γ_p");
    out.add("radial_rake_angle", teeth.radialRake, msg("Radial rake"), "γ_f");
    out.add("inclination_angle", teeth.inclination, msg("Inclination"), "λ");
    out.add("transition_edge_angle", teeth.transitionAngle, msg("Transition edge angle"), "κ_0");
    out.add("transition_edge_length", teeth.transitionLength, msg("Transition edge"), "b_0");
}

} // namespace swarf
