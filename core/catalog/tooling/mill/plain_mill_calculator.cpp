#include "catalog/define.h"
#include "catalog/tooling/mill/mill_tooth_fields.h"
#include "diagram/tooling/mill/mill_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, PlainMillJob& job)
{
    in.section(msg("Cut"));
    millDutyInputs(in, job.request);
    in.required("width_of_cut", job.width, msg("Width of cut"), "B").atMost(300);
    in.required("depth_of_cut", job.depth, msg("Depth of cut"), "t");
    in.add("feed_per_tooth", job.feedPerTooth, msg("Feed per tooth"), "f_z").help(msg("To check the chip space."));

    in.section(msg("Arbor"));
    in.add("cutting_force", job.cuttingForce, msg("Cutting force"), "P").help(msg("Give it to check the arbor."));
    in.add("radial_force", job.radialForce, msg("Radial force"), "F_r").atLeast(0).with("cutting_force");
    in.add("arbor_span", job.arborSpan, msg("Span between the supports"), "s").with("cutting_force");
    in.add("allowable_deflection", job.allowableDeflection, msg("Allowable deflection"), "δ_a").with("cutting_force");
    in.add("allowable_stress", job.allowableStress, msg("Allowable stress"), "σ_a")
        .with("cutting_force")
        .estimate()
        .advanced();
    modulusInput(in, job.modulus).with("cutting_force");

    in.section(chosenValuesHeading());
    in.add("diameter", job.diameter, msg("Diameter"), "D").range(40, 250);
    in.add("length", job.length, msg("Length"), "L").atMost(1000);
    in.add("teeth", job.teeth, msg("Teeth"), "Z").range(3, 200);
    in.add("bore_diameter", job.bore, msg("Bore"), "d");
    millWedgeInputs(in, job.request);
    plainToothInputs(in, job.request);
}

void arborOutputs(Outputs& out, const MillArbor& arbor)
{
    out.add("arbor_span", arbor.span, msg("Span of the arbor"), "s");
    out.add("radial_force", arbor.radialForce, msg("Radial force"), "F_r");
    out.add("torque", arbor.torque, msg("Torque"), "T");
    out.add("arbor_stress", arbor.stress, msg("Stress in the arbor"), "σ");
    out.add("arbor_deflection", arbor.deflection, msg("Deflection of the arbor"), "δ");
    out.add("allowable_deflection", arbor.allowableDeflection, msg("Allowable deflection"), "δ_a");
    out.add("required_arbor_diameter", arbor.requiredDiameter, msg("Least arbor diameter"), "d_{min}");
}

void outputs(Outputs& out, const PlainMill& mill)
{
    out.add("diameter", mill.teeth.circle.diameter, msg("Diameter"), "D").headline();
    out.add("length", mill.length, msg("Length"), "L").headline();
    out.add("bore_diameter", mill.bore, msg("Bore"), "d").headline();
    out.add("teeth", mill.teeth.circle.teeth, msg("Teeth"), "Z").headline();
    out.choice("construction", mill.construction, msg("Construction"), millConstructionChoices());
    out.add("body_thickness", mill.bodyThickness, msg("Body under the teeth"), "m");
    plainToothOutputs(out, mill.teeth);
    out.add("formula_teeth", mill.formulaTeeth, msg("Teeth by the formula"), "Z_f");
    out.add("material_teeth", mill.materialTeeth, msg("Teeth by the material"), "Z_m");
    out.add("maximum_teeth", mill.mostTeeth, msg("Most teeth that leave chip space"));
    out.group<arborOutputs>(mill.arbor);
    marginOutputs(out, mill.checks,
                  {MarginKind::Body, MarginKind::Collar, MarginKind::ChipSpace, MarginKind::ArborStrength,
                   MarginKind::ArborStiffness});
}

Text answer(const PlainMillJob& /*job*/, const PlainMill& mill)
{
    return msg("A cutter of %1, %2 long, with %3 teeth, on an arbor of %4. %5", mill.teeth.circle.diameter, mill.length,
               mill.teeth.circle.teeth, mill.bore, mill.checks.verdict());
}

} // namespace

Calculator plainMillCalculator()
{
    return define<inputs, designPlainMill, outputs, answer, drawPlainMill>({
        .id = "design.plain_mill",
        .title = msg("Plain milling cutter"),
        .question = msg("Which slab cutter suits this surface, and is its arbor stiff enough?"),
        .source = mehtaSections("§6.4.1"),
        .keywords = msg("plain slab cylindrical milling cutter arbor deflection bore teeth horizontal mill"),
        .guidance =
            msg("A larger cutter takes a stiffer arbor and runs cooler, but costs more and travels further. Bring "
                "the arbor support close first: deflection goes with the cube of the span."),
        .example = {{"width_of_cut", 70}, {"depth_of_cut", 4}, {"feed_per_tooth", 0.15}, {"cutting_force", 4000}},
    });
}

} // namespace swarf
