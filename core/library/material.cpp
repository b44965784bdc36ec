#include "library/material.h"

#include "catalog/inputs.h"

namespace swarf {

std::string Material::fullName() const
{
    return condition.empty() ? name : name + ", " + condition;
}

void declareFields(Inputs& in, Material& material)
{
    in.add("id", material.id, msg("Id")).advanced();
    in.add("name", material.name, msg("Name"));
    in.add("condition", material.condition, msg("Condition"));
    in.add("aliases", material.aliases, msg("Other names")).advanced();
    in.add("iso_group", material.isoGroup, msg("ISO group")).advanced();
    in.add("cutting_group", material.cuttingGroup, msg("Cutting group")).help(msg("Selects the speeds and feeds."));
    in.add("vdi_3323", material.vdiGroup, msg("VDI 3323 group")).advanced();
    in.add("hardness", material.hardness, msg("Hardness"));
    in.add("hardness_hrc", material.hardnessHrc, msg("Rockwell hardness")).unit("HRC").atMost(75).advanced();
    in.add("tensile_strength", material.tensileStrength, msg("Tensile strength"), "R_m");
    in.add("density", material.density, msg("Density"), "ρ");
    in.add("unit_cutting_force", material.unitCuttingForce, msg("Unit cutting force"), "k_{c1.1}");
    in.add("thickness_exponent", material.thicknessExponent, msg("Thickness exponent"), "m_c").range(0, 0.6);
    in.add("conductivity", material.conductivity, msg("Thermal conductivity"), "λ").advanced();
    in.add("specific_heat", material.specificHeat, msg("Specific heat"), "c").advanced();
    in.add("machinability", material.machinability, msg("Machinability"))
        .unit("%")
        .advanced()
        .help(msg("AISI 1112 is 100."));
    in.add("price_per_kg", material.pricePerKg, msg("Price"));
    in.add("source", material.source, msg("Sources")).advanced();
}

} // namespace swarf
