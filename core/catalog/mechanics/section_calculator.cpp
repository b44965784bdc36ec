#include "catalog/define.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/section_drawing.h"

namespace swarf {
namespace {

void inputs(Inputs& in, EdgeCut& cut)
{
    edgeCutInputs(in, cut);
    in.add("helix_thinning", cut.helixThinning, msg("Thin the chip by the helix"))
        .when("operation", {"plain_milling"})
        .advanced()
        .help(msg("Multiplies the thicknesses by cos ω, as Mehta does. A helix really only inclines the edge."));
}

void arcOutputs(Outputs& out, const ToothArc& arc)
{
    out.add("max_uncut_thickness", arc.maxThickness, msg("Greatest uncut thickness"), "h_max").headline();
    out.add("mid_arc_thickness", arc.midArcThickness, msg("Thickness at mid arc"), "h_mid");
    out.add("feed_per_tooth", arc.feedPerTooth, msg("Feed per tooth"), "f_z");
    out.add("feed_rate", arc.feedRate, msg("Feed rate"), "v_f");
    out.add("entry_angle", arc.entry, msg("Entry angle"), "ψ_1");
    out.add("exit_angle", arc.exit, msg("Exit angle"), "ψ_2");
    out.add("engagement_angle", arc.engagement, msg("Engagement angle"), "δ");
    out.add("chip_length", arc.chipLength, msg("Length of the arc"), "l_c");
    out.add("teeth_in_cut", arc.teethInCut, msg("Teeth in the cut"), "z_c").headline();
    out.add("axial_pitch", arc.axialPitch, msg("Axial pitch"), "p_a");
    out.add("overlap_ratio", arc.overlapRatio, msg("Overlap ratio"), "K");
}

void outputs(Outputs& out, const CutSection& section)
{
    out.add("uncut_thickness", section.thickness, msg("Uncut thickness"), "h").headline();
    out.add("uncut_width", section.width, msg("Uncut width"), "b").headline();
    out.add("uncut_area", section.area, msg("Area cut by one edge"), "h·b");
    out.add("total_area", section.totalArea, msg("Area cut by all edges"), "A").headline();
    out.add("edge_length", section.edgeLength, msg("Length of edge in the cut"), "l");
    out.add("removal_rate", section.removalRate, msg("Removal rate"), "Q");
    knownSpeedOutputs(out, section.speeds);
    out.group<arcOutputs>(section.arc);
}

Text answer(const EdgeCut& /*cut*/, const CutSection& section)
{
    if (!section.arc)
        return msg("Each edge cuts a layer %1 thick and %2 wide.", section.thickness, section.width);
    return msg("A tooth cuts %1 thick on average and %2 at most, with %3 teeth in the cut.", section.thickness,
               section.arc->maxThickness, section.arc->teethInCut);
}

} // namespace

Calculator chipSectionCalculator()
{
    return define<inputs, describeSection, outputs, answer, drawSection>({
        .id = "chip.section",
        .title = msg("The uncut chip"),
        .question = msg("How thick and how wide is the layer that one edge takes?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, §2.2"),
        .keywords = msg("uncut undeformed chip thickness width area thinning engagement teeth in cut"),
        .guidance = msg("Feed and depth fix the area; the edge angle only reshapes it. Lower the angle and the same "
                        "area becomes a thinner, wider layer. In milling the layer is a comma, and the force is "
                        "steady only when the teeth overlap."),
        .example = {{"operation", "turning"},
                    {"feed", 0.5},
                    {"depth_of_cut", 2.5},
                    {"cutting_edge_angle", 60},
                    {"diameter", 60},
                    {"cutting_speed", 150}},
    });
}

} // namespace swarf
