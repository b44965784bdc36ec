#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/drill/drill_drawings.h"

namespace swarf {
namespace {

constexpr const char* taperUnit = "mm/100 mm";

Choices shankChoices()
{
    return {{DrillShank::Cylindrical, "cylindrical", msg("Cylindrical")},
            {DrillShank::Taper, "taper", msg("Morse taper")}};
}

Choices seriesChoices()
{
    return {{DrillSeries::Short, "short", msg("Short")},
            {DrillSeries::Normal, "normal", msg("Normal")},
            {DrillSeries::Long, "long", msg("Long")}};
}

void chosenInputs(Inputs& in, TwistDrillJob& job)
{
    in.section(chosenValuesHeading());
    in.choice("shank", job.shank, msg("Shank"), shankChoices());
    in.choice("series", job.series, msg("Series"), seriesChoices());
    in.add("helix_angle", job.helix, msg("Helix angle"), "θ").range(5, 60);
    in.add("point_angle", job.pointAngle, msg("Point angle"), "2φ").range(60, 170);
    in.add("clearance_angle", job.clearance, msg("Clearance at the corner"), "α").range(1, 40);
    in.add("core_diameter", job.core, msg("Web thickness"), "w");
    in.add("flute_length", job.fluteLength, msg("Flute length"), "l");
    in.add("length", job.length, msg("Overall length"), "L").advanced();
    in.add("flute_allowance", job.fluteAllowance, msg("Flute clear of the hole"), "l_a").atLeast(0).advanced();
    in.add("morse_taper", job.morseTaper, msg("Morse taper"), "No.").range(1, 6).advanced();
    in.add("inner_clearance_angle", job.innerClearance, msg("Clearance at the chisel edge"), "α_0")
        .range(1, 40)
        .advanced();
    in.add("chisel_edge_angle", job.chiselEdgeAngle, msg("Chisel edge angle"), "ψ").range(30, 80).advanced();
    in.add("core_taper", job.coreTaper, msg("Web thickening"), "Δw").range(0, 5).unit(taperUnit).advanced();
    in.add("reverse_taper", job.reverseTaper, msg("Back taper"), "ΔD").range(0, 1).unit(taperUnit).advanced();
    in.add("blade_thickness", job.bladeThickness, msg("Blade thickness"), "B").advanced();
    in.add("margin_width", job.marginWidth, msg("Margin width"), "f_m").advanced();
    in.add("margin_height", job.marginHeight, msg("Margin height"), "h_m").advanced();
    in.add("flute_cutter_diameter", job.fluteCutterDiameter, msg("Diameter of the flute cutter"), "D_c").advanced();
}

void inputs(Inputs& in, TwistDrillJob& job)
{
    in.section(msg("Hole"));
    workMetalInputs(in, job.metal);
    in.add("hole_diameter", job.holeDiameter, msg("Hole diameter"), "D_h");
    in.add("thread_diameter", job.threadDiameter, msg("Thread to be tapped"), "M");
    in.add("diameter", job.diameter, msg("Drill diameter"), "D");
    in.oneOf({"hole_diameter", "thread_diameter", "diameter"});
    in.add("finishing_allowance", job.finishingAllowance, msg("Left for reaming or boring"), "a")
        .with("hole_diameter")
        .help(msg("On the diameter."));
    in.add("pitch", job.pitch, msg("Pitch"), "p").with("thread_diameter");
    in.required("hole_depth", job.holeDepth, msg("Depth"), "l_h");
    edgeMaterialInput(in, job.toolMaterial);
    chosenInputs(in, job);
}

void morseOutputs(Outputs& out, const DrillMorseShank& morse)
{
    out.add("morse_taper", morse.number, msg("Morse taper"));
    out.add("taper_half_angle", morse.halfAngle, msg("Half angle of the taper"), "β");
    out.add("taper_gauge_diameter", morse.gaugeDiameter, msg("Gauge diameter of the taper"));
}

void outputs(Outputs& out, const TwistDrill& drill)
{
    const DrillBlades& blades = drill.blades;
    out.add("diameter", blades.diameter, msg("Drill diameter"), "D").headline();
    out.add("pitch", drill.pitch, msg("Pitch of the thread"), "p");
    out.add("remaining_allowance", drill.remainingAllowance, msg("Left for finishing"), "a_r");
    out.add("point_angle", blades.pointAngle, msg("Point angle"), "2φ").headline();
    out.add("helix_angle", blades.helix, msg("Helix angle"), "θ").headline();
    out.add("clearance_angle", drill.clearance, msg("Clearance at the corner"), "α");
    out.add("inner_clearance_angle", drill.innerClearance, msg("Clearance at the chisel edge"), "α_0");
    out.add("chisel_edge_angle", blades.chiselEdgeAngle, msg("Chisel edge angle"), "ψ");
    out.add("flute_lead", drill.fluteLead, msg("Lead of the flutes"), "P_z");
    out.add("point_length", drill.pointLength, msg("Length of the point"), "l_p");
    out.add("core_diameter", blades.core, msg("Web thickness"), "w");
    out.add("core_taper", drill.coreTaper, msg("Web thickening"), "Δw").unit(taperUnit);
    out.add("reverse_taper", drill.reverseTaper, msg("Back taper"), "ΔD").unit(taperUnit);
    out.add("blade_thickness", blades.thickness, msg("Blade thickness"), "B");
    out.add("margin_width", blades.marginWidth, msg("Margin width"), "f_m");
    out.add("margin_height", blades.marginHeight, msg("Margin height"), "h_m");
    out.choice("shank", drill.shank, msg("Shank"), shankChoices());
    out.choice("series", drill.series, msg("Series"), seriesChoices());
    out.add("flute_allowance", drill.fluteAllowance, msg("Flute clear of the hole"), "l_a");
    out.add("flute_length", drill.fluteLength, msg("Flute length"), "l").headline();
    out.add("length", drill.length, msg("Overall length"), "L").headline();
    out.group<morseOutputs>(drill.morse);
    out.add("flute_cutter_radius", drill.fluteCutter.radius, msg("Flute cutter: radius"), "R_0");
    out.add("flute_cutter_nose_radius", drill.fluteCutter.noseRadius, msg("Flute cutter: nose radius"), "R_n");
    out.add("flute_cutter_width", drill.fluteCutter.width, msg("Flute cutter: width"), "B_c");
    marginOutputs(out, drill.checks, {MarginKind::Reach});
}

Text answer(const TwistDrillJob& /*job*/, const TwistDrill& drill)
{
    const Text shank = drill.morse ? msg("a No. %1 Morse taper", drill.morse->number) : msg("a cylindrical shank");
    return msg("A %1 drill with a %2 point, a %3 helix, %4 of flute and %5. %6", drill.blades.diameter,
               drill.blades.pointAngle, drill.blades.helix, drill.fluteLength, shank, drill.checks.verdict());
}

} // namespace

Calculator twistDrillCalculator()
{
    return define<inputs, designTwistDrill, outputs, answer, drawTwistDrill>({
        .id = "design.drill",
        .title = msg("Twist drill"),
        .question = msg("Which twist drill makes this hole, with all its angles and dimensions?"),
        .source = mehtaSections("§5.3, §6.3"),
        .keywords = msg("twist drill tap drill size point helix web flute Morse taper shank jobber stub"),
        .guidance = msg("Use the shortest drill that reaches. More helix lowers the torque but weakens the lip, and a "
                        "blunter point trades torque for thrust. The lengths are typical; a maker’s catalogue rules."),
        .example = {{"hole_diameter", 24}, {"finishing_allowance", 0.4}, {"hole_depth", 70}},
    });
}

} // namespace swarf
