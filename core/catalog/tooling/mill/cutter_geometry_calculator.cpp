#include "catalog/define.h"
#include "catalog/tooling/mill/mill_tooth_fields.h"
#include "diagram/tooling/mill/mill_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, CutterGeometryJob& job)
{
    in.section(msg("Cutter"));
    in.choice("cutter", job.kind, msg("Kind of cutter"),
              {{MillCutterKind::Plain, "plain", msg("Plain (slab)")},
               {MillCutterKind::Face, "face", msg("Face mill")},
               {MillCutterKind::FormRelieved, "form_relieved", msg("Form-relieved")}});
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.add("teeth", job.teeth, msg("Teeth"), "Z").range(3, 200).when("cutter", {"plain", "form_relieved"});

    in.section(msg("Cut"));
    millDutyInputs(in, job.request);
    rigidMachineInput(in, job.request);
    in.add("chip_ratio", job.chipRatio, msg("Chip ratio"), "r_c")
        .range(0.1, 1)
        .advanced()
        .help(msg("A measured one gives an empirical rake for HSS, to compare with."));

    in.section(chosenValuesHeading());
    millWedgeInputs(in, job.request);
    plainToothInputs(in, job.request);
    faceToothInputs(in, job.request);
    for (const char* name : {"construction", "chip_ratio"})
        in.rule(name).when("cutter", {"plain", "face"});
    for (const char* name : {"helix_angle", "tooth_form", "tooth_height", "land_width", "root_radius"})
        in.rule(name).when("cutter", {"plain"});
    for (const char* name : {"rigid_machine", "radial_rake_angle", "axial_rake_angle", "cutting_edge_angle",
                             "minor_cutting_edge_angle", "transition_edge_length"})
        in.rule(name).when("cutter", {"face"});
}

void relievedOutputs(Outputs& out, const RelievedMillTeeth& teeth)
{
    out.add("rake_angle", teeth.rake, msg("Rake"), "γ").headline();
    out.add("clearance_angle", teeth.clearance, msg("Clearance"), "α").headline();
    millPitchOutputs(out, teeth.circle);
    out.add("relief", teeth.relief, msg("Relief, the cam’s drop per tooth"), "K").headline();
}

void outputs(Outputs& out, const CutterGeometry& cutter)
{
    out.choice("construction", cutter.construction, msg("Construction"), millConstructionChoices());
    out.group<plainToothOutputs>(cutter.plain);
    out.group<faceToothOutputs>(cutter.face);
    out.group<relievedOutputs>(cutter.relieved);
    out.add("empirical_rake_angle", cutter.empiricalRake, msg("Rake by the empirical law"), "γ_{emp}");
}

Text answer(const CutterGeometryJob& /*job*/, const CutterGeometry& cutter)
{
    if (cutter.relieved)
        return msg("For %1 of clearance, relieve each tooth with a cam that drops %2.", cutter.relieved->clearance,
                   cutter.relieved->relief);
    if (cutter.face)
        return msg("A rake of %1 at an edge angle of %2 takes a radial rake of %3 and an axial rake of %4.",
                   cutter.face->rake, cutter.face->cuttingEdgeAngle, cutter.face->radialRake, cutter.face->axialRake);
    const PlainMillTeeth& teeth = *cutter.plain;
    return msg("On a %1 helix, cut the teeth %2 high, with %3 of rake and %4 of clearance as seen from the end.",
               teeth.helix, teeth.height, teeth.radialRake, teeth.radialClearance);
}

} // namespace

Calculator cutterGeometryCalculator()
{
    return define<inputs, cutterGeometry, outputs, answer, drawCutterGeometry>({
        .id = "geometry.milling_cutter",
        .title = msg("Teeth of a milling cutter"),
        .question = msg("What are this cutter’s angles and tooth shape, in each plane?"),
        .source = mehtaSections("§5.4"),
        .keywords = msg("milling cutter tooth form radial axial rake helix land gash relieved backed off cam"),
        .guidance = msg("Milling chips are thin, so the teeth take more clearance than a lathe tool. Regrind ordinary "
                        "teeth on the land, and form-relieved teeth only on the face."),
        .example = {{"diameter", 80}, {"teeth", 10}},
    });
}

} // namespace swarf
