#include "catalog/define.h"
#include "catalog/machining/gearing/gearing_fields.h"
#include "diagram/machining/gearing/gearing_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, DivisionsJob& job)
{
    in.section(msg("Dividing head"));
    indexHeadInputs(in, job.head);
    gearKitInputs(in, job.kit);

    in.section(msg("Work"));
    in.required("divisions", job.divisions, msg("Divisions"), "n").range(2, 10000);
    in.choice("method", job.method, msg("Method"), indexingMethods());
    in.add("assumed_divisions", job.assumedDivisions, msg("Assumed divisions"), "n_x")
        .when("method", {"auto", "differential"})
        .advanced()
        .help(msg("The number that the plate is set for; the gears make up the difference."));
    tickListInput(in, job.tickList);
}

void differentialOutputs(Outputs& out, const DifferentialDrive& drive)
{
    out.add("setting_turns", drive.settingTurns, msg("Crank movement on the plate"), "R");
    out.add("assumed_divisions", drive.assumedDivisions, msg("Assumed divisions"), "n_x");
    out.add("ratio", drive.ratio, msg("Ratio of the train"), "i");
    out.choice("plate_direction", drive.direction, msg("The plate turns"),
               {{IndexPlateSense::Same, "same", msg("With the crank")},
                {IndexPlateSense::Opposite, "opposite", msg("Against the crank")}});
    mountedGearOutputs(out, drive.gears, drive.pairs, drive.idlers);
}

void outputs(Outputs& out, const CircleDivision& result)
{
    out.choice("method", result.method, msg("Method"), indexingMethods());
    crankSettingOutputs(out, result.setting);
    out.add("crank_turns", result.crankTurns, msg("Turns of the crank"), "T");
    out.add("division_angle", result.divisionAngle, msg("Angle of a division"), "θ");
    out.add("smallest_circle", result.smallestCircle, msg("Smallest circle for plain indexing"));
    out.group<differentialOutputs>(result.differential);
    out.table<crankSettingOutputs>("plain_settings", result.plainSettings, msg("Circles that work"),
                                   !result.differential);
    tickListOutput(out, result.positions);
}

Text answer(const DivisionsJob& job, const CircleDivision& result)
{
    if (!result.differential)
        return msg("Crank %1 for each of the %2 divisions.", result.setting.text(), job.divisions);
    return msg("Mount %1 and crank %2 for each of the %3 divisions.",
               trainText(result.differential->gears, result.differential->idlers), result.setting.text(),
               job.divisions);
}

} // namespace

Calculator divisionsCalculator()
{
    return define<inputs, divideCircle, outputs, answer, drawCircleDivision>({
        .id = "indexing.divisions",
        .title = msg("Divide a circle"),
        .question = msg("How do I divide the work into equal parts?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.5.1"),
        .keywords = msg("dividing head rotary table indexing plain simple differential plate holes sector crank "
                        "gear teeth hexagon flats"),
        .guidance = msg("Always crank forwards. If you pass the hole, go back half a turn and come up to it again, or "
                        "the backlash stays in the work."),
        .example = {{"divisions", 57}},
    });
}

} // namespace swarf
