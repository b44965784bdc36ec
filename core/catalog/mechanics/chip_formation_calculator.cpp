#include "catalog/define.h"
#include "catalog/mechanics/chip_fields.h"
#include "diagram/mechanics/chip_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ChipFormationJob& job)
{
    chipDataInputs(in, job.chip);
    in.section(msg("Material"));
    in.add("fracture_strain", job.fractureStrain, msg("Strain at fracture"), "ε_f")
        .help(msg("Give it to learn which type of chip to expect."));
    in.add("secondary_strain", job.secondaryStrain, msg("Strain added on the face"), "ε_s").with("fracture_strain");
    in.add("shear_zone_thickness", job.shearZoneThickness, msg("Thickness of the shear zone"), "Δy")
        .estimate()
        .advanced();
}

void outputs(Outputs& out, const ChipFormation& result)
{
    chipStateOutputs(out, result.chip);
    markHeadlines(out, {"shear_angle", "chip_reduction", "shear_strain"});
    out.choice("chip_type", result.type, msg("Type of chip"),
               {{ChipType::Continuous, "continuous", msg("Continuous")},
                {ChipType::PartiallyContinuous, "partially_continuous", msg("Partly continuous")},
                {ChipType::Element, "element", msg("Element")},
                {ChipType::Discontinuous, "discontinuous", msg("Discontinuous")}})
        .headline();
    out.add("strain_rate", result.strainRate, msg("Strain rate"), "dε/dt");
    out.add("minimum_strain", result.minimumStrain, msg("Least strain for this rake"), "ε_min");
    out.add("shear_front_angle", result.shearFrontAngle, msg("Shear front angle"), "ψ");
    out.add("sticking_length", result.stickingLength, msg("Sticking length"), "C_1");
    out.add("contact_length", result.contactLength, msg("Contact length"), "C");
}

Text answer(const ChipFormationJob& /*job*/, const ChipFormation& result)
{
    const ChipShear shear = result.chip.shear.value_or(ChipShear());
    return msg("The metal sheared on a plane at %1, to a strain of %2.", shear.angle, shear.strain);
}

} // namespace

Calculator chipFormationCalculator()
{
    return define<inputs, chipFormation, outputs, answer, drawChipFormation>({
        .id = "chip.formation",
        .title = msg("What a chip tells"),
        .question = msg("I have measured a chip. How did the metal shear?"),
        .source = msg("Mehta, §2.3, §2.4 and §3.2.2"),
        .keywords = msg("chip thickness ratio reduction shear angle strain rate velocity triangle continuous"),
        .guidance = msg("The chip is always thicker and slower than the layer it came from, usually by 1.5 to 4 times. "
                        "Make it thinner and watch the shear plane steepen and the strain fall: a thin chip is a cheap "
                        "one. More rake, more speed and coolant all work that way."),
        .example = {{"rake_angle", 10},
                    {"uncut_thickness", 0.25},
                    {"width_of_cut", 3},
                    {"cutting_speed", 120},
                    {"chip_thickness", 0.6}},
    });
}

} // namespace swarf
