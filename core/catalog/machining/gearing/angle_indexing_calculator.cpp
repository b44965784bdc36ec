#include "catalog/define.h"
#include "catalog/machining/gearing/gearing_fields.h"
#include "diagram/machining/gearing/gearing_drawings.h"
#include "units/writing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, AngleIndexingJob& job)
{
    in.section(msg("Dividing head"));
    indexHeadInputs(in, job.head);
    in.section(msg("Work"));
    in.required("angle", job.angle, msg("Angle"), "θ").atMost(360).help(msg("In degrees, or as 31°20′15″."));
}

void outputs(Outputs& out, const AngleIndexing& result)
{
    crankSettingOutputs(out, result.setting);
    out.add("crank_turns", result.crankTurns, msg("Turns of the crank"), "T");
    out.add("setting_turns", result.settingTurns, msg("Nearest movement on the plates"), "R");
    out.add("achieved_angle", result.achievedAngle, msg("Angle turned"), "θ_a");
    out.add("angle_error", result.angleError, msg("Error"), "Δθ").headline();
    out.add("exact", result.exact, msg("Exact"));
    out.add("nearest_divisions", result.nearestDivisions, msg("Nearest whole number of divisions"), "n");
    out.add("nearest_divisions_error", result.nearestDivisionsError, msg("Error of dividing by that"), "Δθ_n");
}

Text answer(const AngleIndexingJob& /*job*/, const AngleIndexing& result)
{
    const std::string achieved = writeDegreesMinutesSeconds(result.achievedAngle);
    if (result.exact)
        return msg("Crank %1; the work turns exactly %2.", result.setting.text(), achieved);
    const std::string error = writeSmallAngle(abs(result.angleError));
    return result.angleError < 0_deg
               ? msg("Crank %1; the work turns %2, which is %3 short.", result.setting.text(), achieved, error)
               : msg("Crank %1; the work turns %2, which is %3 over.", result.setting.text(), achieved, error);
}

} // namespace

Calculator angleIndexingCalculator()
{
    return define<inputs, indexAngle, outputs, answer, drawAngleIndexing>({
        .id = "indexing.angle",
        .title = msg("Index an angle"),
        .question = msg("How do I turn the work through this angle, and how close do I get?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §1.5.1"),
        .keywords = msg("dividing head rotary table angular indexing degrees minutes seconds plate holes"),
        .guidance = msg("Repeating an inexact move adds its error each time. For equal parts, divide the circle."),
        .example = {{"angle", 31 + 20.0 / 60}},
    });
}

} // namespace swarf
