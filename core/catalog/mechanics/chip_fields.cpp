#include "catalog/mechanics/chip_fields.h"

#include "catalog/mechanics/section_fields.h"

#include <algorithm>

namespace swarf {
namespace {

void measureInputs(Inputs& in, ChipData& chip)
{
    in.section(msg("Chip"));
    in.add("chip_thickness", chip.chipThickness, msg("Chip thickness"), "h_c");
    in.add("chip_ratio", chip.chipRatio, msg("Chip ratio"), "r")
        .help(msg("Uncut thickness over chip thickness: below 1."));
    in.add("chip_reduction", chip.chipReduction, msg("Chip reduction"), "ξ")
        .help(msg("Chip thickness over uncut thickness: above 1."));
    in.add("shear_angle", chip.shearAngle, msg("Shear angle"), "φ").below(90);
    in.add("chip_length", chip.chipLength, msg("Chip length"), "l_c")
        .help(msg("With its mass, its length before the cut, or the diameter of a pipe with one slot."));
    in.atMostOneOf({"chip_thickness", "chip_ratio", "chip_reduction", "shear_angle", "chip_length"});
    in.add("chip_mass", chip.chipMass, msg("Chip mass"), "m").with("chip_length");
    in.add("density", chip.density, msg("Density"), "ρ").with("chip_length").with("chip_mass");
    in.add("uncut_length", chip.uncutLength, msg("Length before the cut"), "l").with("chip_length");
}

void chipShearOutputs(Outputs& out, const ChipShear& shear)
{
    out.add("shear_angle", shear.angle, msg("Shear angle"), "φ");
    out.add("chip_reduction", shear.reduction, msg("Chip reduction"), "ξ");
    out.add("chip_ratio", 1 / shear.reduction, msg("Chip ratio"), "r");
    out.add("shear_strain", shear.strain, msg("Shear strain"), "ε");
    out.add("chip_thickness", shear.chipThickness, msg("Chip thickness"), "h_c");
    out.add("shear_plane_length", shear.planeLength, msg("Length of the shear plane"), "l_s");
    out.add("shear_area", shear.area, msg("Area of the shear plane"), "A_s");
    out.add("chip_speed", shear.chipSpeed, msg("Chip speed"), "v_c");
    out.add("shear_speed", shear.shearSpeed, msg("Shear speed"), "v_s");
}

void shearPlaneOutputs(Outputs& out, const ShearPlaneForces& forces)
{
    out.add("shear_force", forces.along, msg("Shear force"), "F_s");
    out.add("shear_normal_force", forces.normal, msg("Normal force on the shear plane"), "F_n");
    out.add("shear_stress", forces.shearStress, msg("Shear stress"), "τ");
    out.add("normal_stress", forces.normalStress, msg("Normal stress on the shear plane"), "σ");
    out.add("resultant_shear_angle", forces.resultantAngle, msg("Resultant to the shear plane"), "φ+θ−γ");
    out.add("machining_constant", forces.machiningConstant, msg("Machining constant"), "C");
    out.add("shear_share", 1 - forces.frictionShare, msg("Shear’s share of the energy"), "s_s").share();
    out.add("friction_share", forces.frictionShare, msg("Friction’s share of the energy"), "s_f").share();
    out.add("shear_energy", forces.shearEnergy, msg("Specific energy of shear"), "u_s");
    out.add("friction_energy", forces.frictionEnergy, msg("Specific energy of friction"), "u_f");
    out.add("shear_power", forces.shearPower, msg("Power of shear"), "P_s");
    out.add("friction_power", forces.frictionPower, msg("Power of friction"), "P_f");
}

void pointColumns(Outputs& out, const CirclePoint& point)
{
    out.choice("name", point.name, msg("End of"),
               {{"cutting", msg("Cutting force")},
                {"resultant", msg("Resultant")},
                {"friction", msg("Friction force")},
                {"shear", msg("Shear force")}});
    out.add("x", point.x, notation("x"));
    out.add("y", point.y, notation("y"));
}

} // namespace

void chipDataInputs(Inputs& in, ChipData& chip)
{
    in.section(msg("Cut"));
    in.add("rake_angle", chip.rakeAngle, msg("Rake angle"), "γ").range(-45, 45);
    leadAngleInput(in, chip.cuttingEdgeAngle).advanced();
    in.add("uncut_thickness", chip.uncutThickness, msg("Uncut thickness"), "h");
    in.add("feed", chip.feed, msg("Feed"), "f");
    in.atMostOneOf({"uncut_thickness", "feed"});
    in.add("width_of_cut", chip.widthOfCut, msg("Uncut width"), "b");
    in.add("depth_of_cut", chip.depthOfCut, msg("Depth of cut"), "t");
    in.atMostOneOf({"width_of_cut", "depth_of_cut"});
    knownSpeedInputs(in, chip.speeds);
    in.rule("diameter").advanced();
    in.rule("spindle_speed").advanced();
    measureInputs(in, chip);
}

void faceFrictionInputs(Inputs& in, FaceFriction& friction)
{
    in.add("friction_coefficient", friction.coefficient, msg("Friction coefficient"), "μ").atLeast(0);
    in.add("friction_angle", friction.angle, msg("Friction angle"), "θ").range(0, 89);
    in.atMostOneOf({"friction_coefficient", "friction_angle"});
}

void chipStateOutputs(Outputs& out, const ChipState& chip)
{
    out.group<chipShearOutputs>(chip.shear);
    out.add("uncut_thickness", chip.thickness, msg("Uncut thickness"), "h");
    out.add("uncut_width", chip.width, msg("Uncut width"), "b");
    out.add("cutting_speed", chip.speed, msg("Cutting speed"), "v");
}

void merchantCircleOutputs(Outputs& out, const MerchantCircle& circle)
{
    out.add("cutting_force", circle.cutting, msg("Cutting force"), "F_c");
    out.add("thrust_force", circle.thrust, msg("Thrust"), "F_t");
    out.add("resultant_force", circle.resultant, msg("Resultant"), "R");
    out.add("friction_force", circle.friction, msg("Friction force"), "F");
    out.add("normal_force", circle.normal, msg("Normal force on the face"), "N");
    out.add("friction_coefficient", circle.frictionCoefficient, msg("Friction coefficient"), "μ");
    out.add("friction_angle", circle.frictionAngle, msg("Friction angle"), "θ");
    out.add("resultant_angle", circle.resultantAngle, msg("Resultant to the cutting direction"), "θ−γ");
    out.group<shearPlaneOutputs>(circle.shear);
    out.add("feed_force", circle.feed, msg("Feed force"), "F_f");
    out.add("radial_force", circle.radial, msg("Radial force"), "F_r");
    out.add("specific_cutting_force", circle.specificForce, msg("Specific cutting force"), "k_c");
    out.add("specific_energy", std::optional<SpecificEnergy>(circle.specificForce), msg("Specific energy"), "u");
    out.add("power", circle.power, msg("Power at the cut"), "P");
    out.add("removal_rate", circle.removalRate, msg("Removal rate"), "Q");
    out.table<pointColumns>("circle_points", circle.points, msg("Points on the circle"));
}

void markHeadlines(Outputs& out, std::initializer_list<std::string_view> names)
{
    for (OutputSpec& spec : out.specs)
        spec.headline = spec.headline || std::ranges::find(names, spec.name) != names.end();
}

} // namespace swarf
