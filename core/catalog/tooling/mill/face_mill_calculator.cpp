#include "catalog/define.h"
#include "catalog/tooling/mill/mill_tooth_fields.h"
#include "diagram/tooling/mill/mill_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, FaceMillJob& job)
{
    in.section(msg("Cut"));
    millDutyInputs(in, job.request);
    in.required("width_of_cut", job.width, msg("Width of cut"), "B");
    rigidMachineInput(in, job.request);

    in.section(chosenValuesHeading());
    in.add("diameter", job.diameter, msg("Diameter"), "D").help(msg("One of the standard sizes."));
    in.add("teeth", job.teeth, msg("Teeth"), "Z").range(3, 200);
    in.add("bore_diameter", job.bore, msg("Bore"), "d");
    in.add("length", job.length, msg("Length"), "L");
    in.add("diameter_ratio", job.diameterRatio, msg("Diameter to width"), "c")
        .range(1, 3)
        .advanced()
        .help(msg("Carbide usually takes 1.2 to 1.6."));
    millWedgeInputs(in, job.request);
    faceToothInputs(in, job.request);
}

void outputs(Outputs& out, const FaceMill& mill)
{
    out.add("diameter", mill.circle.diameter, msg("Diameter"), "D").headline();
    out.add("teeth", mill.circle.teeth, msg("Teeth"), "Z").headline();
    out.add("bore_diameter", mill.bore, msg("Bore"), "d").headline();
    out.add("length", mill.length, msg("Length"), "L").headline();
    out.choice("construction", mill.construction, msg("Construction"), millConstructionChoices());
    faceToothOutputs(out, mill.teeth);
    out.add("pitch", mill.circle.pitch(), msg("Pitch"), "p");
    out.add("teeth_in_cut", mill.teethInCut, msg("Teeth in the cut"), "Z_c");
    out.add("diameter_ratio", mill.diameterRatio, msg("Diameter to width"), "c");
    out.add("required_diameter", mill.requiredDiameter, msg("Diameter needed"), "D_{min}");
    out.add("table_teeth", mill.tableTeeth, msg("Teeth by the table"));
    out.add("formula_teeth", mill.formulaTeeth, msg("Teeth by the formula"), "Z_f");
    out.add("length_range", mill.lengthRange, msg("Usual range of the length"));
    marginOutputs(out, mill.checks, {MarginKind::Coverage});
}

Text answer(const FaceMillJob& /*job*/, const FaceMill& mill)
{
    return msg("A face mill of %1 with %2 teeth at %3 and a bore of %4. %5", mill.circle.diameter, mill.circle.teeth,
               mill.teeth.cuttingEdgeAngle, mill.bore, mill.checks.verdict());
}

} // namespace

Calculator faceMillDesignCalculator()
{
    return define<inputs, designFaceMill, outputs, answer, drawFaceMill>({
        .id = "design.face_mill",
        .title = msg("Face milling cutter"),
        .question = msg("Which face mill covers this width?"),
        .source = mehtaSections("§6.4.2"),
        .keywords = msg("face mill shell mill inserted teeth diameter bore lead angle"),
        .guidance =
            msg("Coarse teeth leave room for roughing chips; fine ones suit light finishing cuts. With more than "
                "one tooth in the cut at a time the cutter runs smoothly."),
        .example = {{"width_of_cut", 85}},
    });
}

} // namespace swarf
