#include "catalog/define.h"
#include "catalog/machining/gearing/gearing_fields.h"
#include "diagram/machining/gearing/gearing_drawings.h"
#include "units/writing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, HelicalMillingJob& job)
{
    in.section(msg("Machine"));
    in.required("lead_screw_pitch", job.tableScrewLead, msg("Lead of the table screw"), "S");
    indexHeadInputs(in, job.head);
    gearKitInputs(in, job.train.kit);

    in.section(msg("Work"));
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.add("module", job.module, msg("Module of a gear"), "m");
    in.oneOf({"diameter", "module"});
    in.choice("module_plane", job.modulePlane, msg("The module is"),
              {{HelixModulePlane::Normal, "normal", msg("Normal, as on the cutter")},
               {HelixModulePlane::Transverse, "transverse", msg("Transverse")}})
        .with("module");
    in.add("teeth", job.teeth, msg("Teeth or flutes"), "z").atMost(10000);
    in.add("helix_angle", job.helixAngle, msg("Helix angle"), "β").below(90).help(msg("From the axis of the work."));
    in.add("lead", job.lead, msg("Lead"), "L");
    in.oneOf({"helix_angle", "lead"});
    trainRequestInputs(in, job.train, 2);
    in.add("divisions", job.divisions, msg("Divisions"), "n")
        .atMost(10000)
        .advanced()
        .help(msg("One for each tooth if left empty."));
    tickListInput(in, job.tickList);
}

void outputs(Outputs& out, const HelicalMilling& result)
{
    out.add("table_angle", result.tableAngle, msg("Table angle"), "β").headline();
    out.add("diameter", result.diameter, msg("Diameter"), "D");
    out.add("lead", result.lead, msg("Lead"), "L");
    out.add("machine_lead", result.machineLead, msg("Lead of the machine"), "L_m");
    chosenTrainOutputs(out, result.train);
    out.add("achieved_lead", result.achievedLead, msg("Lead that is cut"), "L_a");
    out.add("lead_error", result.leadError, msg("Lead error"), "ΔL");
    out.add("achieved_helix_angle", result.achievedHelixAngle, msg("Helix angle that is cut"), "β_a");
    out.add("helix_angle_error", result.helixAngleError, msg("Error of the helix angle"), "Δβ");
    out.add("equivalent_teeth", result.equivalentTeeth, msg("Teeth to choose the cutter for"), "z_v");
    out.add("crank_turns", result.crankTurns, msg("Turns of the crank"), "T");
    out.group<crankSettingOutputs>(result.setting);
    tickListOutput(out, result.positions);
}

Text answer(const HelicalMillingJob& /*job*/, const HelicalMilling& result)
{
    const std::string swivel = writeDegreesMinutesSeconds(result.tableAngle);
    const Text train = trainText(result.train.gears, result.train.idlers);
    if (!result.setting)
        return msg("Swivel the table %1 and mount %2, for a lead of %3.", swivel, train, result.achievedLead);
    return msg("Swivel the table %1, mount %2 for a lead of %3, and crank %4 between cuts.", swivel, train,
               result.achievedLead, result.setting->text());
}

} // namespace

Calculator helicalMillingCalculator()
{
    return define<inputs, millHelix, outputs, answer, drawHelicalMilling>({
        .id = "indexing.helical",
        .title = msg("Mill a helix"),
        .question = msg("How do I set a universal mill for a helical flute or gear?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.5.2"),
        .keywords = msg("helix spiral milling flute helical gear universal dividing head table swivel lead"),
        .guidance = msg("Centre the cutter before you swivel the table, and unlock the plate. Lower the table for "
                        "each return, or the backlash in the gears drags the cutter along the flank."),
        .example = {{"diameter", 60}, {"helix_angle", 25}, {"teeth", 12}, {"lead_screw_pitch", 6}},
    });
}

} // namespace swarf
