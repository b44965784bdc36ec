#include "catalog/tooling/gear_cutter/gear_cutter_fields.h"

namespace swarf {

void gearModuleInputs(Inputs& in, Length& module, double largestModule, Angle& pressureAngle)
{
    in.section(msg("Gear"));
    in.required("module", module, msg("Module"), "m")
        .range(0.5, largestModule)
        .help(msg("Of a helical gear, the normal module."));
    in.add("pressure_angle", pressureAngle, msg("Pressure angle"), "θ").range(14.5, 25);
}

void gearCutterStageInput(Inputs& in, ToothDuty& stage)
{
    in.choice("stage", stage, msg("Duty"),
              {{ToothDuty::Finish, "finish", msg("Finishing")}, {ToothDuty::Rough, "rough", msg("Roughing")}});
}

void relievedBodyInputs(Inputs& in, RelievedBodyJob& body)
{
    in.add("diameter", body.diameter, msg("Outside diameter"), "D");
    in.add("bore_diameter", body.bore, msg("Bore"), "d").atMost(1000).help(msg("The diameter of the arbor."));
    in.add("teeth", body.teeth, msg("Teeth round the cutter"), "Z").range(6, 30);
    in.add("clearance_angle", body.clearance, msg("Clearance angle"), "α").range(5, 20).advanced();
}

void relievedBodyOutputs(Outputs& out, const RelievedBody& body)
{
    out.add("diameter", body.diameter, msg("Outside diameter"), "D").headline();
    out.add("bore_diameter", body.bore, msg("Bore"), "d");
    out.add("teeth", body.teeth, msg("Teeth round the cutter"), "Z");
    out.add("clearance_angle", body.clearance, msg("Clearance angle"), "α");
    out.add("side_clearance", body.sideClearance, msg("Side clearance"), "α_s");
    out.add("relief", body.relief, msg("Relief"), "K");
    out.add("flute_depth", body.fluteDepth, msg("Flute depth"), "H");
    out.add("flute_radius", body.fluteRadius, msg("Flute radius"), "r_f");
    out.add("body_thickness", body.thickness, msg("Body under the flutes"), "e");
}

} // namespace swarf
